// Goes online to a served program, as an engineer at a machine would.

import assert from "node:assert/strict";
import { once } from "node:events";
import { request } from "node:http";
import { test } from "node:test";
import { fromRepository, newPage, start, textOf, write } from "./reports.mjs";

/** @typedef {import("playwright-core").Page} Page */

write("starter.xml", fromRepository("examples/drawings/star-delta.xml"));
write("line.st", fromRepository("tests/browser/line.st"));

/** @param {import("node:test").TestContext} context @param {string} words */
async function serve(context, words) {
  const process = start(`serve ${words} --web 0 --watchdog 1m`);
  context.after(() => process.kill());
  let log = "";
  const [closed, found] = [once(process, "close"), /** @returns {string | undefined} */ () => log.match(/http:\S+(?=\n)/)?.[0]];
  process.stderr.on("data", (text) => (log += text));
  while (!found()) assert.ok(await Promise.race([once(process.stderr, "data"), closed.then(() => false)]), log);
  const url = new URL(String(found()));
  /** @param {string} path @param {{body?: object, headers?: Record<string, string>}} [options] @returns {Promise<[number, string]>} */
  const ask = async (path, { body, headers } = {}) => {
    const sent = request(new URL(path, url), { method: body ? "POST" : "GET", headers }).end(JSON.stringify(body));
    const [response] = await once(sent, "response");
    return [response.statusCode, (await response.toArray()).join("")];
  };
  const state = async () => JSON.parse((await ask(`view${url.search}`))[1]);
  const names = JSON.parse((await ask(`outline${url.search}`))[1]).variables.map((/** @type {{name: string}} */ it) => it.name);
  /** Its value in a view that is still to be taken. @param {string} name */
  const valueOf = async (name) => {
    for (const first = (await state()).state.view; (await state()).state.view < first + 3; ) await new Promise((resume) => setTimeout(resume, 20));
    return (await state()).changes[names.indexOf(name)][1];
  };
  await valueOf(names[0]);
  /** @param {object} body */
  const order = (body) => ask(`order${url.search}`, { body });
  return { url, ask, state, valueOf, order, end: async () => (process.kill(), [(await closed)[0], log]) };
}

/** @param {Page} page @param {string} selector @param {string | RegExp} text */
const waitFor = (page, selector, text) => page.locator(selector, { hasText: text }).first().waitFor();

/** @param {Page} page @param {string} button @param {string} name @param {string} [value] */
async function order(page, button, name, value = "") {
  await page.getByRole("button", { name, exact: true }).click();
  await page.getByLabel("New value").fill(value);
  await page.getByRole("button", { name: button, exact: true }).click();
}

test("a forced button starts the motor, and a chart and a fault show", async (context) => {
  const plc = await serve(context, "starter.xml line.st --allow-forcing");
  const page = await newPage();
  /** @type {string[]} */
  const problems = [];
  page.on("pageerror", (error) => problems.push(String(error.stack)));
  await page.goto(String(plc.url));
  const pictures = process.env.SCREENSHOTS;
  const capture = async (/** @type {string} */ name) => pictures && page.screenshot({ path: `${pictures}/${name}.png` });

  await page.getByLabel("POU").selectOption("main");
  await order(page, "Force", "starter.healthy", "TRUE");
  await waitFor(page, "g.contact.on.forced", "healthy");
  assert.equal(await page.locator("g.coil.on").count(), 0);
  const litWires = await page.locator("path.on").count();
  await page.locator("g.contact", { hasText: "start" }).click();
  await page.getByRole("button", { name: "Force", exact: true }).click();
  await waitFor(page, "g.coil.on", "line");
  assert.ok((await page.locator("path.on").count()) > litWires);
  await waitFor(page, "#forced", "starter.start = TRUE");
  await page.getByRole("button", { name: "Release", exact: true }).click();
  await waitFor(page, "g.contact:not(.on):not(.forced)", "start");
  assert.deepEqual([await plc.valueOf("starter.start"), await plc.valueOf("starter.line")], ["FALSE", "TRUE"]);
  await page.getByLabel("Find variables").fill("starter");
  await page.getByLabel("Trend of starter.run_up.ET").check();
  await waitFor(page, "#trend", /starter.run_up.ET: T#.* to T#[23]s/);
  await capture("ladder");
  await page.getByRole("button", { name: "Release all" }).click();
  await waitFor(page, "g.coil:not(.on)", "line");
  await page.locator("#forces").waitFor({ state: "hidden" });

  await page.getByLabel("POU").selectOption("Meter");
  await waitFor(page, ".line", "doubled10 := 2 * flow5;");
  await page.getByLabel("Instance").selectOption("filler.meters[2]");
  await waitFor(page, ".line", "doubled16 := 2 * flow8;");
  await waitFor(page, ".line", /Probe := flow;/);

  await page.getByLabel("POU").selectOption("line");
  await page.getByLabel("Find variables").fill("filler");
  await waitFor(page, "g.step.on", "Waiting");
  await order(page, "Write once", "filler.go", "TRUE");
  await waitFor(page, "g.step.on", "Filling");
  await waitFor(page, "td", "<img src=x");
  assert.equal(await page.locator("img, main b").count(), 0);
  await order(page, "Write once", "filler.parts", "many");
  await waitFor(page, "#refusal", "many");
  await capture("chart");

  await page.getByLabel("POU").selectOption("main");
  await order(page, "Write once", "filler.parts", "0");
  await waitFor(page, "#stop", /line.st:30.*division-by-zero/);
  assert.equal(await textOf(page, ".faulty"), "share25 := 100 / parts0;");
  await capture("fault");
  const [status, log] = await plc.end();
  await waitFor(page, "#state", "No connection");
  assert.equal(status, 3);
  for (const line of ["forced starter.start to TRUE", "released starter.start", "released all 1 forces", "wrote 0 to filler.parts"]) assert.ok(log.includes(line), log);
  assert.deepEqual(problems, []);
});

test("a force holds against the program, and no stranger can write", async (context) => {
  const plc = await serve(context, "starter.xml line.st --allow-forcing");
  assert.deepEqual((await plc.state()).state.forces, []);
  for (const [variable, value] of [["filler.scans", "-7"], ["filler.slots[1,2]", "2.5"], ["filler.state", "Busy"], ["filler.note", "'a'"], ["starter.star", "TRUE"]]) {
    assert.deepEqual(await plc.order({ do: "force", variable, value }), [200, "{}"]);
    assert.equal(await plc.valueOf(variable), value);
  }
  assert.equal(await plc.valueOf("filler.slots[0,2]"), "0.0");
  await plc.order({ do: "release-all" });
  assert.ok(Number(await plc.valueOf("filler.scans")) > -7);
  assert.deepEqual(await plc.order({ do: "force", variable: "filler.Waiting.X", value: "FALSE" }), [400, "this cannot be written"]);

  const [body, path] = [{ do: "write", variable: "filler.parts", value: "5" }, `order${plc.url.search}`];
  const rebound = `plant.example:${plc.url.port}`;
  const answers = await Promise.all([
    plc.ask("order", { body }),
    plc.ask(`order?token=${"0".repeat(32)}`, { body }),
    plc.ask(path.slice(0, -1), { body }),
    plc.ask(path, { body, headers: { origin: "http://127.0.0.1:1" } }),
    plc.ask(path, { body, headers: { origin: "null" } }),
    plc.ask(path, { body, headers: { host: rebound, origin: `http://${rebound}` } }),
    ...["/", "outline", "view"].map((it) => plc.ask(it)),
  ]);
  assert.deepEqual(answers.map(([status]) => status), Array(9).fill(403));
  assert.equal((await plc.ask(path, { body: { ...body, padding: " ".repeat(66000) } }))[0], 413);
  assert.equal(await plc.valueOf("filler.parts"), "4");
  assert.equal((await plc.end())[0], 0);
});

test("without --allow-forcing, nothing can be written", async (context) => {
  const plc = await serve(context, "starter.xml line.st");
  for (const verb of ["write", "force"]) assert.equal((await plc.order({ do: verb, variable: "filler.parts", value: "5" }))[0], 403);
  assert.equal(await plc.valueOf("filler.parts"), "4");
});

test("a listing's operands can be watched and forced", async (context) => {
  write("lamp.awl", "OB 1\n:U E 1.0\n:= A 4.0\n:BE\n");
  const plc = await serve(context, "lamp.awl --allow-forcing");
  await plc.order({ do: "force", variable: "E1.0", value: "TRUE" });
  assert.equal(await plc.valueOf("A4.0"), "TRUE");
  await plc.order({ do: "release", variable: "E1.0" });
  assert.equal(await plc.valueOf("A4.0"), "FALSE");
});
