// What is shown lives in the URL's fragment, so that reloading, going back and sharing a link all work.

const BLANK = {
  view: "",
  q: "",
  start: "",
  reading: "",
  node: "",
  word: "",
  suite: "",
  only: "",
  row: "",
  file: "",
  lines: "",
};

/** @typedef {typeof BLANK} State */

/** @returns {State} */
export function state() {
  return { ...BLANK, ...Object.fromEntries(new URLSearchParams(location.hash.slice(1))) };
}

/**
 * Changes the state and has the page drawn again. A small step replaces the entry in the history.
 * @param {Partial<State>} changes
 * @param {"push" | "replace"} [how]
 * @returns {void}
 */
export function go(changes, how = "push") {
  const hash = `#${new URLSearchParams(Object.entries({ ...state(), ...changes }).filter(([, value]) => value))}`;
  history[how === "push" && hash !== location.hash ? "pushState" : "replaceState"](null, "", hash);
  dispatchEvent(new Event("hashchange"));
}

/**
 * @param {string} sentence
 * @param {string} start
 * @returns {void}
 */
export function parse(sentence, start) {
  go({ view: "", q: sentence, start, reading: "", node: "" });
}
