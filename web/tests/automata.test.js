// The workbench's views of automata, against the command line.

import assert from "node:assert/strict";
import { test } from "node:test";

import {
  choose,
  editorText,
  file,
  json,
  langc,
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

test("every construction gives the command line's result", () => {
  const [machine, answer] = ["samples/automata/4-seven-subsets.fa", "re:a*b"];
  const commands = {
    merge: ["no-epsilon", machine, "--merge", "--steps"],
    grammar: ["show", machine, "--format=grammar"],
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
    for (const name of await options(page, "operation")) {
      await select(page, "operation", name);
      const args = ["fa", ...(commands[name] ?? [name, machine])];
      if (["regex", "grammar"].includes(name))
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

test("a pushdown automaton runs words and gives its grammar, from either kind of file", () =>
  withWorkbench({ document: "machine", view: "words", words: "aabb aab" }, async (page) => {
    const pda = "samples/automata/anbn.pda";
    for (const text of [
      langc("pda", "show", pda, "--format", "jff"),
      sample("automata/anbn.pda"),
    ]) {
      await retype(page, text);
      assert.equal(await page.locator(".word").count(), 2);
    }
    assert.deepEqual(await texts(page, ".word .result"), ["accepted", "rejected"]);
    assert.deepEqual(
      await texts(page, ".word td:last-child"),
      langc("pda", "run", pda, "aabb", "aab", "--steps").match(/\([^()]*\)$/gm),
    );
    await choose(page, "views", "constructions");
    await page.click("text=Put it in grammar.txt");
    assert.equal(await editorText(page), langc("pda", "grammar", pda));
  }));

test("a list of moves with no stack is a finite automaton", () => {
  const machine = "start p\nfinal q\nδ(p, a) = {p, q}\n";
  return withWorkbench(
    { document: "machine", view: "words", machine, words: "aa b" },
    async (page) => assert.deepEqual(await texts(page, ".word .result"), ["accepted", "rejected"]),
  );
});

test("an FST is chosen from a C++ file by its name", () =>
  withWorkbench({ document: "machine", view: "words", words: "if 01" }, async (page) => {
    await openFiles(page, `${root}/samples/translator/FST.h`);
    assert.match(await page.textContent("#trouble"), /GRAPH_BINARY/);
    await page.fill("[name=fst]", "GRAPH_BINARY");
    await settled(page);
    assert.deepEqual(await texts(page, ".word .result"), ["rejected", "accepted"]);
  }));

test("a pattern may be written as textbooks print it", () =>
  withWorkbench({ document: "machine", view: "diagram", machine: "book:(0+1)*1" }, async (page) =>
    assert.deepEqual(await shownTables(page), markdownTables("fa", "show", "book:(0+1)*1")),
  ));
