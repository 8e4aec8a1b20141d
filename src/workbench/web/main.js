// Starts the page: follows the URL and the grammar's files, and hands both to the view that is open.

/** @import { Diagnostic, Grammar } from "./types.js" */

import { ask } from "./api.js";
import { all, byId, make, withCode } from "./dom.js";
import { showSentence, stepReading } from "./sentence.js";
import { showSource, sourceLink } from "./source.js";
import { go, state } from "./state.js";
import { showSuites } from "./suites.js";
import { showWord } from "./word.js";

const POLL_MILLISECONDS = 700;
const VIEWS = new Map([
  ["sentence", showSentence],
  ["word", showWord],
  ["suites", showSuites],
]);

/** @type {Grammar | null} */
let grammar = null;

/** @returns {void} */
function draw() {
  if (!grammar) return;
  const now = state();
  const view = VIEWS.has(now.view) ? now.view : "sentence";
  for (const name of VIEWS.keys()) byId(`${name}-view`).hidden = name !== view;
  for (const tab of all("[data-view]")) tab.ariaCurrent = tab.dataset.view === view ? "page" : null;
  document.title = [now.q, "ambigram"].filter(Boolean).join(" – ");
  VIEWS.get(view)?.(now, grammar);
  showSource(now, grammar.version);
}

/** @returns {void} */
function focusInput() {
  all("section:not([hidden]) form > :first-child")[0]?.focus();
}

/**
 * @param {Diagnostic[]} diagnostics
 * @returns {void}
 */
function showDiagnostics(diagnostics) {
  const panel = /** @type {HTMLDetailsElement} */ (byId("diagnostics"));
  const isBroken = diagnostics.some(({ severity }) => severity === "error");
  const lines = diagnostics.map(({ severity, message, help, source }) => {
    const said = [...withCode(` ${severity}: ${message} `), make("span", "faint", ...withCode(help ?? ""))];
    return make("li", "", source ? sourceLink(source) : "", ...said);
  });
  Object.assign(panel, { hidden: lines.length === 0, open: isBroken, className: isBroken ? "card broken" : "card" });
  panel.children[0].textContent = isBroken
    ? "The files have errors. The last grammar that loaded is still in use."
    : `Warnings (${lines.length})`;
  panel.children[1].replaceChildren(...lines);
}

/** @returns {Promise<void>} */
async function follow() {
  /** @type {Grammar} */
  const answer = await ask("grammar", {});
  const status = answer.status === "ok" ? answer.names.join(" + ") : (answer.message ?? "");
  if (byId("grammar").textContent !== status) byId("grammar").textContent = status;
  byId("grammar").className = answer.status === "ok" ? "faint" : "bad";
  if (answer.status === "ok" && answer.version !== grammar?.version) {
    const isFirst = grammar === null;
    grammar = answer;
    showDiagnostics(answer.diagnostics);
    byId("starts").replaceChildren(...answer.starts.map((name) => new Option(name)));
    draw();
    if (isFirst) focusInput();
  }
  setTimeout(follow, POLL_MILLISECONDS);
}

for (const tab of all("[data-view]")) {
  tab.addEventListener("click", () => {
    go({ view: tab.dataset.view === "sentence" ? "" : tab.dataset.view });
    focusInput();
  });
}
addEventListener("hashchange", draw);
addEventListener("keydown", (event) => {
  const isTyping = event.target instanceof HTMLInputElement && event.target.type !== "checkbox";
  // Many keyboards need AltGr for brackets, which Windows reports as Ctrl with Alt.
  if (isTyping || event.metaKey || (event.ctrlKey && !event.altKey) || state().file) return;
  if (event.key === "/") focusInput();
  else if ((event.key === "[" || event.key === "]") && !state().view) stepReading(event.key === "[" ? -1 : 1);
  else return;
  event.preventDefault();
});
void follow();
