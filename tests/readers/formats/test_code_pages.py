import pytest

from checker.readers.formats.text import decode

NAMES = {
    "cp1250": "Łódź|Michał|Wałęsa|Kraków|Gdańsk|Poznań|Wrocław|Dźwig|Żółć|Świdnica|Zderzak sprężynowy|Siła|Ugięcie|"
    "Częstochowa|Dąbrowa|Bielsko-Biała|ŁÓDŹ|Prędkość|Toruń|Rzeszów|Dvořák|Výtahy Plzeň|Győr|Čačak|Škoda|Paweł|Zając",
    "cp1251": "Иван|Москва|Буфер|лифт|Щербинка|ООО Лифт|ЛИФТ|Сила, кН|140 мм|1,0 м/с|900 кг|Київ|Петров|Время, с|"
    "Могилёв|Пружина|Ход|Завод №5|Омск|Казань|София|КМЗ|Ускорение|Тест|Смирнов|Уфа",
    "cp1252": "Müller|Größe|Prüfzeit|José|François|Ascenseurs Crémieux|São Paulo|España|Malmö|Århus|Søren|Société|"
    "20 °C|m/s²|kg/m³|µm|Ø 80|Città|Peña|Zoë|Straße|"
    "L’Haÿ|Hélène|Arrêt d’essai réglé|5 € – “net”|Œuvre|Jyväskylä|Niccolò|N·m|Genève|à|Bjørn",
    "cp1253": "Αθήνα|Νίκος|Κιλκίς|Ανελκυστήρες|Παπαδόπουλος|Θεσσαλονίκη|ΑΘΗΝΑ|Δοκιμή|Μαρία|Γιώργος|Πάτρα|Ελλάδα|"
    "Κρήτη|ελατήριο|ΑΝΕΛΚΥΣΤΗΡΕΣ|Δύναμη|Λάρισα",
    "cp1254": "Asansör Çelik Yıldız|Eskişehir Doğan",
    "cp932": "エレベーター用油入緩衝器の試験成績書、東京都の工場",
}


@pytest.mark.parametrize("page", NAMES)
def test_one_name_is_enough(page):
    texts = [f'{{"type": "oil_buffer", "title": "{name}"}}' for name in NAMES[page].split("|")]
    decoded = [decode(text.encode(page), "a.json") for text in texts]
    assert [(text, each.text) for text, each in zip(texts, decoded, strict=True) if each.text != text] == []
    assert all(each.guessed for each in decoded)
