// The view of a word: the paradigm of each entry that has it as a form or as its lemma.

/** @import { Grammar, Paradigm, Paradigms } from "./types.js" */
/** @import { State } from "./state.js" */

import { Job, complaint } from "./api.js";
import { all, button, byId, field, make, onSubmit, remark } from "./dom.js";
import { matrix } from "./matrix.js";
import { sourceLink } from "./source.js";
import { go } from "./state.js";

const [typed, job] = [new Job(), new Job()];

onSubmit("word-form", () => go({ word: field("word").value.trim() }));

/**
 * @param {State} now
 * @param {Grammar} grammar
 * @returns {void}
 */
export function showWord({ word }, { version }) {
  if (typed.restart(word)) field("word").value = word;
  if (!job.restart(word, version)) return;
  if (!word) return byId("paradigms").replaceChildren();
  job.ask("paradigms", { input: word }, (/** @type {Paradigms} */ answer) => {
    const cards = (answer.paradigms ?? []).map((paradigm) => card(paradigm, word));
    byId("paradigms").replaceChildren(...(cards.length ? cards : [remark(complaint(answer, "No entry has this word."))]));
  });
}

/**
 * @param {Paradigm} paradigm
 * @param {string} word
 * @returns {HTMLElement}
 */
function card({ lemma, category, source, forms }, word) {
  const [rows, detail] = [make("div", "forms"), make("div", "scrolls")];
  const buttons = forms.map(({ form, slot, matrix: avm }) => {
    const element = button("form", form, () => {
      for (const other of all("button", rows)) other.ariaPressed = String(other === element);
      detail.replaceChildren(matrix(avm));
    });
    element.append(make("span", "faint", slot ?? ""));
    return element;
  });
  rows.append(...buttons);
  (buttons[forms.findIndex(({ form }) => form === word)] ?? buttons[0])?.click();
  const title = make("div", "bar", make("h2", "", lemma, " ", make("i", "faint", category)), sourceLink(source));
  return make("div", "card", title, make("div", "paradigm", rows, detail));
}
