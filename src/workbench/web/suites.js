// The view of a suite: its figures for each phenomenon, and the items behind them.

/** @import { Coverage, Figures, Grammar, Item, Progress } from "./types.js" */
/** @import { State } from "./state.js" */

import { Job, complaint } from "./api.js";
import { all, button, byId, field, make, onSubmit, remark } from "./dom.js";
import { go, parse, state } from "./state.js";

const PROGRESS_MILLISECONDS = 400;
const HEADINGS = ["Phenomenon", "Items", "Coverage", "Overgeneration", "Round trip", "Readings"];

const [listed, job] = [new Job(), new Job()];

/** @type {Coverage["report"] | null} */
let report = null;

onSubmit("suite-form", () => {
  job.restart();
  go({ suite: field("suite").value, only: field("parse-only").checked ? "parse" : "", row: "" });
});

/**
 * @param {State} now
 * @param {Grammar} grammar
 * @returns {void}
 */
export function showSuites({ suite, only }, { suites, version }) {
  if (listed.restart(suites, suite, only)) {
    field("parse-only").checked = Boolean(only);
    byId("suite").replaceChildren(...suites.map((name) => new Option(name, name, false, name === suite)));
    byId("suite-form").hidden = suites.length === 0;
  }
  if (!job.restart(suite, only, version)) return showItems();
  report = null;
  const idle = remark(suites.length ? "" : "There are no suites here. Name some with --suite.");
  byId("coverage").replaceChildren(suite ? progress(suite) : idle);
  if (!suite) return;
  job.ask("suite", { input: suite, parse_only: Boolean(only) }, (/** @type {Coverage} */ answer) => {
    if (answer.status !== "ok") return byId("coverage").replaceChildren(remark(complaint(answer, "")));
    report = answer.report;
    const header = make("tr", "", ...HEADINGS.map((heading) => make("th", "", heading)));
    const table = make("table", "", make("thead", "", header), make("tbody", "", ...report.coverage.map(line)));
    const figures = make("div", "card", make("div", "bar", make("h2", "", report.summary)), make("div", "wide", table));
    byId("coverage").replaceChildren(figures, make("div", "card items"));
    showItems();
  });
}

/**
 * A bar that follows the run of a suite for as long as it is on the page.
 * @param {string} suite
 * @returns {HTMLElement}
 */
function progress(suite) {
  const [text, bar] = [make("span", "", "Running…"), make("progress", "")];
  /** @type {(answer: Progress) => void} */
  const show = ({ status, done, items }) => {
    if (status === "ok") [text.textContent, bar.value] = [`${done} of ${items} items`, done / items];
    setTimeout(ask, PROGRESS_MILLISECONDS);
  };
  const ask = () => bar.isConnected && job.ask("progress", { input: suite }, show);
  setTimeout(ask, PROGRESS_MILLISECONDS);
  return make("label", "faint", text, bar);
}

/**
 * @param {Figures} figures
 * @param {number} index
 * @returns {HTMLElement}
 */
function line(figures, index) {
  const name = make("th", "", button("link", figures.path.at(-1) ?? "All", () => go({ row: String(index) }, "replace")));
  name.style.paddingLeft = `${0.8 + figures.path.length}rem`;
  const shares = [
    share(figures.covered, figures.good, "good"),
    share(figures.overgenerated, figures.bad, "bad"),
    share(figures.regenerated, figures.round_trips, "good"),
  ];
  const [items, readings] = [String(figures.items), figures.ambiguity?.toFixed(2) ?? "–"];
  return make("tr", "", name, make("td", "", items), ...shares, make("td", "", readings));
}

/**
 * @param {number} part
 * @param {number} whole
 * @param {string} className
 * @returns {HTMLElement}
 */
function share(part, whole, className) {
  if (!whole) return make("td", "", "–");
  const bar = make("i", className);
  bar.style.width = `${(100 * part) / whole}%`;
  return make("td", "", `${part}/${whole}`, make("span", "meter", bar));
}

/**
 * Lists the items of the chosen row, those that went wrong first.
 * @returns {void}
 */
function showItems() {
  if (!report) return;
  const chosen = report.coverage[Number(state().row)] ? Number(state().row) : 0;
  const { path } = report.coverage[chosen];
  const bySuite = new Set(report.items.map(({ suite }) => suite)).size > 1;
  const items = report.items.filter(({ suite, phenomena }) => {
    const paths = [[], ...phenomena].map((steps) => (bySuite ? [suite, ...steps] : steps));
    return paths.some((steps) => path.every((step, depth) => steps[depth] === step));
  });
  /** @type {(item: Item) => number} */
  const rank = ({ problems, gap }) => (problems.length ? Number(gap !== null) : 2);
  const list = make("ul", "sentences", ...items.sort((a, b) => rank(a) - rank(b)).map(entry));
  all("#coverage tbody tr").forEach((row, index) => row.classList.toggle("marked", index === chosen));
  all("#coverage .items")[0].replaceChildren(make("div", "bar", make("h2", "", path.join(" › ") || "All items")), list);
}

/**
 * @param {Item} item
 * @returns {HTMLElement}
 */
function entry({ sentence, start, judgement, problems, gap }) {
  const link = button("link", `${judgement === "bad" ? "*" : ""}${sentence}`, () => parse(sentence, start ?? ""));
  const said = problems.map((text) => (gap === null ? make("div", "bad", text) : make("div", "faint", `known gap: ${text}`)));
  return make("li", "", link, ...said);
}
