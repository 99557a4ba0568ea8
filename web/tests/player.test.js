import assert from "node:assert/strict";
import { test } from "node:test";

import { file, json, langc, texts, withReport } from "./support.js";

const AREA = "samples/area.lang";

/** What the player shows, in the terms of `trace --format json`. Runs in the page. */
function shownStep(separator) {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const { action } = document.getElementById("player").dataset;
  const rule = document.getElementById("move").textContent.replace("→", "->");
  return {
    action,
    ...(action === "expand" && { rule }),
    position: all("#tape li").findIndex((cell) => cell.matches(".head")),
    stack: all("#stack li")
      .map((item) => item.textContent)
      .reverse()
      .join(separator),
  };
}

/** Steps to the end and back again, and compares every step with the trace. */
async function compareBothWays(page, { steps }, separator = "") {
  assert.equal(await page.textContent("#steps"), `${steps.length}`);
  const walk = (button) =>
    page.evaluate(`Array.from({ length: ${steps.length} }, () => {
      document.getElementById("${button}").click();
      return (${shownStep})("${separator}");
    })`);
  const start = await page.evaluate(shownStep, separator);
  assert.deepEqual(await walk("next"), steps);
  assert.deepEqual((await walk("previous")).reverse(), [start, ...steps.slice(0, -1)]);
}

const words = file(
  "words.txt",
  "Sum -> Term Rest\nRest -> plus Term Rest | ε\nTerm -> one | open Sum close",
);
for (const [name, args, separator] of [
  ["a correct program", [AREA]],
  ["a wrong program", ["samples/errors/unexpected-lexeme.lang"]],
  ["a tape in the user's grammar", ["--grammar", words, "--tape", "one plus open one close"], " "],
]) {
  test(`both runs of ${name} match the trace, forward and back`, () =>
    withReport(args, async (page) => {
      await compareBothWays(page, json("trace", ...args), separator);
      await page.click("#search");
      await compareBothWays(page, json("trace", ...args, "--backtrack"), separator);
    }));
}

test("keys and the slider move the player", () =>
  withReport([AREA], async (page) => {
    const { steps } = json("trace", AREA);
    const expectStep = async (step) =>
      assert.deepEqual(await page.evaluate(shownStep, ""), steps[step - 1]);
    await page.click('nav a[href="#parser"]');
    const keys = { ArrowRight: 1, "Shift+ArrowRight": 11, ArrowLeft: 10, End: steps.length };
    for (const [key, step] of Object.entries(keys)) {
      await page.keyboard.press(key);
      await expectStep(step);
    }
    await page.fill("#slider", "20");
    await expectStep(20);
    await page.press("#slider", "ArrowRight");
    await expectStep(21);
    await page.keyboard.press("Home");
    assert.deepEqual(await texts(page, "#stack li"), ["S", "$"]);
  }));

test("the player fills the screen, and keeps its keys there", () =>
  withReport([AREA], async (page) => {
    await page.click("#full-screen");
    await page.waitForSelector("#parser:fullscreen");
    await page.keyboard.press("ArrowRight");
    assert.equal(await page.textContent("#move"), "S → CS");
    assert.ok((await page.locator("#player").boundingBox()).height > 600);
  }));

test("Space plays and pauses", () =>
  withReport([AREA], async (page) => {
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.click('nav a[href="#parser"]');
    for (const step of ["3", "3", "6"]) {
      await page.keyboard.press("Space");
      await page.clock.runFor(2000);
      assert.equal(await page.textContent("#step"), step);
    }
  }));

test("the tree grows into the parse tree, and a backtrack cuts it back", () =>
  withReport([AREA], async (page) => {
    const symbols = async () => (await texts(page, "#nodes text:not(.caption)")).sort();
    assert.deepEqual(await symbols(), ["S"]);
    await page.click("#last");
    assert.deepEqual(
      await symbols(),
      json("tree", AREA)
        .nodes.map((node) => node.symbol)
        .sort(),
    );

    await page.click("#search");
    const { steps } = json("trace", AREA, "--backtrack");
    const backtrack = steps.findIndex((step) => step.action === "backtrack") + 1;
    await page.fill("#slider", `${backtrack}`);
    const afterBacktrack = await symbols();
    const row = langc("trace", AREA, "--backtrack", "--format", "csv").split("\r\n")[backtrack + 1];
    assert.equal(
      (await page.textContent("#branch")).split(".").at(-1),
      row.match(/(\d)"?,backtrack/)[1],
    );
    assert.ok(row.includes(await page.textContent("#remark")));

    const { position, stack } = steps[backtrack - 1];
    const firstVisit =
      steps.findIndex((step) => step.position === position && step.stack === stack) + 1;
    assert.ok(firstVisit < backtrack);
    await page.fill("#slider", `${firstVisit}`);
    assert.deepEqual(await symbols(), afterBacktrack);
  }));

test("a run that is cut says so, and is right as far as it goes", () => {
  const program = file("long.lang", `main {\n${"print 1;\n".repeat(1000)}return 0; };`);
  return withReport([program], async (page) => {
    assert.match(await page.textContent("#parser .notice"), /left out/);
    await page.click("#last");
    const step = Number(await page.textContent("#step"));
    assert.deepEqual(await page.evaluate(shownStep, ""), json("trace", program).steps[step - 1]);
  });
});
