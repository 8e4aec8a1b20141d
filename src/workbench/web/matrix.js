// Draws an attribute-value matrix. Attributes fold, and all the places of a shared value light up together.

/** @import { Avm } from "./types.js" */

import { all, button, make } from "./dom.js";

/**
 * The paths that the user has folded. They hold for every matrix, so that they stay as one moves through a tree.
 * @type {Set<string>}
 */
const folded = new Set();

/**
 * @param {Avm} avm
 * @returns {HTMLElement}
 */
export function matrix(avm) {
  const root = make("div", "avm", value(avm, ""));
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
    for (const element of [place, ...folds(place)]) element.classList.add("lit");
  }
}

/**
 * @param {Element} element
 * @returns {Element[]} the folded values that it lies in
 */
function folds(element) {
  const fold = element.parentElement?.closest(".folded");
  return fold ? [fold, ...folds(fold)] : [];
}

/**
 * Unfolds the place where a shared value is written out, and scrolls to it.
 * @param {HTMLElement} from
 * @returns {void}
 */
function reveal(from) {
  const first = from.closest(".avm")?.querySelector(`[data-tag="${from.dataset.tag}"]`);
  for (const fold of first ? folds(first) : []) /** @type {HTMLElement} */ (fold.previousElementSibling).click();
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
 * @param {string} above
 * @returns {HTMLElement[]}
 */
function feature(name, body, above) {
  const path = `${above} ${name}`;
  const cell = make("span", "value", value(body, path));
  if (!cell.querySelector(".name")) return [make("span", "name", name), cell];
  const toggle = button("name", name, () => {
    if (!folded.delete(path)) folded.add(path);
    update();
  });
  const update = () => toggle.setAttribute("aria-expanded", String(!cell.classList.toggle("folded", folded.has(path))));
  toggle.title = `<${path.trim()}>`;
  update();
  return [toggle, cell];
}
