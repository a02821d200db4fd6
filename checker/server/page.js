// The form is built from the models, and every figure comes from the service. Users' text is only ever set as text.

const PAUSE_MS = 200;
const STATUS = {
  pass: "met", fail: "NOT MET", warn: "warning", missing: "INPUT MISSING", error: "NOT COMPUTED",
};
const BARE_NUMBER = /^[-+−]?[\d.,\s]*\d\.?(e[-+]?\d+)?$/i;

const byId = (id) => document.getElementById(id);
let forms = [];
let entries = new Map();
let token = "";
let edits = 0;
let timer;
let asking = false;

function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter((child) => child !== null && child !== undefined && child !== false));
  return node;
}

const words = (name) => name[0].toUpperCase() + name.slice(1).replaceAll("_", " ");
const currentForm = () => forms.find((form) => form.name === byId("type").value);
const problemText = (problem) => {
  const where = [problem.place, problem.key ?? problem.field].filter(Boolean).join(", ");
  return where ? `${where}: ${problem.message}` : problem.message;
};

// Gives the response, or throws the list of problems.
async function ask(path, body) {
  let response;
  try {
    const headers = token ? { Authorization: `Bearer ${token}` } : {};
    response = await fetch(path, { method: body === undefined ? "GET" : "POST", body, headers });
  } catch {
    throw [{ message: "The service does not answer. Check that buffercheck serve is still running." }];
  }
  byId("login").hidden = response.status !== 401;
  if (response.ok) return response;
  const refusal = await response.json().catch(() => ({}));
  throw refusal.problems ?? [{ message: `The service answered with status ${response.status}.` }];
}

function entryFor(field, text) {
  const id = `field-${field.name}`;
  const absent = field.default ? `${field.default} (default)` : "";
  let input;
  let unit = null;
  if (field.choices.length) {
    input = element("select", { id }, new Option(absent || "not stated", ""), ...field.choices.map((c) => new Option(c)));
  } else {
    input = element(field.json ? "textarea" : "input", { id, placeholder: field.json ? "JSON" : absent, spellcheck: false });
  }
  if (field.units.length) {
    unit = element("select", { className: "unit" }, ...field.units.map((symbol) => new Option(symbol)));
    unit.setAttribute("aria-label", `Unit of ${words(field.name)}`);
    const [, number, symbol] = text.match(/^(.*\d)\s+(\S+)$/) ?? [];
    if (symbol && BARE_NUMBER.test(number)) {
      if (!field.units.includes(symbol)) unit.append(new Option(symbol));
      [text, unit.value] = [number, symbol];
    } else if (text) {
      // A number that came without a unit must not be given one.
      unit.prepend(new Option("no unit", "", true, true));
    }
  }
  input.name = field.name;
  input.value = text;
  input.setAttribute("aria-describedby", `${id}-problem ${id}-help`);
  const problem = element("p", { id: `${id}-problem`, className: "problem" });
  const help = field.allowed ? `${field.help} (${field.allowed})` : field.help;
  const row = element(
    "div", { className: "field" },
    element("label", { htmlFor: id }, words(field.name)),
    element("div", { className: "entry" }, input, unit),
    problem,
    element("p", { id: `${id}-help`, className: "help" }, help),
  );
  return { field, input, unit, problem, row };
}

function fill(texts) {
  const form = currentForm();
  const leading = new Set(["id", ...Object.keys(Object.keys(texts).length ? texts : Object.values(form.examples)[0])]);
  entries = new Map(form.fields.map((field) => [field.name, entryFor(field, texts[field.name] ?? "")]));
  const rows = (wanted) => [...entries.values()].filter((e) => leading.has(e.field.name) === wanted).map((e) => e.row);
  byId("fields").replaceChildren(...rows(true));
  byId("more-fields").replaceChildren(...rows(false));

  const named = texts.standards?.split(", ") ?? form.standards.filter((pack) => pack.usual).map((pack) => pack.id);
  const others = named.filter((id) => !form.standards.some((pack) => pack.id === id)).map((id) => ({ id, title: id }));
  const boxes = [...form.standards, ...others].map((pack) =>
    element("label", {}, element("input", { type: "checkbox", value: pack.id, checked: named.includes(pack.id) }), ` ${pack.title}`));
  byId("standards").hidden = !boxes.length;
  byId("standards").lastElementChild.replaceChildren(...boxes);
  byId("file-problem").textContent = "";
  changed(0);
}

function chooseType(texts) {
  const titles = Object.keys(currentForm().examples);
  byId("example").replaceChildren(...titles.map((title) => new Option(title)), new Option("Empty", ""));
  if (texts) byId("example").prepend(element("option", { selected: true, disabled: true }, "Your file"));
  fill(texts ?? currentForm().examples[titles[0]]);
}

// The record as JSON text. What was typed as JSON goes in as typed, so that the service sees a key given twice.
function record() {
  const members = [["type", JSON.stringify(currentForm().name)]];
  const problems = [];
  for (const { field, input, unit } of entries.values()) {
    let text = input.value.trim();
    if (!text) continue;
    if (unit?.value && BARE_NUMBER.test(text)) text += ` ${unit.value}`;
    if (field.json || text.startsWith("{")) {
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
    members.push([field.name, text]);
  }
  const standards = [...document.querySelectorAll("#standards :checked")].map((box) => box.value);
  if (standards.length) members.push(["standards", JSON.stringify(standards)]);
  if (problems.length) throw problems;
  return `{\n${members.map(([key, text]) => `  "${key}": ${text}`).join(",\n")}\n}\n`;
}

const query = () => `?map=false&strict=${byId("strict").checked}&units=${byId("us").checked ? "us" : "si"}`;

function changed(pause = PAUSE_MS) {
  edits += 1;
  document.body.classList.add("stale");
  clearTimeout(timer);
  timer = setTimeout(judge, pause);
}

// One request at a time, and an answer is shown only if nothing was typed since it was asked for.
async function judge() {
  if (asking) return;
  asking = true;
  const asked = edits;
  let result = null;
  let problems = [];
  try {
    result = await (await ask(`page/preview${query()}`, record())).json();
  } catch (error) {
    problems = Array.isArray(error) ? error : [{ message: String(error) }];
  }
  asking = false;
  if (asked !== edits) return judge();
  showProblems(problems);
  showResult(result);
  document.body.classList.remove("stale");
}

function showProblems(problems) {
  for (const [name, { input, problem }] of entries) {
    const own = problems.filter((each) => each.field?.split(/[.[]/)[0] === name);
    problem.textContent = own.map((each) => (each.field === name ? each.message : problemText(each))).join("\n");
    input.setAttribute("aria-invalid", own.length > 0);
    if (own.length && byId("more").contains(input)) byId("more").open = true;
  }
  byId("problems").textContent = problems.map(problemText).join("\n");
}

function showResult(result) {
  byId("word").className = result?.verdict ?? "";
  byId("word").textContent = result?.verdict.toUpperCase() ?? "NOT JUDGED";
  byId("certificate").disabled = !result;
  if (!result) {
    byId("summary").textContent = "See the problems in red.";
    return byId("findings").replaceChildren();
  }
  const { governing } = result;
  const margin = governing?.margin ? `Governing margin ${governing.margin}: ` : "";
  byId("summary").textContent =
    result.verdict === "incomplete" ? "Compliance is not shown yet." : governing ? margin + governing.title : "";
  const judged = result.rules.filter((rule) => rule.blocks || rule.status !== "undeclared");
  const unjudged = result.rules.filter((rule) => !judged.includes(rule));
  byId("findings").replaceChildren(
    element("p", { className: "help" }, `Judged by ${result.packs.join("; ") || "no pack"}`),
    ...listing("To pass", result.advice),
    ruleTable(judged),
    ...result.plots.flatMap(figure),
    element("h2", {}, "Computed values"),
    element("table", {}, ...result.metrics.map(([name, value]) =>
      element("tr", {}, element("td", {}, name), element("td", { className: "number" }, value)))),
    ...listing("Not checked", unjudged.map((rule) => `${rule.title}. ${rule.message}`)),
    ...listing("Defaults used", result.defaults),
    ...listing("Notes", result.notes),
  );
}

function listing(title, items) {
  return items.length ? [element("h2", {}, title), element("ul", {}, ...items.map((item) => element("li", {}, item)))] : [];
}

function ruleTable(rules) {
  const cells = (tag, [first, ...rest]) =>
    [element(tag, {}, ...first), ...rest.map((text) => element(tag, { className: "number" }, text))];
  const rows = rules.map((rule) => {
    const origin = `${rule.pack}, ${rule.clause ?? rule.basis}. ${rule.message ?? ""}`;
    const name = [rule.title, element("div", { className: "help" }, origin)];
    const status = STATUS[rule.status] ?? "NOT DECLARED";
    return element("tr", { className: rule.blocks ? "blocks" : rule.status }, ...cells("td", [name, ...rule.sides, rule.shown_margin, status]));
  });
  const head = element("tr", {}, ...cells("th", [["Rule"], "Provided", "Required", "Margin", "Result"]));
  return element("table", { className: "rules" }, element("thead", {}, head), element("tbody", {}, ...rows));
}

function figure(plot) {
  const drawing = new DOMParser().parseFromString(plot.svg, "image/svg+xml").documentElement;
  return [element("h2", {}, plot.title), element("figure", {}, drawing, element("figcaption", { className: "help" }, plot.caption))];
}

async function download(suffix, content) {
  try {
    const name = (entries.get("id").input.value.replace(/[^\p{L}\p{N}-]+/gu, "_") || "design") + suffix;
    const link = element("a", { href: URL.createObjectURL(await content()), download: name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  } catch (problems) {
    showProblems(problems);
  }
}

async function openFile(file) {
  try {
    const read = await (await ask("page/file", file)).json();
    byId("type").value = read.type;
    chooseType(read.texts);
  } catch (problems) {
    // The verdict of the form must not be taken for the file's.
    edits += 1;
    showResult(null);
    byId("file-problem").textContent = [`${file.name} was not opened.`, ...problems.map(problemText)].join("\n");
  }
  byId("file").value = "";
}

async function start() {
  try {
    forms = await (await ask("page/forms")).json();
  } catch (problems) {
    byId("summary").textContent = byId("login").hidden ? problems[0].message : token ? "That token is wrong." : "";
    return;
  }
  document.querySelector("main").hidden = false;
  byId("type").replaceChildren(...forms.map((form) => new Option(form.title, form.name, false, form.name === "spring_buffer")));
  chooseType();
}

byId("login").addEventListener("submit", (event) => {
  event.preventDefault();
  token = byId("token").value.trim();
  forms.length ? changed(0) : start();
});
byId("design").addEventListener("submit", (event) => event.preventDefault());
byId("type").addEventListener("change", () => chooseType());
byId("example").addEventListener("change", () => fill(currentForm().examples[byId("example").value] ?? {}));
byId("file").addEventListener("change", (event) => event.target.files[0] && openFile(event.target.files[0]));
for (const id of ["standards", "fields", "more-fields", "strict", "us"]) byId(id).addEventListener("input", () => changed());
byId("record").addEventListener("click", () => download(".json", () => new Blob([record()], { type: "application/json" })));
byId("certificate").addEventListener("click", () =>
  download(".pdf", async () => (await ask(`v1/certificate${query()}`, record())).blob()));
document.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
document.addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  openFile(event.dataTransfer.files[0]);
});
start();
