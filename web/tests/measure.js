// Prints the figures that docs/workbench.md gives. It asserts nothing about them.

import { test } from "node:test";

import { settled, withWorkbench } from "./support.js";

function summary(times) {
  const sorted = times.toSorted((one, other) => one - other).map(Math.round);
  return `median ${sorted[sorted.length >> 1]} ms, slowest ${sorted.at(-1)} ms of ${times.length}`;
}

/** When the latest check began, and how long it was until its diagnostics were on the page. */
function lastCheck(page) {
  return page.evaluate(() => performance.getEntriesByName("diagnostics")[0].toJSON());
}

test("from opening the file to the first diagnostics", async () => {
  const times = [];
  while (times.length < 11)
    await withWorkbench(null, async (page) => {
      const { startTime, duration } = await lastCheck(page);
      times.push(startTime + duration);
    });
  console.log(summary(times));
});

test("from a keystroke to its diagnostics, on 1,000 lines", () => {
  const body = "    x = (x + 12) * 3 - x / 7;\n".repeat(996);
  const program = `main {\n    declare integer x;\n${body}    return x;\n};`;
  return withWorkbench({ program }, async (page) => {
    const times = [];
    await page.press(".cm-content", "ControlOrMeta+End");
    await page.keyboard.press("ArrowUp");
    await page.keyboard.press("End");
    for (const key of [..." print x + 1; return (x * 2) - x;"]) {
      await page.keyboard.type(key);
      await settled(page);
      times.push((await lastCheck(page)).duration);
    }
    console.log(summary(times));
  });
});
