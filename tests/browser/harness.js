// Starts the binary and a browser that can reach nothing but loopback and files.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

export const binary = resolve(process.env.AMBIGRAM ?? "target/debug/ambigram");

export function launch() {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-gpu",
      "--disable-quic",
      "--disable-sync",
      "--no-first-run",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}

/** A temporary folder with these files. */
export function folder(files) {
  const path = mkdtempSync(join(tmpdir(), "ambigram-"));
  const write = (name, text) => writeFileSync(join(path, name), text);
  for (const [name, text] of Object.entries(files)) write(name, text);
  return { path, write, remove: () => rmSync(path, { recursive: true }) };
}

/** Runs `ambigram serve` on a free port. */
export async function serve(args, cwd) {
  const child = spawn(binary, ["serve", "--port", "0", ...args], { cwd, stdio: ["ignore", "pipe", "inherit"] });
  const [line] = await Promise.race([once(createInterface(child.stdout), "line"), once(child, "exit")]);
  return { url: /http:\S+/.exec(line)[0], stop: () => child.kill() };
}

/** A page, and the errors and foreign requests that it makes. */
export async function watchedPage(browser, url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, ...options });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => request.url().startsWith(url.split("#")[0]) || faults.push(request.url()));
  await page.goto(url);
  return { page, faults };
}

/** Waits until an element that the selector finds shows this text. */
export function shows(page, selector, text) {
  return page.locator(selector, { hasText: text }).first().waitFor();
}
