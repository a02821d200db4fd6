import pytest

from checker.errors import InputError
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


EASTERN = {
    "gb18030": "轿厢弹簧缓冲器|弹簧|缓冲器|液压缓冲器|对重|电梯|上海三菱电梯有限公司|"
    "聚氨酯缓冲器|已发布|型号|A型缓冲器|质量",
    "cp950": "車廂彈簧緩衝器|彈簧|緩衝器|油壓緩衝器|電梯|永大機電工業股份有限公司|配重",
    "cp932": "かご用ばね緩衝器|ばね|油入緩衝器|東京|三菱電機|エレベーター|表示|ソフト|ｴﾚﾍﾞｰﾀｰ",
    "euc_jp": "かご用ばね緩衝器|油入緩衝器|三菱電機|エレベーター",
    "cp949": "카 스프링 완충기|완충기|유입 완충기|현대엘리베이터|서울|균형추|승강기|정격속도",
}


@pytest.mark.parametrize("page", EASTERN)
def test_east_asian_text_is_read_right_or_refused_with_the_mend(page):
    names = EASTERN[page].split("|")
    for name in names:
        try:
            assert decode(f"id,title\n1,{name}\n".encode(page), "a.csv").text == f"id,title\n1,{name}\n"
        except InputError as error:
            assert f"--encoding {page}" in str(error)
    assert decode(",".join(names).encode(page), "a.csv").encoding == page
