// Files, links, reloads, the keyboard, and work that does not end.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { inflateSync } from "node:zlib";

import {
  choose,
  editorText,
  file,
  fragment,
  langc,
  openFiles,
  retype,
  root,
  sample,
  settled,
  texts,
  withWorkbench,
} from "./support.js";

/** The editor draws only the lines in view. */
const TALL = { viewport: { width: 1366, height: 2000 } };
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

async function downloaded(page, selector) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(selector)]);
  return readFileSync(await download.path());
}

test("a file opens in any encoding, and saves in Windows-1251", () =>
  withWorkbench(null, async (page) => {
    const bytes = readFileSync(`${root}/samples/windows-1251.lang`);
    const text = new TextDecoder("windows-1251").decode(bytes).replaceAll("\r", "");
    for (const path of [
      file("wide.lang", Buffer.from(`\uFEFF${text}`, "utf16le")),
      file("-мир.lang", bytes),
    ]) {
      await retype(page, "?");
      await openFiles(page, path);
      assert.equal(await editorText(page), text);
      assert.equal(await page.textContent("#problems .result"), "no errors");
    }
    await page.click("text=Save");
    const saved = await downloaded(page, "text=in Windows-1251");
    assert.equal(saved.toString("latin1"), bytes.toString("latin1").replace(/\r?\n/g, "\r\n"));

    await openFiles(
      page,
      file("binary.lang", Buffer.from([127, 69, 76, 70, 2, 1, 1, 0, 0, 0, 0, 0, 3])),
    );
    assert.match(await page.textContent("#toast"), /binary\.lang.* (binary|not)/);
    assert.equal(await editorText(page), text);
  }));

test("a file goes where its content says, and a guess at its encoding is told", () =>
  withWorkbench(null, async (page) => {
    const program = "main { print 'ёж'; return 0; };";
    await openFiles(page, file("test_grammar.txt", Buffer.from(program, "utf16le")));
    assert.match(await page.textContent("#toast"), /UTF-16LE, which is a guess/);
    assert.equal(await editorText(page), program);
    assert.equal(await page.textContent("#problems .result"), "no errors");
  }));

test("dropped files each find their place", () =>
  withWorkbench(
    null,
    async (page) => {
      const names = [
        "pebble/lexemes.txt",
        "pebble/greibach.txt",
        "pebble/gcd.pebble",
        "automata/6-even-zeros.fa",
      ];
      const dataTransfer = await page.evaluateHandle(
        (files) => {
          const transfer = new DataTransfer();
          for (const [name, text] of files) transfer.items.add(new File([text], name));
          return transfer;
        },
        names.map((name) => [name.split("/")[1], sample(name)]),
      );
      await page.dispatchEvent(".cm-content", "drop", { dataTransfer });
      await page.waitForSelector("#toast span");
      assert.equal(await editorText(page), sample(names[3]));
      await choose(page, "modes", "language");
      for (const [at, id] of ["lexemes", "grammar", "program"].entries()) {
        await choose(page, "documents", id);
        assert.equal(await editorText(page), sample(names[at]));
      }
      assert.equal(await page.textContent("#problems .result"), "no errors");
    },
    TALL,
  ));

test("a table is copied as a table, and a picture is saved", () =>
  withWorkbench(
    { document: "machine", machine: "<" },
    async (page) => {
      await page.click(".copy-table");
      const [markup, text] = await page.evaluate(async () => {
        const [item] = await navigator.clipboard.read();
        return Promise.all(
          ["text/html", "text/plain"].map(async (type) => (await item.getType(type)).text()),
        );
      });
      assert.match(markup, /<table[^>]* border="1".*<th>(\\)?&lt;<\/th>.*<td>→ 0<\/td><td>1<\/td>/);
      assert.deepEqual(text.split("\n").slice(1), ["→ 0\t1", "* 1\t-"]);

      const shapes = (svg) => `${svg}`.match(/ d="[^"]*"/g);
      assert.deepEqual(
        shapes(await downloaded(page, "text=SVG")),
        shapes(langc("fa", "show", "re:<", "--format", "svg")),
      );
      assert.equal((await downloaded(page, "text=PNG")).toString("latin1", 1, 4), "PNG");
    },
    CLIPBOARD,
  ));

test("work survives a reload, examples, and a link to other work", () =>
  withWorkbench(
    null,
    async (page, url) => {
      await retype(page, "main { return 7; };");
      await choose(page, "views", "run");
      await page.reload();
      await settled(page);
      assert.match(await page.textContent("#stage"), /Exit status 7/);

      await page.click("text=Copy link");
      await page.waitForSelector("#toast span");
      const link = await page.evaluate(() => navigator.clipboard.readText());
      for (const title of [
        "Strings and the library",
        "Mistakes to mend",
        "Removing ε-moves",
        "Bring back",
      ]) {
        await page.reload();
        await page.click("text=Examples");
        await page.click(`text=${title}`);
      }
      assert.equal(await editorText(page), "main { return 7; };");

      await page.goto(url + fragment({ program: "other" }));
      await page.waitForSelector(".cm-line:has-text('other')");
      await page.goto(link);
      await page.waitForSelector("text=Exit status 7");
      await page.click("text=Undo");
      assert.equal(await editorText(page), "other");
    },
    CLIPBOARD,
  ));

// This link was made by the first version. It must open for ever.
test("an old link opens", () =>
  withWorkbench(null, async (page, url) => {
    await page.goto(
      `${url}#v1=eJw9zMENgCAMBdBd_kkNE7BNhSZyoDVQ9KDOwGxsZLx4f3kXskaGBzXTTEZwiBpaZjF4ZApbEobDkfiER1CpVlqwpFLhfuAxjX6v8zI6HHTnQh_5iiR4Xj_DJAQ`,
    );
    await page.waitForSelector("text=Each group becomes a state");
    assert.equal(await editorText(page), "(я|b)*я");
  }));

// So must this one, which has every key of version 1.
test("a link with all of the work opens whole", () =>
  withWorkbench(
    null,
    async (page, url) => {
      const link = readFileSync(`${root}/web/tests/v1-link.txt`, "utf8").trim();
      await page.goto(url + link);
      await page.waitForSelector(".console pre:text-is('42')");
      await page.click("text=Copy link");
      await page.waitForSelector("text=The link is copied");
      const copied = await page.evaluate(() => navigator.clipboard.readText());
      const work = (text) =>
        JSON.parse(inflateSync(Buffer.from(text.split("#v1=")[1], "base64url")));
      const defaults = { mode: "program", document: "program" };
      assert.deepEqual({ ...defaults, ...work(copied) }, work(link));
    },
    CLIPBOARD,
  ));

test("a link that cannot be read says so, and leaves the work alone", () =>
  withWorkbench({ program: "mine" }, async (page, url) => {
    const links = [
      [fragment({ program: "other" }).slice(0, -8), "damaged"],
      ["#v2=AAAA", "newer"],
      [fragment(null), "damaged"],
    ];
    for (const [link, word] of links) {
      await page.goto(url + link);
      await page.waitForSelector(`#toast:has-text("${word}")`);
      assert.equal(await editorText(page), "mine");
    }
    await page.goto(
      url + fragment({ mode: 1, view: "constructor", document: "__proto__", program: "\ud800" }),
    );
    await page.waitForSelector("#problems .error");
  }));

test("markup from a link stays text in every view", () => {
  const markup = "</script><b/id=made>{{data}}";
  const work = {
    name: "<b id=made>.lang",
    program: `main { print '${markup}'; return 0; };`,
    machine: `   a\n->* ${markup}  ${markup}\n`,
    answer: "<b/id=made>",
    words: `a ${markup}`,
  };
  const visit = async (page, mode) => {
    await choose(page, "modes", mode);
    let seen = "";
    for (const view of await page.$$eval("#views button", (all) =>
      all.map((one) => one.dataset.id),
    )) {
      await choose(page, "views", view);
      assert.equal(await page.locator("#made, b[id=made]").count(), 0);
      seen += await page.textContent("#stage");
    }
    assert.ok(seen.includes(markup), mode);
  };
  return withWorkbench(work, async (page) => {
    await visit(page, "program");
    await visit(page, "automata");
    await choose(page, "modes", "language");
    await retype(page, `%words\nS -> ${markup} S | x`);
    await visit(page, "language");
  });
});

test("work that takes too long is dropped at the next edit, and stopped after a reload", () =>
  withWorkbench(
    { document: "grammar", view: "parser", tape: "a", grammar: "S -> SS | SSS | a" },
    async (page) => {
      // Choosing among this tape's trees takes cubic time.
      const endless = "a".repeat(5000);
      await choose(page, "documents", "lexemes");
      await retype(page, "a a");
      await page.fill("[name=tape]", endless);
      await page.waitForTimeout(500);
      await page.fill("[name=tape]", "aa");
      await settled(page);
      assert.deepEqual(await texts(page, "#tape b"), ["a", "a", "$"]);

      await page.fill("[name=tape]", endless);
      // A fast machine reaches the parser's own limit in ten seconds, so the page's clock runs fast.
      await page.addInitScript(() => {
        const now = performance.now.bind(performance);
        performance.now = () => now() * 3;
      });
      await page.reload();
      await settled(page);
      assert.match(await page.textContent("#trouble"), /more than 10 seconds/);
      await page.fill("[name=tape]", "a");
      await settled(page);
      assert.ok(await page.isHidden("#trouble"));
    },
  ));

test("the keyboard reaches the tabs, the menu and the way out of the editor", () =>
  withWorkbench(null, async (page) => {
    const focused = () =>
      page.evaluate(() => document.activeElement.dataset.id ?? document.activeElement.id);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
      await settled(page);
    };
    await press("Tab", "ArrowLeft");
    assert.equal(await focused(), "automata");
    await press("Tab", "ArrowDown", "ArrowDown", "ArrowDown", "Enter");
    assert.equal(await page.textContent("#documents"), "strings.lang");
    await page.focus(".cm-content");
    await press("Escape", "Tab");
    assert.equal(await focused(), "divider");
    await press("Tab", "ArrowRight");
    assert.equal(await focused(), "tables");
  }));

test("the language and the theme are kept, and nothing overflows a laptop's window", () =>
  withWorkbench(
    null,
    async (page) => {
      await page.click("#lang");
      await page.click("#actions .icon");
      await page.reload();
      await settled(page);
      assert.equal(await page.textContent("#lexemes th >> nth=1"), "лексема");
      assert.ok(await page.isVisible("html.dark[lang=ru]"));
      for (const mode of ["program", "language", "automata"]) {
        await choose(page, "modes", mode);
        const overflowing = await page.$$eval("html, .tabs", (all) =>
          all
            .filter(
              (one) => one.scrollWidth > one.clientWidth || one.scrollHeight > one.clientHeight,
            )
            .map((one) => one.id),
        );
        assert.deepEqual(overflowing, []);
      }
    },
    { viewport: { width: 1366, height: 650 } },
  ));
