// The workbench's views of a program, against the command line.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

import {
  cells,
  choose,
  editorText,
  file,
  json,
  langc,
  markdownTables,
  root,
  sample,
  settled,
  shownTables,
  texts,
  withWorkbench,
} from "./support.js";

const plain = (message) => message.replaceAll("`", "");

for (const lang of ["en", "ru"]) {
  test(`every wrong sample gets the command line's diagnostics, in ${lang}`, () =>
    withWorkbench(
      { view: "tree" },
      async (page) => {
        const names = readdirSync(`${root}/samples/errors`).filter((name) =>
          name.endsWith(".lang"),
        );
        assert.ok(names.length > 20);
        for (const name of names) {
          await page.press(".cm-content", "ControlOrMeta+a");
          await page.keyboard.insertText(sample(`errors/${name}`));
          await page.waitForSelector("#problems:not([inert])");
          const { diagnostics } = json(
            "check",
            `samples/errors/${name}`,
            "--keep-going",
            "--lang",
            lang,
          );
          assert.deepEqual(
            await texts(page, "#problems header p"),
            diagnostics.map(({ message }) => plain(message)),
          );
          assert.deepEqual(
            await texts(page, "#problems .link"),
            diagnostics.flatMap(({ line, column, code }) => [`${line}:${column}`, code]),
          );
        }
      },
      { locale: lang },
    ));
}

test("each stage of a program is the command line's", () =>
  withWorkbench({ program: sample("control.lang") }, async (page) => {
    const control = "samples/control.lang";
    const [lexemes, identifiers] = markdownTables("lex", control);
    assert.deepEqual(await shownTables(page), [
      lexemes.map((row) => [0, 1, 5, 2, 3, 4].map((at) => row[at])),
      identifiers,
    ]);
    await choose(page, "views", "parser");
    assert.equal(await page.textContent("#steps"), `${json("trace", control).steps.length}`);
    await choose(page, "views", "tree");
    assert.equal(
      await page.locator("#whole-tree rect:is(.terminal, .nonterminal)").count(),
      json("tree", control).nodes.length,
    );
    await choose(page, "views", "polish");
    assert.deepEqual(await cells(page, "#statements table"), markdownTables("polish", control)[0]);
    assert.deepEqual(
      await cells(page, "#conversion table"),
      markdownTables("polish", control, "--steps")[0],
    );
    await choose(page, "views", "run");
    assert.equal(await page.textContent("#stage pre >> nth=0"), langc("run", control));
  }));

test("marks and fixes land on their characters, past an emoji", () =>
  withWorkbench(
    { program: "main { declare integer total; print '😀' + \"я\"; return 0; };" },
    async (page) => {
      assert.deepEqual(await texts(page, ".cm-lintRange"), ['"я"']);
      await page.waitForSelector(".is-literal");
      assert.deepEqual(await texts(page, ".is-literal"), ["'😀'", "0"]);
      await page.click("#problems .fix");
      await settled(page);
      assert.equal(
        await editorText(page),
        "main { declare integer total; print '😀' + 'я'; return 0; };",
      );
      assert.equal(await page.textContent("#problems .result"), "no errors");
    },
  ));

test("the cursor, the tables, the DFA, the tree and the player point at one lexeme", () =>
  withWorkbench({ program: sample("area.lang") }, async (page) => {
    await page.click(".cm-line:nth-child(3) .is-keyword");
    assert.deepEqual((await texts(page, "#lexemes .chosen td")).slice(1, 4), ["r", "return", "3"]);
    await page.click("#identifiers tbody tr:nth-child(3)");
    assert.deepEqual(await texts(page, ".is-pointed"), ["h"]);
    await choose(page, "views", "lexer");
    assert.deepEqual(await texts(page, "#path .on"), [..."return"]);
    await choose(page, "views", "tree");
    assert.deepEqual(await texts(page, "#whole-tree .chosen + text"), ["r"]);
    await choose(page, "views", "polish");
    assert.deepEqual(await texts(page, "#polish .chosen td:first-child"), ["3", "3"]);
    await choose(page, "views", "parser");
    await page.fill("#slider", "40");
    assert.deepEqual(await texts(page, ".is-pointed"), await texts(page, "#tape .head small"));

    // The player keeps its step, and leaves the editor its keys.
    await page.press(".cm-content", "ControlOrMeta+End");
    await page.keyboard.press("Space");
    await settled(page);
    assert.equal(await editorText(page), `${sample("area.lang")} `);
    assert.equal(await page.textContent("#step"), "40");
  }));

test("a name is described, found and renamed, also in a broken program", () => {
  const program = "main { declare integer total; declare integer x; print '😀' ?; return x; };";
  return withWorkbench({ program }, async (page) => {
    await page.click(".is-name >> nth=2");
    await page.waitForSelector(".is-same");
    assert.deepEqual(await texts(page, ".is-same"), ["x", "x"]);
    await page.hover(".is-name >> nth=0");
    assert.equal(await page.textContent(".symbol p >> nth=0"), "variable total: integer");

    await page.keyboard.press("F12");
    await page.waitForSelector("#lexemes .chosen td:text-is('8')");
    await page.keyboard.press("F2");
    await page.fill("dialog input", "totals");
    await page.keyboard.press("Enter");
    assert.match(await page.textContent(".refusal:not(:empty)"), /is cut to total/);
    await page.fill("dialog input", "sum");
    await page.keyboard.press("Enter");
    await page.waitForSelector("dialog", { state: "detached" });
    assert.equal(await editorText(page), program.replaceAll(" x", " sum"));
  });
});

test("every mistake is shown at once, and one click mends what langc fix does", () => {
  const program = 'main {\n  int n = 2\n  print "я";\n  return m;\n};\n';
  return withWorkbench({ program }, async (page) => {
    const path = file("all.lang", program);
    const { diagnostics } = json("check", path, "--keep-going");
    assert.equal(new Set(diagnostics.map(({ phase }) => phase)).size, 3);
    assert.equal(await page.locator("#problems .diagnostic").count(), diagnostics.length);
    await page.click("text=Fix all");
    await page.waitForSelector(".fix-all", { state: "detached" });
    langc("fix", path);
    assert.equal(await editorText(page), readFileSync(path, "utf8"));
    await page.keyboard.press("ControlOrMeta+z");
    assert.equal(await editorText(page), program);
  });
});

test("a program in another language is said to be one, and is not mended at once", () => {
  const program = "let a = 1; // one\nlet b = 2; // two\nwhile (a < b) { a = a + 1; }\n";
  return withWorkbench({ program }, async (page) => {
    assert.match(await page.textContent("#problems .diagnostic"), /another language/);
    assert.ok((await page.locator("#problems .fix").count()) > 1);
    assert.equal(await page.locator(".fix-all").count(), 0);
  });
});

test("every example opens with its result", () =>
  withWorkbench(null, async (page) => {
    await page.click("text=Examples");
    const titles = await texts(page, ".menu:popover-open button");
    await page.keyboard.press("Escape");
    for (const title of titles) {
      await page.click("text=Examples");
      await page.click(`.menu button:text-is("${title}")`);
      await settled(page);
      assert.ok(await page.isHidden("#trouble"), title);
      assert.ok(await page.isVisible("#stage .card:not([hidden]) >> nth=0"), title);
      assert.equal(
        await page.isVisible("#problems .error >> nth=0"),
        /^Mistakes|a log$/.test(title),
        title,
      );
    }
  }));
