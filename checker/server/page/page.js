// The page asks the service about its form whenever that changes.

import { byId, element } from "./dom.js";
import { showResult } from "./findings.js";
import { designName, fill, mark, nameStandards, record, tickDefaults } from "./form.js";

const PAUSE_MS = 200;

let forms = [];
let token = "";
let edits = 0;
let timer;
let asking = false;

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

function show(texts) {
  fill(currentForm(), texts);
  byId("file-problem").textContent = "";
  changed(0);
}

function chooseType(texts) {
  const titles = Object.keys(currentForm().examples);
  byId("example").replaceChildren(...titles.map((title) => new Option(title)), new Option("Empty", ""));
  if (texts) byId("example").prepend(element("option", { selected: true, disabled: true }, "Your file"));
  show(texts ?? currentForm().examples[titles[0]]);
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
  showProblems(problems, result?.unjudged);
  if (result) tickDefaults(result.standards);
  showResult(result);
  document.body.classList.remove("stale");
}

function showProblems(problems, unjudged = []) {
  byId("problems").replaceChildren(...mark(problems, unjudged));
}

async function download(suffix, content) {
  try {
    const name = (designName().replace(/[^\p{L}\p{N}-]+/gu, "_") || "design") + suffix;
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
byId("example").addEventListener("change", () => show(currentForm().examples[byId("example").value] ?? {}));
byId("file").addEventListener("change", (event) => event.target.files[0] && openFile(event.target.files[0]));
byId("standards").addEventListener("input", nameStandards);
for (const id of ["standards", "fields", "strict", "us"]) byId(id).addEventListener("input", () => changed());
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
