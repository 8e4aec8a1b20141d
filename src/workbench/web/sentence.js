// The view of a sentence: one reading with its tree and matrices, its paraphrases and translations, or why it fails.

/** @import { Explanation, Grammar, Point, Reading, Sentences, Text } from "./types.js" */
/** @import { State } from "./state.js" */

import { Job, ask, complaint } from "./api.js";
import { all, button, byId, field, make, onSubmit, remark, withCode } from "./dom.js";
import { matrix } from "./matrix.js";
import { sourceLink } from "./source.js";
import { go, parse, state } from "./state.js";
import { drawTree, fitTree, markNode } from "./tree.js";

const [typed, readingJob, nodeJob, sentenceJob] = [new Job(), new Job(), new Job(), new Job()];

/** @type {Reading | null} */
let shown = null;

onSubmit("sentence-form", () => parse(field("sentence").value.trim(), field("start").value.trim()));
byId("previous").addEventListener("click", () => stepReading(-1));
byId("next").addEventListener("click", () => stepReading(1));
byId("fit").addEventListener("change", fitTree);
for (const element of all("[data-part]")) element.addEventListener("click", () => void download(element.dataset));

/**
 * @param {number} step
 * @returns {void}
 */
export function stepReading(step) {
  const reading = (shown?.reading ?? 0) + step;
  if (shown && reading >= 1 && reading <= shown.readings) go({ reading: String(reading), node: "" }, "replace");
}

/**
 * @param {State} now
 * @returns {{input: string, start: string | null, reading: number, node: number}}
 */
function request({ q, start, reading, node }) {
  return { input: q, start: start || null, reading: parseInt(reading) || 1, node: parseInt(node) || 0 };
}

/**
 * @param {State} now
 * @param {Grammar} grammar
 * @returns {void}
 */
export function showSentence(now, grammar) {
  if (typed.restart(now.q, now.start)) {
    [field("sentence").value, field("start").value] = [now.q, now.start];
    sentenceJob.restart();
  }
  if (!readingJob.restart(now.q, now.start, now.reading, grammar.version)) return showNode();
  shown = null;
  byId("keys").hidden = Boolean(now.q);
  byId("sentence-view").ariaBusy = String(Boolean(now.q));
  if (!now.q) return void (byId("analysis").hidden = byId("failure").hidden = true);
  readingJob.ask("reading", request(now), (/** @type {Reading} */ answer) => {
    const parses = answer.status === "ok";
    byId("sentence-view").ariaBusy = "false";
    byId("analysis").hidden = !parses;
    byId("failure").hidden = parses;
    if (parses) showReading(answer);
    else byId("failure-title").textContent = complaint(answer, "No reading");
    if (sentenceJob.restart(now.q, now.start, grammar.version, parses)) showFollowUps(now, answer, grammar.targets);
  });
}

/**
 * @param {Reading} reading
 * @returns {void}
 */
function showReading(reading) {
  shown = reading;
  const count = `${reading.exact ? "" : "at least "}${reading.readings.toLocaleString("en")}`;
  byId("reading-title").textContent = `Reading ${reading.reading} of ${count}`;
  byId("cost").textContent = reading.cost ? `cost ${reading.cost}` : "";
  byId("previous").ariaDisabled = String(reading.reading <= 1);
  byId("next").ariaDisabled = String(reading.reading >= reading.readings);
  const waiting = reading.waiting.map((constraint) => remark(`still waiting: ${constraint}`));
  byId("meaning").replaceChildren(matrix(reading.meaning, "whole"), ...waiting);
  drawTree(reading);
  nodeJob.restart();
  showNode();
}

/** @returns {void} */
function showNode() {
  const wanted = request(state()).node;
  if (!shown || !nodeJob.restart(wanted)) return;
  const number = shown.nodes[wanted] ? wanted : 0;
  const node = shown.nodes[number];
  markNode(number);
  byId("node-title").replaceChildren(node.label, " ", make("i", "faint", node.words));
  byId("node-source").replaceChildren(`${node.origin ?? ""} `, node.source ? sourceLink(node.source) : "");
  byId("matrix").replaceChildren(node.matrix ? matrix(node.matrix) : remark("A word of a rule has no structure."));
}

/**
 * Asks for what depends on the sentence, whichever reading is shown.
 * @param {State} now
 * @param {Reading} answer
 * @param {string[]} targets
 * @returns {void}
 */
function showFollowUps(now, answer, targets) {
  const { input, start } = request(now);
  const parses = answer.status === "ok";
  const explanation = byId(parses ? "differences-text" : "explanation");
  const needsExplaining = parses ? answer.readings > 1 : answer.status !== "error";
  byId("differences").hidden = !needsExplaining;
  explanation.textContent = needsExplaining ? "…" : "";
  if (parses) {
    byId("translation").hidden = targets.length === 0;
    const translations = targets.flatMap((to) => [
      make("dt", "", to),
      make("dd", "", sentences("translate", { input, start, to, max: 3 }, (text) => text)),
    ]);
    byId("translations").replaceChildren(...translations);
    /** @type {(text: string) => HTMLElement} */
    const link = (text) => button("link", text, () => parse(text, now.start));
    byId("paraphrases").replaceChildren(sentences("paraphrase", { input, start, max: 8 }, link));
  }
  if (!needsExplaining) return;
  sentenceJob.ask("why", { input, start }, (/** @type {Explanation} */ why) => {
    explanation.replaceChildren(...(why.points?.map(point) ?? [complaint(why, "")]));
  });
}

/**
 * @param {Point} statement
 * @returns {HTMLElement}
 */
function point({ depth, text, sources }) {
  const places = new Map(sources.map((place) => [`${place.file}:${place.line}`, place]));
  const line = make("p", depth ? "" : "main", ...withCode(text), ...[...places.values()].map(sourceLink));
  line.style.paddingLeft = `${1.2 * depth}rem`;
  return line;
}

/**
 * A list that fills when its route answers.
 * @param {string} route
 * @param {object} question
 * @param {(sentence: string) => Node | string} draw
 * @returns {HTMLElement}
 */
function sentences(route, question, draw) {
  const list = make("ul", "sentences", make("li", "faint", "…"));
  sentenceJob.ask(route, question, (/** @type {Sentences} */ answer) => {
    const none = answer.failed ? [`${answer.failed} failed`, ...(answer.reasons ?? []).slice(0, 1)].join(": ") : "None.";
    const last = answer.status === "ok" ? answer.more && route === "paraphrase" && "and more" : complaint(answer, none);
    const found = (answer.sentences ?? []).map((sentence) => make("li", "", draw(sentence)));
    list.replaceChildren(...found, last ? make("li", "faint", last) : "");
  });
  return list;
}

/**
 * @param {DOMStringMap} what the `part` and the `format`
 * @returns {Promise<void>}
 */
async function download({ part, format }) {
  /** @type {Text} */
  const answer = await ask("export", { ...request(state()), part, format });
  if (answer.status !== "ok") return alert(complaint(answer, "There is nothing to download."));
  const link = make("a", "");
  link.href = URL.createObjectURL(new Blob([answer.text], { type: "application/octet-stream" }));
  link.download = `${part}.${format === "svg" ? "svg" : "tex"}`;
  link.click();
  URL.revokeObjectURL(link.href);
}
