// Makes the server's drawing of a tree into something to click and to walk through by keyboard.

/** @import { Reading } from "./types.js" */

import { all, byId, field } from "./dom.js";
import { openSource } from "./source.js";
import { go } from "./state.js";

/** A tree is not shrunk to less than this share of its size; it scrolls instead. */
const SMALLEST = 0.7;

/**
 * @param {Reading} reading
 * @returns {void}
 */
export function drawTree({ svg, nodes }) {
  const hadFocus = byId("tree").contains(document.activeElement);
  const picture = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  byId("tree").replaceChildren(picture);
  picture.setAttribute("role", "listbox");
  picture.setAttribute("aria-label", "Phrases of the tree");
  const elements = all("[data-node]", picture);
  const numbers = elements.map((element) => Number(element.dataset.node));
  /** @type {(number: number | null | undefined) => void} */
  const choose = (number) => {
    if (number === null || number === undefined) return;
    go({ node: number ? String(number) : "" }, "replace");
    elements[numbers.indexOf(number)]?.focus();
  };
  for (const element of elements) {
    const number = Number(element.dataset.node);
    const { label, words, parent, source } = nodes[number];
    const sisters = numbers.filter((other) => nodes[other].parent === parent);
    /** @type {Record<string, (() => void) | undefined>} */
    const keys = {
      ArrowUp: () => choose(parent),
      ArrowDown: () => choose(numbers.find((other) => nodes[other].parent === number)),
      ArrowLeft: () => choose(sisters[sisters.indexOf(number) - 1]),
      ArrowRight: () => choose(sisters[sisters.indexOf(number) + 1]),
      Enter: () => source && openSource(source),
    };
    element.setAttribute("role", "option");
    element.setAttribute("aria-label", `${label}: ${words}`);
    element.setAttribute("tabindex", "-1");
    element.addEventListener("click", () => choose(number));
    element.addEventListener("keydown", (event) => {
      const action = event.altKey || event.metaKey ? undefined : keys[event.key];
      if (action) event.preventDefault();
      action?.();
    });
  }
  fitTree();
  if (hadFocus) elements[0]?.focus();
}

/**
 * @param {number} number
 * @returns {void}
 */
export function markNode(number) {
  for (const element of all("#tree [data-node]")) {
    const isChosen = Number(element.dataset.node) === number;
    element.setAttribute("aria-selected", String(isChosen));
    element.setAttribute("tabindex", isChosen ? "0" : "-1");
  }
}

/** @returns {void} */
export function fitTree() {
  for (const picture of all("#tree > svg")) {
    const least = field("fit").checked ? SMALLEST : 1;
    picture.style.minWidth = `${least * Number(picture.getAttribute("width"))}px`;
    picture.style.minHeight = `${least * Number(picture.getAttribute("height"))}px`;
  }
}
