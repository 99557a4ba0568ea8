// The menu of examples. Most are the project's samples.

import area from "../../samples/area.lang";
import epsilonMoves from "../../samples/automata/1-epsilon-moves.fa";
import anbn from "../../samples/automata/anbn.pda";
import wrongAnswer from "../../samples/automata/wrong-answer.fa";
import control from "../../samples/control.lang";
import danglingElse from "../../samples/grammars/dangling-else.txt";
import expression from "../../samples/grammars/expression.txt";
import graniteGrammar from "../../samples/granite/grammar.txt";
import graniteLexemes from "../../samples/granite/lexemes.txt";
import graniteSemantics from "../../samples/granite/semantics.txt";
import tour from "../../samples/granite/tour.granite";
import gcd from "../../samples/pebble/gcd.pebble";
import pebbleGrammar from "../../samples/pebble/grammar.txt";
import pebbleLexemes from "../../samples/pebble/lexemes.txt";
import pebbleSemantics from "../../samples/pebble/semantics.txt";
import strings from "../../samples/strings.lang";
import table from "../../samples/translator/GRB.cpp";
import log from "../../samples/translator/log.txt";
import headers from "../../samples/translator/LT.h";
import type { Word } from "./words";
import { BUILT_IN, type Work } from "./work";

const MISTAKES = `main
{
    declare integer count
    count = 3;
    print "three";
    return cuont;
};
`;

const PEBBLE = { lexemes: pebbleLexemes, grammar: pebbleGrammar, semantics: pebbleSemantics };
const GRANITE = { lexemes: graniteLexemes, grammar: graniteGrammar, semantics: graniteSemantics };

function program(name: string, program: string, view: string, language = BUILT_IN): Partial<Work> {
  return {
    ...language,
    mode: "program",
    document: "program",
    view,
    name,
    program,
    input: "",
    tape: "",
    log: "",
    headers: "",
  };
}

function grammar(grammar: string, view: string, more: Partial<Work>): Partial<Work> {
  return {
    mode: "language",
    document: "grammar",
    view,
    grammar,
    semantics: "",
    log: "",
    headers: "",
    ...more,
  };
}

function machine(machine: string, view: string, more: Partial<Work>): Partial<Work> {
  return {
    mode: "automata",
    document: "machine",
    view,
    machine,
    answer: "",
    alphabet: "",
    ...more,
  };
}

const THOMPSON = machine("(a|b)*abb", "constructions", { operation: "min", words: "aababb abab" });

export const FIRST_EXAMPLE = { ...THOMPSON, ...program("area.lang", area, "tables") };

/** One without a work is a heading. */
export const EXAMPLES: [title: Word, work?: Partial<Work>][] = [
  ["programs"],
  ["exampleArea", program("area.lang", area, "tables")],
  ["exampleControl", program("control.lang", control, "parser")],
  ["exampleStrings", program("strings.lang", strings, "run")],
  ["exampleMistakes", program("mistakes.lang", MISTAKES, "tables")],
  ["languages"],
  ["examplePebble", { ...program("gcd.pebble", gcd, "run", PEBBLE), input: "84\n36" }],
  ["exampleGranite", program("tour.granite", tour, "polish", GRANITE)],
  [
    "exampleExpression",
    grammar(expression, "transformations", { form: "no-left-recursion", tape: "id + id * id" }),
  ],
  [
    "exampleDanglingElse",
    grammar(danglingElse, "methods", {
      method: "slr",
      shown: "table",
      tape: "if condition then if condition then other else other",
    }),
  ],
  [
    "exampleTranslator",
    grammar(table, "log", {
      document: "log",
      log,
      headers,
      tape: "",
      lexemes: BUILT_IN.lexemes,
      name: "prints.lang",
      program: "print 1;\nprint (x);\n",
    }),
  ],
  ["automata"],
  ["exampleThompson", THOMPSON],
  [
    "exampleEpsilon",
    machine(epsilonMoves, "constructions", { operation: "no-epsilon", words: "xz zzy" }),
  ],
  [
    "exampleAnswer",
    machine("(a|b)*abb", "comparison", { answer: wrongAnswer, document: "answer" }),
  ],
  ["examplePushdown", machine(anbn, "words", { words: "aabb aab" })],
];
