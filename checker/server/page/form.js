// The form, which is built from the models, and the record that it holds.

import { byId, element } from "./dom.js";

// A number, then perhaps a tolerance, which may be in per cent.
const FIGURES = /^([-+−]?[\d.,\s]*\d\.?(?:e[-+]?\d+)?)(?:(\s*[-±+−–/][-+−–/\d.,\s]*\d)(\s*%)?)?$/i;
// Text in quotation marks is the user's own, or is to be typed as it stands.
const TOKEN = /("[^"]*"|(?<![\w/\\-])[A-Za-z]\w*(?:\.[a-z]\w*)*)/;

let form;
let entries = new Map();
// Until standards are named the record has none, as the default one may depend on its fields.
let standardsNamed = false;

const spelt = (name) => name.replace(/[._]/g, " ");
const inUse = () => [...entries.values()].filter((entry) => entry.row.isConnected);

function withUnit(text, unit) {
  const [, number, band, percent] = text.match(FIGURES) ?? [];
  if (!unit || !number) return text;
  if (percent) return `${number} ${unit} ${band.trim()} %`;
  return band && unit === "%" ? `(${text}) %` : `${text} ${unit}`;
}

// The figures and the unit of a text, if they can be put together again as they were.
function apart(text) {
  const [, number, unit, band] = text.match(/^(.*?\d)\s+([^\s\d±+−-]\S*)(\s.*%)?$/) ?? [];
  const figures = number + (band ?? "");
  return unit && withUnit(figures, unit) === text ? [figures, unit] : [text, ""];
}

function entryFor(field, text) {
  const id = `field-${field.name}`;
  const absent = field.default ? `${spelt(field.default)} (default)` : "";
  let input;
  let unit = null;
  if (field.choices.length) {
    const options = field.choices.map(([value, title]) => new Option(title, value));
    input = element("select", { id }, new Option(absent || "not stated", ""), ...options);
  } else {
    const placeholder = field.json ? "JSON" : field.default ? `${field.default} (default)` : "";
    input = element(field.json ? "textarea" : "input", { id, placeholder, spellcheck: false });
  }
  if (field.units.length) {
    unit = element("select", { className: "unit" }, ...field.units.map((symbol) => new Option(symbol)));
    unit.setAttribute("aria-label", `Unit of ${field.label}`);
    if (text) {
      // A number that came without a unit must not be given one.
      const [figures, symbol] = apart(text);
      if (!field.units.includes(symbol)) unit.append(new Option(symbol || "as typed", symbol));
      [text, unit.value] = [figures, symbol];
    }
  }
  input.name = field.name;
  input.value = text;
  input.setAttribute("aria-describedby", `${id}-problem ${id}-help`);
  const problem = element("p", { id: `${id}-problem`, className: "problem" });
  const unjudged = element("p", { className: "unjudged", hidden: true }, "Stated, but not judged.");
  const help = element("p", { id: `${id}-help`, className: "help" }, ...sentence({ text: field.help }, false));
  // The keys of JSON are shown as they must be typed.
  if (field.allowed) help.append(" (", field.json ? element("code", {}, field.allowed) : field.allowed, ")");
  const label = element("label", { htmlFor: id }, field.label);
  const row = element("div", { className: "field" }, label, element("div", { className: "entry" }, input, unit), problem, unjudged, help);
  return { field, input, unit, problem, unjudged, row };
}

// What is filled in or usual stands in view, and the rest under a fold. A part's fields follow its type, and what was
// typed for one type is kept for the next.
function groupFor(group, texts, usual) {
  const body = element("div");
  const entry = (field) => entries.get(field.name) ?? entries.set(field.name, entryFor(field, texts[field.name] ?? "")).get(field.name);
  const chooser = group.types && entry(group.fields[0]);
  function layOut() {
    const fields = chooser ? group.types[chooser.input.value] ?? [] : group.fields;
    const leads = (field) => field.leads || entry(field).input.value !== "" || (!chooser && usual.has(field.name));
    const [first, rest] = [true, false].map((wanted) => fields.filter((f) => leads(f) === wanted).map((f) => entry(f).row));
    const summary = element("summary", {}, `${first.length ? "More fields" : "Show fields"} (${rest.length})`);
    body.replaceChildren(...first, ...(rest.length ? [element("details", {}, summary, ...rest)] : []));
  }
  layOut();
  chooser?.input.addEventListener("input", layOut);
  return element("fieldset", {}, element("legend", {}, group.title), chooser?.row, body);
}

export function fill(chosen, texts) {
  form = chosen;
  entries = new Map();
  const usual = new Set(Object.keys(texts).length ? [] : Object.keys(Object.values(form.examples)[0]));
  byId("fields").replaceChildren(...form.groups.map((group) => groupFor(group, texts, usual)));

  standardsNamed = "standards" in texts;
  const named = texts.standards?.split(", ") ?? form.standards.filter((pack) => pack.usual).map((pack) => pack.id);
  const others = named.filter((id) => !form.standards.some((pack) => pack.id === id)).map((id) => ({ id, title: id }));
  const boxes = [...form.standards, ...others].map((pack) =>
    element("label", {}, element("input", { type: "checkbox", value: pack.id, checked: named.includes(pack.id) }), ` ${pack.title}`));
  byId("standards").hidden = !boxes.length;
  byId("standards").lastElementChild.replaceChildren(...boxes);
}

const ticked = () => [...document.querySelectorAll("#standards :checked")].map((box) => box.value);

export function nameStandards() {
  standardsNamed = ticked().length > 0;
}

export function tickDefaults(standards) {
  if (standardsNamed) return;
  for (const box of document.querySelectorAll("#standards input")) box.checked = standards.includes(box.value);
}

// The record as JSON text. What was typed as JSON goes in as typed, so that the service sees a key given twice.
export function record() {
  const members = new Map([["type", JSON.stringify(form.name)]]);
  const problems = [];
  for (const { field, input, unit } of inUse()) {
    let text = withUnit(input.value.trim(), unit?.value);
    if (!text) continue;
    if (field.json || (field.numeric && text.startsWith("{"))) {
      try {
        JSON.parse(text);
      } catch (error) {
        problems.push({ field: field.name, message: `This is not JSON: ${error.message}` });
      }
    } else if (field.flag) {
      text = String(text === "yes");
    } else if (!(field.numeric && !unit && /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text))) {
      text = JSON.stringify(text);
    }
    const [part, inner] = field.name.split(".");
    if (inner) members.get(part).set(inner, text);
    else members.set(part, field.part ? new Map([["type", text]]) : text);
  }
  if (standardsNamed) members.set("standards", JSON.stringify(ticked()));
  if (problems.length) throw problems;
  return `${written(members, "")}\n`;
}

function written(members, indent) {
  const lines = [...members].map(([key, value]) => `${indent}  "${key}": ${value instanceof Map ? written(value, "  ") : value}`);
  return `{\n${lines.join(",\n")}\n${indent}}`;
}

function unfold(input) {
  const fold = input.closest("details");
  if (fold) fold.open = true;
}

function link(name, words) {
  const { input } = entries.get(name);
  const onclick = (event) => {
    event.preventDefault();
    unfold(input);
    input.scrollIntoView({ block: "center" });
    input.focus({ preventScroll: true });
  };
  return element("a", { href: `#${input.id}`, onclick }, words);
}

// The nodes of a sentence, with the program's names as words, and a link for each field. A name that is an ordinary
// word counts only if `fields` has it. Within a part, a name means that part's field.
export function sentence({ lead = "", text, fields = [], tail = "", part = "" }, linked = true) {
  part ||= text.match(/^(\w+): /)?.[1] ?? "";
  const pieces = text.split(TOKEN).map((piece, place) => {
    const isName = place % 2 && (fields.includes(piece) || form.names.includes(piece.split(".")[0]));
    if (!isName) return piece;
    const name = linked && [`${part}.${piece}`, piece].find((each) => entries.get(each)?.row.isConnected);
    const words = spelt(piece).replace(/^./, (letter) => (text.startsWith(piece) && place === 1 ? letter.toUpperCase() : letter));
    return name ? link(name, words) : words;
  });
  return [lead, ...pieces, tail];
}

// Each problem stands beside its field. Gives them all as sentences.
export function mark(problems, unjudged) {
  const placed = problems.map((problem) => {
    const name = problem.field?.match(/^\w+(\.\w+)?/)?.[0] ?? "";
    const entry = entries.get(name) ?? entries.get(name.split(".")[0]);
    const own = entry?.field.name ?? "";
    // A place within JSON is spelt as it was typed.
    const inside = entry ? problem.field.slice(own.length).replace(/^\./, "") : problem.key ?? problem.field ?? "";
    const part = own.includes(".") ? own.split(".")[0] : "";
    const text = inside ? problem.message : problem.message.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase());
    return { entry, nodes: () => sentence({ lead: inside && `${inside}: `, text, part }) };
  });
  for (const entry of entries.values()) {
    const own = placed.filter((each) => each.entry === entry);
    entry.problem.replaceChildren(...own.flatMap((each, place) => [place ? "\n" : "", ...each.nodes()]));
    entry.input.setAttribute("aria-invalid", own.length > 0);
    entry.unjudged.hidden = !unjudged.includes(entry.field.name);
    if (own.length) unfold(entry.input);
  }
  const name = ({ field }) => [...sentence({ text: field.name, fields: [field.name] }), ": "];
  return placed.map(({ entry, nodes }) => element("p", {}, ...(entry ? name(entry) : []), ...nodes()));
}

export const designName = () => entries.get("id").input.value;
