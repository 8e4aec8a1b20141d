// Draws an attribute-value matrix. Attributes fold, and all the places of a shared value light up together.

/** @import { Avm } from "./types.js" */

import { all, button, make } from "./dom.js";

/** In an outline, a value starts folded if it lies under this many attributes and has more than so many of its own. */
const [DEEP, LARGE] = [2, 12];

/**
 * Whether the user folded or unfolded a path. It holds for every matrix, so that it stays as one moves through a tree.
 * @type {Map<string, boolean>}
 */
const chosen = new Map();

/**
 * @param {Avm} avm
 * @param {"outline" | "whole"} [how]
 * @returns {HTMLElement}
 */
export function matrix(avm, how = "outline") {
  const root = make("div", "avm", value(avm, ""));
  for (const toggle of all("button.name", root)) {
    const cell = /** @type {HTMLElement} */ (toggle.nextElementSibling);
    const isRemote = above(cell, ".value").length >= DEEP && all(".name", cell).length > LARGE;
    fold(toggle, chosen.get(toggle.title) ?? (how === "outline" && isRemote));
  }
  for (const type of ["mouseover", "mouseleave", "focusin", "focusout"]) {
    root.addEventListener(type, ({ target }) => {
      const arrives = type === "mouseover" || type === "focusin";
      light(root, arrives && target instanceof HTMLElement && target.matches(".tag") ? target.textContent : null);
    });
  }
  return root;
}

/**
 * Lights each place of a tag, or the fold that hides it.
 * @param {HTMLElement} root
 * @param {string | null} tag
 * @returns {void}
 */
function light(root, tag) {
  for (const element of all(".lit", root)) element.classList.remove("lit");
  for (const place of tag ? all(`[data-tag="${tag}"]`, root) : []) {
    for (const element of [place, ...above(place, ".folded")]) element.classList.add("lit");
  }
}

/**
 * @param {Element} element
 * @param {string} selector
 * @returns {Element[]} all that it lies in, of those that the selector finds
 */
function above(element, selector) {
  const outer = element.parentElement?.closest(selector);
  return outer ? [outer, ...above(outer, selector)] : [];
}

/**
 * @param {HTMLElement} toggle
 * @param {boolean} isFolded
 * @returns {void}
 */
function fold(toggle, isFolded) {
  toggle.ariaExpanded = String(!isFolded);
  toggle.nextElementSibling?.classList.toggle("folded", isFolded);
}

/**
 * Unfolds the place where a shared value is written out, and scrolls to it.
 * @param {HTMLElement} from
 * @returns {void}
 */
function reveal(from) {
  const first = from.closest(".avm")?.querySelector(`[data-tag="${from.dataset.tag}"]`);
  const cells = first ? above(first, ".folded") : [];
  for (const cell of cells) /** @type {HTMLElement} */ (cell.previousElementSibling).click();
  first?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/**
 * @param {Avm} avm
 * @param {string} path
 * @returns {HTMLElement}
 */
function value(avm, path) {
  switch (avm.is) {
    case "text":
      return make("span", "atom", avm.text);
    case "tag": {
      const place = make("span", "shared");
      place.dataset.tag = String(avm.tag);
      place.append(button("tag", String(avm.tag), () => reveal(place)), ...(avm.value ? [value(avm.value, path)] : []));
      return place;
    }
    case "list":
      return row("list", avm.items, avm.tail, path);
    case "term":
      return make("span", "term", make("span", "atom", avm.name), row("arguments", avm.items, null, path));
    case "record": {
      const kind = avm.kind ? [make("span", "kind", avm.kind)] : [];
      return make("span", "record", ...kind, ...avm.features.flatMap(([name, body]) => feature(name, body, path)));
    }
  }
}

/**
 * @param {string} className
 * @param {Avm[]} items
 * @param {Avm | null} tail
 * @param {string} path
 * @returns {HTMLElement}
 */
function row(className, items, tail, path) {
  const cells = items.map((item, index) => {
    const mark = index + 1 < items.length ? "," : tail ? " |" : "";
    return make("span", "item", value(item, `${path} ${index + 1}`), mark);
  });
  const element = make("span", className, ...cells, ...(tail ? [value(tail, `${path} |`)] : []));
  element.classList.toggle("stacked", element.querySelector(".name") !== null);
  return element;
}

/**
 * @param {string} name
 * @param {Avm} body
 * @param {string} outer
 * @returns {HTMLElement[]}
 */
function feature(name, body, outer) {
  const path = `${outer} ${name}`;
  const cell = make("span", "value", value(body, path));
  if (!cell.querySelector(".name")) return [make("span", "name", name), cell];
  const toggle = button("name", name, () => {
    const isFolded = toggle.ariaExpanded === "true";
    chosen.set(toggle.title, isFolded);
    fold(toggle, isFolded);
  });
  toggle.title = `<${path.trim()}>`;
  cell.dataset.gist = gist(body);
  return [toggle, cell];
}

/**
 * @param {Avm | null} avm
 * @returns {string} what stands for the value when it is folded
 */
function gist(avm) {
  if (avm?.is === "tag") return gist(avm.value);
  if (avm?.is === "list") return `⟨ ${avm.items.map(gist).join(", ")} ⟩`;
  const pred = avm?.is === "record" ? new Map(avm.features).get("pred") : undefined;
  return pred?.is === "text" ? pred.text : "…";
}
