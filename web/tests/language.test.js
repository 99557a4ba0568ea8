// The workbench's views of a language, against the command line.

import assert from "node:assert/strict";
import { test } from "node:test";

import {
  choose,
  editorText,
  json,
  markdownTables,
  openFiles,
  options,
  retype,
  root,
  sample,
  select,
  settled,
  shownTables,
  texts,
  withWorkbench,
} from "./support.js";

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
    // The page leaves out the first table, the rules, since the editor shows them.
    assert.deepEqual(await shownTables(page), markdownTables("grammar", grammar).slice(1));
    assert.equal(await page.textContent("#problems .result"), "no errors");
    await choose(page, "views", "transformations");
    for (const form of await options(page, "form")) {
      await select(page, "form", form);
      assert.equal(
        await page.textContent("#stage pre >> nth=0"),
        json("grammar", grammar, "--to", form).grammar.trimEnd(),
      );
    }
  });
});

test("each method's table and run are the command line's", () => {
  const grammar = "samples/grammars/sums.txt";
  const work = {
    document: "grammar",
    view: "methods",
    grammar: sample("grammars/sums.txt"),
    tape: "i+i*i",
  };
  return withWorkbench(work, async (page) => {
    for (const method of await options(page, "method")) {
      await select(page, "method", method);
      if (method !== "cyk") {
        await select(page, "shown", "table");
        const printed = markdownTables("grammar", grammar, "--table", method);
        assert.deepEqual(await shownTables(page), [printed.at(-1), ...printed.slice(0, -1)]);
        const conflicts = { ll1: 4, lr0: 2 }[method] ?? 0;
        assert.equal(await page.locator(".conflict").count(), conflicts, method);
        await select(page, "shown", "run");
      }
      const trace = ["trace", "--grammar", grammar, "--tape", work.tape, "--method", method];
      assert.deepEqual(await shownTables(page), markdownTables(...trace));
    }
  });
});

test("a language of one's own has its colours, reads its input, and outlives a wrong meaning", () => {
  const work = { mode: "language", name: "gcd.pebble", program: sample("pebble/gcd.pebble") };
  for (const id of ["lexemes", "grammar", "semantics"]) work[id] = sample(`pebble/${id}.txt`);
  return withWorkbench({ ...work, view: "tables" }, async (page) => {
    assert.deepEqual(await texts(page, ".is-keyword"), ["read", "read", "while", "let", "print"]);
    assert.deepEqual(await texts(page, ".is-operator"), ["!=", "%"]);
    await choose(page, "modes", "program");
    await choose(page, "views", "run");
    await page.fill("[name=input]", "84\n36");
    await settled(page);
    assert.equal(await page.textContent("#stage pre >> nth=0"), "12\n");

    for (const [body, word] of [
      ["", /step/],
      ["print 1;", /too long/],
    ]) {
      await retype(page, `while (1 < 2) {${body}}`);
      assert.match(await page.textContent(".console"), word);
    }

    await choose(page, "modes", "language");
    await choose(page, "documents", "semantics");
    await retype(page, "%nonsense");
    assert.ok(await page.isVisible(".cm-lintRange"));
    assert.ok(await page.isHidden("#trouble"));
  });
});

test("a program gets the browser's time", () => {
  const work = { mode: "program", name: "now.pebble", program: "print now();", view: "run" };
  work.lexemes = sample("pebble/lexemes.txt");
  work.grammar = sample("pebble/grammar.txt").replace("F -> i", "F -> i() | i");
  work.semantics = `${sample("pebble/semantics.txt")}\n%library now seconds\n`;
  const before = Math.floor(Date.now() / 1000);
  return withWorkbench(work, async (page) => {
    const told = Number(await page.textContent("#stage pre >> nth=0"));
    assert.ok(before <= told && told <= Date.now() / 1000, String(told));
  });
});

test("a translator's table, header and log are checked as the command line checks them", () =>
  withWorkbench(null, async (page) => {
    const paths = ["log.txt", "GRB.cpp", "LT.h"].map(
      (name) => `${root}/samples/translator/${name}`,
    );
    await openFiles(page, ...paths);
    const { line } = json("trace", "--grammar", paths[1], "--against", paths[0]);
    assert.match(await page.textContent(".banner.error"), new RegExp(`line ${line} `));
    assert.match(await page.textContent("#problems .link >> nth=0"), new RegExp(`^${line}:`));
    await retype(page, await page.textContent("#stage pre"));
    assert.ok(await page.isVisible(".banner.success"));

    await openFiles(page, `${root}/samples/errors/wrong-count.cpp`);
    // The text changes only once the worker has answered.
    await page.click("#problems .fix-all .fix");
    await page.waitForSelector("#problems .fix-all", { state: "detached" });
    assert.equal(await editorText(page), sample("mended/wrong-count.cpp"));
  }));
