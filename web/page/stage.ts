// The right half of the page: a view's fields, and its latest result.

import { byId, html, showQuotedAsCode } from "report/dom.js";

import { button, iconButton, toast } from "./controls";
import { copyTable, savePng, saveSvg } from "./export";
import type { Bench, Drawing, Field, Live } from "./views/view";
import { say } from "./words";
import type { Work } from "./work";

/** Panes that stay where the reader scrolled them, unless they follow the cursor. */
const SCROLLED = "#stage, #stage .pane:has(> table)";

export class Stage {
  private live: Live = {};

  constructor(readonly bench: Bench) {}

  showFields(fields: Field[], work: Work, onInput: (change: Partial<Work>) => void) {
    const control = ({ key, choices, isLong, hint }: Field) => {
      const options = choices?.map(([value, word]) => new Option(say(word), value));
      const input = options
        ? html("select", "", ...options)
        : isLong
          ? html("textarea", "")
          : Object.assign(html("input", ""), { type: "text" });
      Object.assign(input, {
        name: key,
        value: work[key],
        spellcheck: false,
        placeholder: hint ? say(hint) : "",
      });
      input.oninput = () => onInput({ [key]: input.value });
      return html("label", key, html("span", "", say(key)), input);
    };
    byId("fields").replaceChildren(...fields.map(control));
    this.refreshFields(fields, work);
  }

  refreshFields(fields: Field[], work: Work) {
    fields.forEach(({ when }, at) =>
      byId("fields").children[at].toggleAttribute("hidden", when?.(work) === false),
    );
  }

  show({ content, start }: Drawing) {
    const scrolls = [...document.querySelectorAll(SCROLLED)].map((pane) => [
      pane.scrollLeft,
      pane.scrollTop,
    ]);
    const { step } = this.live;
    this.clear();
    byId("stage").append(content);
    this.live = start?.(step) ?? {};
    if (!(this.live.follow && this.bench.cursor()))
      document
        .querySelectorAll(SCROLLED)
        .forEach((pane, at) => scrolls[at] && pane.scrollTo(scrolls[at][0], scrolls[at][1]));
    byId("stage").querySelectorAll("table").forEach(offerCopying);
    byId("stage").querySelectorAll<HTMLElement>("figure:not(#growing-tree)").forEach(offerSaving);
  }

  /** The last result stays, dimmed, since the next keystroke may well mend it. */
  showTrouble(text: string) {
    Object.assign(byId("trouble"), { textContent: text, hidden: false });
    showQuotedAsCode(byId("trouble"));
    byId("stage").inert = true;
  }

  follow() {
    this.live.follow?.();
  }

  clear() {
    this.live.close?.();
    this.live = {};
    this.bench.point();
    byId("trouble").hidden = true;
    byId("stage").inert = false;
    byId("stage").replaceChildren();
  }
}

function offerCopying(table: HTMLTableElement) {
  const copy = iconButton(
    "copy",
    say("copyTable"),
    () => (copyTable(table), toast(say("tableCopied"))),
  );
  copy.classList.add("copy-table");
  table.closest(".card")?.append(copy);
}

function offerSaving(figure: HTMLElement) {
  const picture = figure.querySelector<SVGSVGElement>(".pane > svg");
  if (!picture) return;
  const name = picture.matches(".automaton") ? "automaton" : "tree";
  const buttons = [
    button("SVG", () => saveSvg(name, picture)),
    button("PNG", () => savePng(name, picture)),
  ];
  for (const one of buttons) one.title = say("savePicture");
  figure.querySelector(".tools")?.prepend(html("div", "joined", ...buttons));
}
