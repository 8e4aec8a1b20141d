// Shows a file of the grammar, with the lines of one rule, entry or diagnostic marked.

/** @import { Place, Text } from "./types.js" */
/** @import { State } from "./state.js" */

import { Job, complaint } from "./api.js";
import { button, byId, make, remark } from "./dom.js";
import { go, state } from "./state.js";

/** How many lines are shown on each side; a dictionary can have a hundred thousand. */
const CONTEXT = 500;

const dialog = /** @type {HTMLDialogElement} */ (byId("source"));
const job = new Job();

dialog.addEventListener("close", () => dialog.open || (state().file && go({ file: "", lines: "" }, "replace")));

/**
 * @param {Place} place
 * @returns {void}
 */
export function openSource({ file, line, last_line }) {
  go({ file, lines: `${line}-${last_line}` });
}

/**
 * @param {Place} place
 * @returns {HTMLElement}
 */
export function sourceLink(place) {
  const link = button("link", `${place.file.split(/[/\\]/).pop()}:${place.line}`, () => openSource(place));
  link.title = place.file;
  return link;
}

/**
 * @param {State} now
 * @param {number} version
 * @returns {void}
 */
export function showSource({ file, lines }, version) {
  if (!job.restart(file, lines, version)) return;
  if (!file) return dialog.close();
  const [first, last = first] = lines.split("-").map((line) => Number(line) || 1);
  job.ask("source", { input: file }, (/** @type {Text} */ answer) => {
    const top = Math.max(first - CONTEXT, 1);
    const shown = (answer.text ?? "").split("\n").slice(top - 1, last + CONTEXT);
    const rows = shown.map((text, index) => make("li", top + index >= first && top + index <= last ? "marked" : "", text));
    byId("source-title").textContent = `${file}:${first}`;
    byId("source-lines").setAttribute("start", String(top));
    byId("source-lines").replaceChildren(...(answer.status === "ok" ? rows : [remark(complaint(answer, ""))]));
    if (!dialog.open) dialog.showModal();
    byId("source-lines").focus();
    rows[first - top]?.scrollIntoView({ block: "center" });
  });
}
