// A result, laid out. Every figure comes from the service.

import { byId, element } from "./dom.js";
import { sentence } from "./form.js";

// The folds that the reader has opened stay open while the result changes.
const opened = new Set();

export function showResult(result) {
  byId("word").className = result?.verdict ?? "";
  byId("word").textContent = result?.verdict.toUpperCase() ?? "NOT JUDGED";
  byId("certificate").disabled = !result;
  byId("summary").textContent = result?.summary ?? "See the problems in red.";
  if (!result) return byId("findings").replaceChildren();
  const several = result.parts.length > 1;
  const byPart = (table) => result.parts.flatMap((part) => table(part) ?? []);
  byId("findings").replaceChildren(
    element("p", { className: "help" }, `Judged by ${result.packs.join("; ") || "no pack"}`),
    ...result.advice.flatMap(listing),
    element("div", { className: "drawings" }, ...result.drawings.map(figure)),
    ...byPart((part) => (part.rules.length ? [element("h2", {}, several ? part.title : "Rules"), ruleTable(part.rules)] : null)),
    ...result.limits.flatMap(listing),
    ...result.plots.map(figure),
    fold("Computed values", byPart((part) => [several && element("h3", {}, part.title), valueTable(part.metrics)])),
  );
}

function listing([title, sentences]) {
  const items = sentences.map((each) => element("li", {}, ...sentence(each)));
  return items.length ? [element("h2", {}, title), element("ul", {}, ...items)] : [];
}

function fold(title, content) {
  const ontoggle = (event) => (event.target.open ? opened.add(title) : opened.delete(title));
  return element("details", { open: opened.has(title), ontoggle }, element("summary", {}, title), ...content);
}

function valueTable(values) {
  const row = ([text, value]) => element("tr", {}, element("td", {}, ...sentence({ text })), element("td", { className: "number" }, value));
  return element("table", {}, ...values.map(row));
}

function ruleTable(rules) {
  const cells = (tag, first, rest) => [element(tag, {}, ...first), ...rest.map((text) => element(tag, { className: "number" }, text))];
  const rows = rules.map((rule) => {
    const remarks = rule.remarks.map((each) => element("div", { className: "help" }, ...sentence(each)));
    const name = [...sentence({ text: rule.title }), " ", element("span", { className: "help origin" }, rule.origin), ...remarks];
    return element("tr", { className: rule.tone }, ...cells("td", name, rule.cells));
  });
  const head = element("tr", {}, ...cells("th", ["Rule"], ["Provided", "Required", "Margin", "Result"]));
  return element("table", { className: "rules" }, element("thead", {}, head), element("tbody", {}, ...rows));
}

function figure({ title, svg, caption }) {
  const drawing = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  const words = (text) => sentence({ text }, false);
  return element("figure", {}, element("h2", {}, ...words(title)), drawing, element("figcaption", { className: "help" }, ...words(caption)));
}
