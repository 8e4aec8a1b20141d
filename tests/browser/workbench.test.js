// Drives the workbench as a user would.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { folder, launch, serve, shows, watchedPage } from "./harness.js";

const fixture = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const GRAMMAR = fixture("birds.ud");
const INTO_LATIN = "-g birds.ud --from birds --to la --target-grammar latin.txt -t pairs.txt".split(" ");
// The endings keep them out of the grammar of the folder.
const TRANSFER = { "latin.txt": fixture("latin.ud"), "pairs.txt": fixture("pairs.ud") };
const SUITE = `
- phenomenon: Agreement
  good: [owls hoot]
  bad: [owls hoots]
- phenomenon: Order
  good: [hoot owls, bats hoot]
`;

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

/** Runs a test on a page of its own server, and fails it on any error or foreign request. */
function scenario(name, state, body, args = ["-g", "."]) {
  test(name, async (context) => {
    const files = folder({ "birds.ud": GRAMMAR, "birds.yaml": SUITE, ...TRANSFER });
    const server = await serve([...args, "--timeout", "60"], files.path);
    context.after(() => [server.stop(), files.remove()]);
    const { page, faults } = await watchedPage(browser, `${server.url}#${new URLSearchParams(state)}`);
    await body(page, files);
    await page.close();
    assert.deepEqual(faults, []);
  });
}

scenario("the keyboard leads from a sentence through its readings and nodes to the source", {}, async (page) => {
  await page.locator("#sentence:focus").waitFor();
  await page.keyboard.type("bats hoot\n");
  await shows(page, "#reading-title", "Reading 1 of 2");
  const first = await page.textContent("#meaning");
  while (!(await page.locator("#tree :focus").count())) await page.keyboard.press("Tab");
  await page.keyboard.press("]");
  await shows(page, "#reading-title", "Reading 2 of 2");
  assert.notEqual(await page.textContent("#meaning"), first);
  await shows(page, "#differences", /birds.ud:24.*birds.ud:25/s);
  await page.keyboard.press("ArrowDown");
  await shows(page, "#node-title", "np bats");
  await page.keyboard.press("ArrowRight");
  await shows(page, "#node-title", "vp hoot");
  await page.keyboard.press("Enter");
  await shows(page, "#source .marked", "vp -> v");
  await page.keyboard.press("Escape");
  await page.waitForURL((url) => !url.hash.includes("file="));
  await page.keyboard.press("/");
  assert.equal(await page.locator("#sentence:focus").count(), 1);
});

scenario("the URL holds the state", { q: "bats hoot", reading: "2", node: "1" }, async (page) => {
  await shows(page, "#reading-title", "Reading 2 of 2");
  await shows(page, "#node-title", "np bats");
  await page.click("#paraphrases >> text=bats call");
  await shows(page, "#node-title", "s bats call");
  await page.reload();
  await shows(page, "#node-title", "s bats call");
  await page.goBack();
  await shows(page, "#node-title", "np bats");
  assert.equal(await page.inputValue("#sentence"), "bats hoot");
});

scenario("shared values light up together, and parts fold", { q: "owls hoot" }, async (page) => {
  await page.getByRole("option", { name: "vp: hoot" }).click();
  await page.locator("#matrix .tag").last().hover();
  assert.equal(await page.locator("#matrix .shared.lit").count(), 2);
  const owl = page.locator("#matrix .atom", { hasText: "owl" });
  await page.locator("#matrix button.name", { hasText: "sem" }).click();
  assert.equal(await owl.isVisible(), false);
  await page.locator("#matrix .tag").last().click();
  assert.equal(await owl.isVisible(), true);
});

scenario("a large value deep in a matrix starts folded", {}, async (page, files) => {
  const many = [..."abcdefghijklm"].map((name) => `${name}: ${name}${name}`).join(", ");
  files.write("more.ud", `# Lexicon\ncrows np <* sem> = [pred: crow, ${many}]\n`);
  await page.fill("#sentence", "crows hoot");
  await page.keyboard.press("Enter");
  await shows(page, "#matrix .atom", "mm");
  files.write("more.ud", `# Lexicon\ncrows np <* sem of> = [pred: crow, ${many}]\n`);
  await page.locator("#matrix .folded[data-gist=crow]").waitFor();
  assert.equal(await page.locator("#meaning .folded").count(), 0);
  await page.getByTitle("<sem agent of>").click();
  await shows(page, "#matrix .atom", "mm");
});

scenario("trees and matrices download", { q: "owls hoot" }, async (page) => {
  for (const [label, name, content] of [
    ["tree as SVG", "tree.svg", /^<svg .*>owls<\/text>/s],
    ["matrix as LaTeX", "structure.tex", /\\avm\{.*pred & owl/s],
  ]) {
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByLabel(label).click()]);
    assert.equal(download.suggestedFilename(), name);
    assert.match(readFileSync(await download.path(), "utf8"), content);
  }
});

scenario("a failure is explained, and the page follows the files", { q: "owls hoots" }, async (page, files) => {
  await shows(page, "#explanation", /pl.*sg|sg.*pl/s);
  files.write("birds.ud", GRAMMAR.replace("!Number(sg)", ""));
  await shows(page, "#reading-title", "Reading 1 of 1");
  files.write("birds.ud", GRAMMAR.replace("!Number(sg)", "!Nmuber(sg)"));
  await shows(page, "#diagnostics.broken", "Nmuber");
  assert.equal(await page.isVisible("#tree svg"), true);
  await page.locator("#diagnostics li", { hasText: "Nmuber" }).getByRole("button").first().click();
  await shows(page, "#source .marked", "!Nmuber(sg)");
});

scenario("markup in a sentence or a grammar stays text", { q: "<b>crows</b> hoot" }, async (page) => {
  await shows(page, "#tree", "<b>crows</b>");
  await shows(page, "#meaning", "<img src=x>");
  await shows(page, "#paraphrases", "<b>crows</b> call");
  await page.fill("#sentence", "<img> hoot");
  await page.keyboard.press("Enter");
  await shows(page, "#failure-title", "img");
  assert.equal(await page.locator("b, img").count(), 0);
});

scenario("a suite shows its coverage, and leads to its items", {}, async (page) => {
  await shows(page, "#grammar", ".");
  await page.click("text=Suites");
  await page.click("#suite-form button");
  await shows(page, "#coverage h2", "4 items: 3 as expected, 1 failed");
  assert.match(await page.locator("tr", { hasText: "Order" }).textContent(), /1\/2/);
  await page.click("tr >> text=Order");
  assert.deepEqual(await page.locator(".items button").allTextContents(), ["hoot owls", "bats hoot"]);
  await page.click(".items >> text=hoot owls");
  await shows(page, "#failure-title", "No reading");
});

scenario(
  "translations follow the transfer rules",
  { q: "bats hoot" },
  async (page, files) => {
    await shows(page, "#translations", /transfer failed.*(bat|club)/);
    files.write("pairs.txt", `${fixture("pairs.ud")}bat <-> vespertilio\n`);
    await shows(page, "#translations", "vespertiliones ululant");
  },
  INTO_LATIN,
);

scenario(
  "German has paradigms and paraphrases",
  { view: "word", word: "schlief" },
  async (page) => {
    await shows(page, "#paradigms h2", "schlafen");
    await shows(page, ".form", "geschlafen");
    await shows(page, ".form[aria-pressed=true]", "schlief");
    await page.click("nav >> text=Sentence");
    await page.keyboard.type("Der Hund schlief.\n");
    await shows(page, "#paraphrases", "Der Hund schlief.");
  },
  ["-g", "de"],
);
