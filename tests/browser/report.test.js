// Opens the HTML report of `ambigram test` from a file, and filters its items.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { binary, folder, launch, watchedPage } from "./harness.js";

const SUITE = `
- phenomenon: Agreement
  good: [owls hoot, bats hoots]
- phenomenon: Names
  good: [<b>crows</b> hoot, <img src=x> hoot]
`;

test("the report needs no other file, and filters by result, phenomenon and text", async (context) => {
  const [files, browser] = [folder({ "birds.yaml": SUITE }), await launch()];
  context.after(() => browser.close().then(files.remove));
  const grammar = fileURLToPath(new URL("birds.ud", import.meta.url));
  assert.equal(spawnSync(binary, ["test", "birds.yaml", "-g", grammar, "-o", "r.html"], { cwd: files.path }).status, 1);
  const { page, faults } = await watchedPage(browser, pathToFileURL(join(files.path, "r.html")).href);
  const shown = () => page.locator(".items td:first-child:visible").evaluateAll((cells) => cells.map((cell) => cell.firstChild.data));

  assert.equal((await shown()).length, 4);
  await page.selectOption("#mark", "failed");
  assert.deepEqual(await shown(), ["bats hoots", "<img src=x> hoot"]);
  await page.click("button:text('Names')");
  assert.deepEqual(await shown(), ["<img src=x> hoot"]);
  await page.click("#phenomenon");
  await page.fill("#search", "BATS");
  assert.deepEqual(await shown(), ["bats hoots"]);
  assert.equal(await page.textContent("#count"), "1 of 4");
  assert.deepEqual(faults, []);
});
