// What the workbench shows is what the command line prints.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";

import {
  cells,
  choose,
  editorText,
  file,
  json,
  langc,
  retype,
  root,
  sample,
  settled,
  texts,
  withWorkbench,
} from "./support.js";

const plain = (message) => message.replaceAll("`", "");

/** The bodies of the tables that a command prints in Markdown. */
function markdownTables(...args) {
  const tables = langc(...args, "--format", "markdown").match(/^\|.*(\n\|.*)*/gm);
  const row = (line) =>
    line
      .slice(2, -2)
      .split(" | ")
      .map((cell) => cell.replace(/\\(.)/g, "$1"));
  return tables.map((table) => table.split("\n").slice(2).map(row));
}

async function shownTables(page) {
  const count = await page.locator("#stage table").count();
  return Promise.all(
    Array.from({ length: count }, (_, at) => cells(page, `#stage table >> nth=${at}`)),
  );
}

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
          const { diagnostics } = json("check", `samples/errors/${name}`, "--lang", lang);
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

test("the cursor, the tables, the DFA and the player point at one lexeme", () =>
  withWorkbench({ program: sample("area.lang") }, async (page) => {
    await page.click(".cm-line:nth-child(3) .is-keyword");
    assert.deepEqual((await texts(page, "#lexemes .chosen td")).slice(1, 4), ["r", "return", "3"]);
    await page.click("#identifiers tbody tr:nth-child(3)");
    assert.deepEqual(await texts(page, ".is-pointed"), ["h"]);
    await choose(page, "views", "lexer");
    assert.deepEqual(await texts(page, "#path .on"), [..."return"]);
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

test("an edit of the language's files changes the program's colours, tables and trace", () => {
  const work = {
    mode: "language",
    document: "lexemes",
    view: "tables",
    program: "(()) ; note",
    grammar: "S -> (S)S | ε",
  };
  return withWorkbench(work, async (page) => {
    await retype(page, "( \\(\n) \\)\n%skip [ ]+|;.*\n");
    assert.deepEqual(await texts(page, "#lexemes td:nth-child(2)"), [..."(())"]);
    await choose(page, "documents", "program");
    assert.deepEqual(await texts(page, ".is-comment"), ["; note"]);
    await choose(page, "views", "parser");
    await page.click("#last");
    assert.equal(await page.textContent("#move"), "accept");

    await choose(page, "documents", "grammar");
    await retype(page, "S -> ()");
    assert.equal(await page.textContent("#move"), "error");
    await retype(page, "S -> (T)");
    assert.ok(await page.isVisible(".cm-lintRange"));
  });
});

test("a grammar's analysis and transformations are the command line's", () => {
  const grammar = "samples/grammars/expression.txt";
  const work = {
    document: "grammar",
    view: "analysis",
    grammar: sample("grammars/expression.txt"),
    tape: "id",
  };
  return withWorkbench(work, async (page) => {
    assert.deepEqual(await shownTables(page), markdownTables("grammar", grammar));
    assert.equal(await page.textContent("#problems .result"), "no errors");
    await choose(page, "views", "transformations");
    for (const form of await page.$$eval("[name=form] option", (all) =>
      all.map((one) => one.value),
    )) {
      await page.selectOption("[name=form]", form);
      await settled(page);
      assert.equal(
        await page.textContent("#stage pre >> nth=0"),
        json("grammar", grammar, "--to", form).grammar.trimEnd(),
      );
    }
  });
});

test("every construction gives the command line's result", () => {
  const [machine, answer] = ["samples/automata/4-seven-subsets.fa", "re:a*b"];
  const commands = {
    merge: ["no-epsilon", machine, "--merge", "--steps"],
    power: ["power", machine, "1"],
    project: ["project", machine, "1"],
  };
  for (const name of ["dfa", "min", "no-epsilon"]) commands[name] = [name, machine, "--steps"];
  for (const name of ["replace", "delete", "insert"])
    commands[name] = ["errors", machine, `--${name}=1`];
  for (const name of ["union", "intersect", "difference", "concat"])
    commands[name] = [name, machine, answer];
  const work = {
    document: "machine",
    view: "constructions",
    machine: sample("automata/4-seven-subsets.fa"),
    answer: "a*b\n",
  };
  return withWorkbench(work, async (page) => {
    for (const name of await page.$$eval("[name=operation] option", (all) =>
      all.map((one) => one.value),
    )) {
      await page.selectOption("[name=operation]", name);
      await settled(page);
      const args = ["fa", ...(commands[name] ?? [name, machine])];
      if (name === "regex")
        assert.equal(await page.textContent("#stage pre"), langc(...args).trimEnd());
      else assert.deepEqual(await shownTables(page), markdownTables(...args), name);
    }
  });
});

test("words are tried, and an answer is compared", () => {
  const work = {
    document: "machine",
    view: "words",
    machine: "-?a+",
    words: "-a ε aa",
    answer: sample("automata/wrong-answer.fa"),
  };
  return withWorkbench(work, async (page) => {
    assert.deepEqual(await texts(page, ".word .result"), ["accepted", "rejected", "accepted"]);
    await retype(page, "(a|b)*abb");
    await page.focus(".word .state >> nth=0");
    assert.deepEqual(await texts(page, ".picture .lit title"), ["0", "1", "2", "4", "7"]);

    await choose(page, "views", "comparison");
    const { word } = json("fa", "equal", "re:(a|b)*abb", "samples/automata/wrong-answer.fa");
    assert.equal(await page.textContent(".banner.error code"), word);
    await retype(
      page,
      langc(
        "fa",
        "min",
        file("answer.fa", langc("fa", "show", "re:(a*b*)*abb")),
        "--format",
        "jff",
      ),
    );
    assert.ok(await page.isVisible(".banner.success"));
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
        title.startsWith("Mistakes"),
        title,
      );
    }
  }));
