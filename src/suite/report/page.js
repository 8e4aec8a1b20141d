// Filters the items of a report by text, by result, and by the phenomenon that was clicked.

const search = /** @type {HTMLInputElement} */ (document.getElementById("search"));
const mark = /** @type {HTMLSelectElement} */ (document.getElementById("mark"));
const phenomenon = /** @type {HTMLButtonElement} */ (document.getElementById("phenomenon"));
const count = /** @type {HTMLOutputElement} */ (document.getElementById("count"));

const items = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("tr[data-marks]"))].map((line) => ({
  line,
  text: (line.textContent ?? "").toLowerCase(),
  marks: (line.dataset.marks ?? "").split(" "),
  rows: (line.dataset.rows ?? "").split(" "),
}));

/** @returns {void} */
function filter() {
  const words = search.value.toLowerCase().split(/\s+/);
  for (const { line, text, marks, rows } of items) {
    const wanted = (!mark.value || marks.includes(mark.value)) && (phenomenon.hidden || rows.includes(phenomenon.value));
    line.hidden = !(wanted && words.every((word) => text.includes(word)));
  }
  count.value = `${items.filter(({ line }) => !line.hidden).length} of ${items.length}`;
}

for (const option of [...mark.options]) {
  if (option.value && !items.some(({ marks }) => marks.includes(option.value))) option.remove();
}
for (const button of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("button[data-row]"))) {
  button.addEventListener("click", () => {
    Object.assign(phenomenon, { hidden: false, value: button.dataset.row, textContent: `${button.textContent} ×` });
    filter();
    document.getElementById("items")?.scrollIntoView();
  });
}
phenomenon.addEventListener("click", () => {
  phenomenon.hidden = true;
  filter();
});
search.addEventListener("input", filter);
mark.addEventListener("change", filter);
filter();
