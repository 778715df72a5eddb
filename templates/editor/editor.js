// The model's text is the one state. Tables are a view of it, and the server turns their edits into text.
"use strict";

const TABLES = ["model", "nodes", "materials", "sections", "members", "segments", "supports", "loads"];
const TABS = ["start", ...TABLES, "text", "answers"];
const PAUSE = 200;
const token = new URLSearchParams(location.search).get("token");
const byId = (id) => document.getElementById(id);
const state = { text: "", saved: "", past: [], future: [], tab: "start", lang: "en", tables: null, fault: null, answers: {} };
let opened, timer, waiting, queue = Promise.resolve();

const word = (key) => opened.words[state.lang][key] ?? key;

function make(tag, properties = {}, ...children) {
  const node = document.createElement(tag);
  for (const [key, value] of Object.entries(properties)) {
    if (key.includes("-") || key === "role") node.setAttribute(key, value);
    else node[key] = value;
  }
  node.append(...children);
  return node;
}

async function call(action, body = {}) {
  const request = { method: "POST", headers: { "Content-Type": "application/json", "X-Token": token }, body: JSON.stringify(body) };
  const response = await fetch(`api/${action}`, request).catch(() => null);
  if (!response || response.status === 403) throw new Error(opened ? word("offline") : "403");
  if (response.headers.get("Content-Type") === "application/pdf") return response.blob();
  const data = await response.json();
  if (!response.ok) throw new Error(data.fault.message);
  return data;
}

// Requests run in order, each on the text that the one before it left.
function inTurn(job) {
  flush();
  document.body.dataset.busy = Number(document.body.dataset.busy || 0) + 1;
  queue = queue.then(job).catch((error) => showFault({ message: error.message })).finally(() => {
    if (!--document.body.dataset.busy) delete document.body.dataset.busy;
  });
}

function soon(job) {
  clearTimeout(timer);
  waiting = job;
  document.body.dataset.typing = "";
  timer = setTimeout(flush, PAUSE);
}

function flush() {
  const job = waiting;
  waiting = null;
  if (job) inTurn(job);
  delete document.body.dataset.typing;
}

function remember(text) {
  if (text === state.text) return;
  state.past.push(state.text);
  state.future = [];
  state.text = text;
}

async function update(change = {}, redraw = true) {
  const reply = await call("update", { text: state.text, case: byId("case").value, ...change });
  remember(reply.text);
  state.refused = Boolean(reply.refused);
  if (!reply.refused) state.tables = reply.tables;
  if (reply.figures) showResults(reply);
  byId("stale").hidden = Boolean(reply.figures) || !byId("figures").children.length;
  state.fault = state.text.trim() ? reply.fault : null;
  if (redraw) showPanel();
  showFault(state.fault);
  showHeader();
  return reply;
}

function showHeader() {
  byId("file").textContent = [opened.file, state.text === state.saved ? "" : word("unsaved")].filter(Boolean).join(" · ");
  byId("undo").disabled = !state.past.length && !state.refused;
  byId("redo").disabled = !state.future.length;
}

function showFault(fault) {
  byId("fault").hidden = !fault;
  byId("fault").textContent = fault?.message ?? "";
  document.querySelectorAll("[aria-invalid]").forEach((input) => input.removeAttribute("aria-invalid"));
  const [table, row, column] = fault?.cell ?? [];
  for (const tab of byId("tabs").children) tab.classList.toggle("faulty", tab.dataset.tab === table);
  if (table !== state.tab) return;
  // Empty rows are not in the text, so a fault in the text counts only the filled ones.
  const rows = [...byId("panel").querySelectorAll("tbody tr")].filter((tr) => state.refused || isFilled(tr));
  const input = rows[row] && (inputsOf(rows[row]).find((cell) => cell.name === column) ?? inputsOf(rows[row])[0]);
  input?.setAttribute("aria-invalid", "true");
  input?.setAttribute("aria-errormessage", "fault");
}

function showResults(reply) {
  byId("about").hidden = false;
  byId("case").replaceChildren(...reply.cases.map((name) => make("option", { value: name, selected: name === reply.case }, name)));
  byId("warnings").replaceChildren(...reply.warnings.map((text) => make("li", {}, text)));
  byId("figures").replaceChildren(...Object.entries(reply.figures).map(([name, svg]) =>
    make("figure", { innerHTML: svg, "data-figure": name }, make("figcaption", { "data-word": name }, word(name)))));
  reply.members.forEach((name, index) => {
    const shape = byId(`member-${index}`);
    Object.entries({ tabindex: 0, role: "button", "aria-label": name }).forEach(([key, value]) => shape.setAttribute(key, value));
    shape.onclick = () => showWorking("sheet", { name, case: reply.case });
    shape.onkeydown = (event) => ["Enter", " "].includes(event.key) && (event.preventDefault(), shape.onclick());
  });
  const cell = (item) => make("td", {}, typeof item === "string"
    ? make("button", { onclick: () => showWorking("sheet", { name: item, case: reply.case }) }, item)
    : make("button", { "data-explain": item.name }, item.text));
  byId("forces").replaceChildren(...reply.forces.map((row, i) => make("tr", {}, ...row.map(i ? cell : (text) => make("th", {}, text)))));
}

function showWorking(action, body) {
  inTurn(async () => {
    byId("working").innerHTML = (await call(action, { text: state.text, lang: state.lang, ...body })).html;
    if (!byId("sheet").open) byId("sheet").showModal();
    byId("sheet").querySelector("button").focus();
  });
}

// Tables

const inputsOf = (tr) => [...tr.querySelectorAll("input")];
const isFilled = (tr) => inputsOf(tr).some((input) => input.value.trim());

function tablePanel(name) {
  if (!state.tables?.[name]) return textPanel();
  const { columns, rows } = state.tables[name];
  const body = make("tbody");
  const addRow = (cells = {}) => {
    const number = body.children.length + 1;
    const inputs = columns.map((column) => make("td", {}, make("input", {
      name: column, value: cells[column] ?? "", spellcheck: false, autocomplete: "off",
      className: name === "model" ? "wide" : "", "aria-label": `${column}, ${word("row")} ${number}`,
    })));
    const remove = make("button", { "aria-label": `${word("remove")} ${number}`, onclick: () => removeRow(tr) }, "×");
    const tr = body.appendChild(make("tr", {}, ...inputs, make("td", {}, remove)));
    return tr;
  };
  const changed = () => {
    if (!body.lastChild || isFilled(body.lastChild)) addRow();
    const typed = [...body.children].map((tr) => Object.fromEntries(inputsOf(tr).map((input) => [input.name, input.value])));
    soon(() => update({ table: name, rows: typed }, false));
  };
  const removeRow = (tr) => {
    const next = tr.nextSibling;
    tr.remove();
    changed();
    inputsOf(next ?? body.lastChild)[0].focus();
  };
  const place = (input) => [input.closest("tr").sectionRowIndex, input.closest("td").cellIndex];
  body.oninput = changed;
  body.onkeydown = (event) => {
    const step = { ArrowDown: 1, Enter: 1, ArrowUp: -1 }[event.key];
    if (!step || event.target.tagName !== "INPUT") return;
    event.preventDefault();
    const [row, column] = place(event.target);
    body.children[row + step]?.children[column].firstChild.focus();
  };
  body.onpaste = (event) => {
    const pasted = event.clipboardData.getData("text/plain").replace(/\r/g, "").replace(/\n$/, "");
    if (!/[\t\n]/.test(pasted)) return;
    event.preventDefault();
    const [row, column] = place(event.target);
    const lines = pasted.split("\n").map((line) => line.split("\t"));
    if (lines[0].length > 1 && lines[0].every((text, j) => text.trim().toLowerCase() === columns[column + j]?.toLowerCase())) lines.shift();
    lines.forEach((cells, i) => {
      const inputs = inputsOf(body.children[row + i] ?? addRow());
      cells.forEach((text, j) => inputs[column + j] && (inputs[column + j].value = text.trim()));
    });
    changed();
  };
  [...rows, {}].forEach((cells) => addRow(cells));
  const head = make("thead", {}, make("tr", {}, ...columns.map((column) => make("th", { scope: "col" }, column))));
  return [make("p", {}, word("paste")), make("table", { className: "grid" }, head, body)];
}

// The other panels

function textPanel() {
  const area = make("textarea", { value: state.text, spellcheck: false, "aria-label": word("text") });
  area.oninput = () => soon(() => (remember(area.value), update({}, false)));
  return [area];
}

function startPanel() {
  const form = (name, controls, button, request) => make("form", {
    name,
    onsubmit: (event) => {
      event.preventDefault();
      const fields = Object.fromEntries(new FormData(event.target));
      inTurn(async () => {
        remember((await request(fields)).text);
        state.tab = "nodes";
        await update();
      });
    },
  }, make("h2", {}, word(name)), ...controls, make("button", {}, word(button)));
  const options = Object.entries(opened.examples).map(([name, title]) => make("option", { value: name }, `${name}: ${title}`));
  const wizards = Object.entries({ ...opened.wizards, blank: {} }).map(([name, fields]) =>
    form(name, Object.entries(fields).map(([key, value]) => make("label", {}, word(key), make("input", { name: key, value }))),
      "create", (typed) => call("wizard", { name, fields: typed, lang: state.lang })));
  return [form("example", [make("select", { name: "name", "aria-label": word("example") }, ...options)], "open", (typed) => call("example", typed)), ...wizards];
}

function answersPanel() {
  const body = make("tbody"), score = make("b", { id: "score" });
  inTurn(async () => {
    for (const [name, , unit, about] of (await call("blank", { text: state.text, lang: state.lang })).rows) {
      const input = make("input", { name, value: state.answers[name] ?? "", "aria-label": about, oninput: () => (state.answers[name] = input.value) });
      const plain = (text) => make("td", { className: "plain" }, text);
      body.append(make("tr", {}, plain(about), make("td", {}, input), plain(unit), plain("")));
    }
  });
  const mark = () => inTurn(async () => {
    const inputs = inputsOf(body);
    const reply = await call("mark", { text: state.text, lang: state.lang, answers: Object.fromEntries(inputs.map((i) => [i.name, i.value])) });
    for (const input of inputs) {
      const marked = reply.answers[input.name];
      Object.assign(input.closest("tr").lastChild, { textContent: marked?.words ?? "", className: `plain ${marked?.verdict ?? ""}` });
    }
    score.textContent = ` ${word("score")}: ${Math.round(100 * reply.score)} %`;
    showFault(state.fault);
  });
  body.onkeydown = (event) => event.key === "Enter" && mark();
  return [make("p", {}, make("button", { id: "mark", onclick: mark }, word("mark")), score), make("table", { className: "grid" }, body)];
}

function showPanel() {
  for (const tab of byId("tabs").children) {
    tab.setAttribute("aria-selected", tab.dataset.tab === state.tab);
    tab.tabIndex = tab.dataset.tab === state.tab ? 0 : -1;
  }
  const panel = { start: startPanel, text: textPanel, answers: answersPanel }[state.tab] ?? tablePanel;
  byId("panel").replaceChildren(...panel(state.tab));
}

function openTab(tab) {
  inTurn(async () => {
    state.tab = tab;
    if (state.refused) await update();
    else showPanel();
    showFault(state.fault);
  });
}

// The header

function download(name, content) {
  const link = make("a", { download: name, href: URL.createObjectURL(content) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

function save() {
  inTurn(async () => {
    if (state.refused) return;  // the table holds something that the text does not, and its fault is showing
    if (!opened.file) download("model.yaml", new Blob([state.text]));
    else {
      const { question } = await call("save", { text: state.text });
      if (question && !confirm(word(question))) return;
      if (question) await call("save", { text: state.text, confirmed: true });
    }
    state.saved = state.text;
    byId("status").textContent = word("saved");
    showHeader();
  });
}

function memo() {
  inTurn(async () => {
    byId("status").textContent = word("making");
    try {
      download((opened.file ?? "model").replace(/(\.\w+)?$/, ".pdf"), await call("memo", { text: state.text, lang: state.lang }));
    } finally {
      byId("status").textContent = "";
    }
  });
}

function travel(from, to) {
  inTurn(async () => {
    if (state[from].length && !state.refused) {
      state[to].push(state.text);
      state.text = state[from].pop();
    }
    const focused = document.activeElement.getAttribute("aria-label");
    await update();
    [...byId("panel").querySelectorAll("[aria-label]")].find((node) => node.getAttribute("aria-label") === focused)?.focus();
  });
}

function translate(lang) {
  document.documentElement.lang = byId("lang").value = state.lang = lang;
  document.title = word("title");
  document.querySelectorAll("[data-word]").forEach((node) => (node.textContent = word(node.dataset.word)));
  showHeader();
  showPanel();
  showFault(state.fault);
}

inTurn(async () => {
  opened = await call("open");
  state.text = state.saved = opened.text;
  state.tab = opened.text.trim() ? "nodes" : "start";
  byId("tabs").append(...TABS.map((tab) => make("button", { role: "tab", "data-tab": tab, "data-word": tab, onclick: () => openTab(tab) })));
  byId("tabs").onkeydown = (event) => {
    const next = { ArrowRight: event.target.nextSibling, ArrowLeft: event.target.previousSibling }[event.key];
    next?.focus();
    next?.click();
  };
  byId("undo").onclick = () => travel("past", "future");
  byId("redo").onclick = () => travel("future", "past");
  byId("save").onclick = save;
  byId("memo").onclick = memo;
  byId("lang").onchange = (event) => inTurn(() => translate(event.target.value));
  byId("case").onchange = () => inTurn(() => update({}, false));
  document.addEventListener("click", (event) => {
    const name = event.target.closest("[data-explain]")?.dataset.explain;
    if (name) event.preventDefault(), showWorking("explain", { name });
  });
  document.addEventListener("keydown", (event) => {
    const id = (event.ctrlKey || event.metaKey) && { s: "save", z: event.shiftKey ? "redo" : "undo", y: "redo" }[event.key.toLowerCase()];
    if (id && (id === "save" || state.tab !== "answers")) event.preventDefault(), byId(id).onclick();
  });
  addEventListener("beforeunload", (event) => (state.text !== state.saved || waiting) && event.preventDefault());
  const reply = await update({}, false);
  translate(reply.lang ?? (navigator.language.startsWith("es") ? "es" : "en"));
});
