import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { cells, file, json, langc, markdownTables, sample, texts, withReport } from "./support.js";

const AREA = "samples/area.lang";

test("markup in a literal and in the file's name stays text", async () => {
  const literals = ["'</script><b id=made>'", "'<!-- <script>'", "'{{data}} &amp; </svg>'"];
  const lines = ["main {", ...literals.map((literal) => `print ${literal};`), "return 0; };"];
  const program = file("{{scripts}} &amp;.lang", lines.join("\n"));
  await withReport([program], async (page) => {
    assert.deepEqual(await texts(page, "#listing li"), lines);
    assert.deepEqual(
      (await texts(page, "#whole-tree .caption")).filter((text) => text[0] === "'"),
      literals,
    );
    assert.equal(await page.textContent("h1"), program);
    await page.click("#last");
    assert.equal(await page.locator("#made").count(), 0);
    assert.equal(await page.locator("script").count(), 2);
  });
});

test("the page's policy allows no source of any kind", () =>
  withReport([AREA], async (page) => {
    const policy = await page.getAttribute('meta[http-equiv="Content-Security-Policy"]', "content");
    assert.match(policy, /^default-src 'none';/);
    assert.doesNotMatch(policy, /http|\*|'self'/);
  }));

test("pointing at a row lights the source and the entry", () =>
  withReport([AREA], async (page) => {
    await page.hover("#lexemes tbody tr:nth-child(6)");
    assert.deepEqual(await texts(page, "#listing .pointed"), ["w"]);
    assert.equal((await texts(page, "#identifiers .pointed td"))[3], "areaw");

    await page.hover("#identifiers tbody tr:first-child");
    assert.deepEqual(await texts(page, "#listing .kin"), ["area", "area"]);
    assert.deepEqual(await texts(page, "#lexemes .kin td:first-child"), ["2", "23"]);
  }));

test("a lexeme chosen by keyboard shows its path through the DFA", () =>
  withReport([AREA], async (page) => {
    await page.press("#lexemes", "ArrowDown");
    await page.press("#lexemes", "ArrowDown");
    assert.deepEqual(await texts(page, "#listing .chosen"), ["function"]);
    assert.deepEqual(await texts(page, "#path .on"), [..."function"]);
    assert.equal(await page.textContent("#path .result"), "lexeme f");

    const states = await texts(page, "#path .state");
    const lit = await page.$$eval("#dfa .lit", (parts) =>
      parts.map(({ dataset }) => dataset.state ?? `${dataset.from}>${dataset.to}`),
    );
    const moves = states.slice(1).map((to, index) => `${states[index]}>${to}`);
    assert.deepEqual(new Set(lit), new Set([...states, ...moves]));
  }));

test("every lexeme's path is lit and in view", () =>
  withReport(["samples/control.lang"], async (page) => {
    const astray = await page.$eval("#texts", (list) => {
      const pane = document.querySelector("#dfa .pane");
      const isInView = (state) => {
        const [inner, outer] = [state.getBoundingClientRect(), pane.getBoundingClientRect()];
        return (
          inner.left >= outer.left &&
          inner.right <= outer.right &&
          inner.top >= outer.top &&
          inner.bottom <= outer.bottom
        );
      };
      const isAstray = (option) => {
        list.selectedIndex = option.index;
        list.dispatchEvent(new Event("change"));
        const lit = [...pane.querySelectorAll(".state.lit")];
        return lit.length < 2 || !lit.every(isInView);
      };
      return [...list.options].filter(isAstray).map((option) => option.text);
    });
    assert.deepEqual(astray, []);
  }));

test("a lexical error is shown in place, and stops the later stages", () => {
  const program = "samples/errors/bad-phrase.lang";
  return withReport([program, "--lang", "ru"], async (page) => {
    const [{ message }] = json("check", program, "--lang", "ru").diagnostics;
    assert.equal(await page.textContent(".diagnostic header p"), message.replaceAll("`", ""));
    assert.equal(await page.getAttribute("#listing .error", "title"), message);
    assert.equal(await page.textContent("#path .result"), "не лексема");
    assert.ok(await page.isHidden("#player"));
    assert.match(await page.textContent("#parser .notice"), /не запускался/);
  });
});

test("an empty program has a page too", () =>
  withReport([file("empty.lang", "")], async (page) => {
    await page.click("#last");
    assert.equal(await page.textContent("#move"), "error");
  }));

test("the theme follows the system and the button, and paper is light", () =>
  withReport(
    [AREA],
    async (page) => {
      const isDark = () =>
        page.$eval("body", (body) => getComputedStyle(body).color.match(/\d+/)[0] > 128);
      assert.ok(await isDark());
      await page.emulateMedia({ media: "print" });
      assert.ok(!(await isDark()));
      await page.emulateMedia({ media: "screen" });
      await page.click("#theme");
      assert.ok(!(await isDark()));
    },
    { colorScheme: "dark" },
  ));

test("the tree can be zoomed and saved", () =>
  withReport([AREA], async (page) => {
    const width = async () => (await page.locator("#whole-tree .pane > svg").boundingBox()).width;
    const before = await width();
    await page.click('#whole-tree [title="Zoom in"]');
    assert.ok((await width()) > before);

    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save-tree")]);
    assert.match(readFileSync(await download.path(), "utf8"), /^<svg xmlns=[^]*>area<\/text>/);
  }));

test("a language of one's own has its conversion, its run and its warnings", () => {
  const lexemes = file("lexemes.txt", `${sample("pebble/lexemes.txt")}\np print\n`);
  const args = [
    "samples/pebble/fizzbuzz.pebble",
    "--definition",
    "samples/pebble",
    "--lexemes",
    lexemes,
  ];
  return withReport(args, async (page) => {
    assert.deepEqual(
      await cells(page, "#conversion table"),
      markdownTables("polish", ...args, "--steps")[0],
    );
    assert.equal(await page.textContent(".console pre >> nth=0"), langc("run", ...args));
    assert.equal(await page.textContent(".diagnostic b"), `${lexemes}: warning`);
  });
});
