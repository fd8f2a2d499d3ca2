// Runs the command in a folder of its own, and opens its pages in Chromium.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const root = fileURLToPath(new URL("../..", import.meta.url));
const command = resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "debug/st2rs");
const work = mkdtempSync(join(tmpdir(), "st2rs-browser-"));
const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
after(async () => {
  await browser.close();
  rmSync(work, { recursive: true });
});

/** @param {string} path */
export const fromRepository = (path) => readFileSync(join(root, path), "utf8");

/** @param {string} name */
export const read = (name) => readFileSync(join(work, name), "utf8");

/** @param {string} name @param {string} text */
export const write = (name, text) => writeFileSync(join(work, name), text);

const surroundings = { cwd: work, env: { ...process.env, ST2RS_CACHE_DIR: resolve(command, "../../tmp/cache") } };

/** @param {string} words */
export function st2rs(words) {
  execFileSync(command, words.split(" "), { ...surroundings, stdio: "pipe" });
}

/** @param {string} words */
export const start = (words) => spawn(command, words.split(" "), surroundings);

export async function newPage() {
  const page = await browser.newPage({ viewport: { width: 1200, height: 700 } });
  page.setDefaultTimeout(15000);
  return page;
}

/** @param {import("playwright-core").Page} page @param {string} selector */
export const textOf = async (page, selector) => (await page.locator(selector).allTextContents()).map((it) => it.trim()).join("\n");

/**
 * A test on a fresh page, which fails too if the page throws or asks for another file.
 * @param {string} name @param {string} address @param {(page: import("playwright-core").Page) => Promise<void>} body
 */
export function onPage(name, address, body) {
  test(name, async () => {
    const page = await newPage();
    /** @type {string[]} */
    const problems = [];
    page.on("pageerror", (error) => problems.push(String(error.stack)));
    page.on("request", (request) => request.isNavigationRequest() || problems.push(request.url()));
    await page.goto(`${pathToFileURL(work)}/${address}`);
    await body(page);
    await page.close();
    assert.deepEqual(problems, []);
  });
}
