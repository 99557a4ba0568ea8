// The buttons at the top of the page.

import { html } from "report/dom.js";

import { button, iconButton, menu, type MenuItem, toast } from "./controls";
import { earlierWork } from "./earlier";
import { EXAMPLES } from "./examples";
import { copy, saveInWindows1251, saveText } from "./export";
import { linkTo } from "./link";
import { layoutOf } from "./modes";
import { opened } from "./open";
import { fileName, isPushdown, Project } from "./project";
import { remember } from "./storage";
import { lang, say, switchLang, type Word } from "./words";
import type { Workbench } from "./workbench";

export function actions(bench: Workbench, onNewLang: () => void) {
  const otherLang = button(
    lang === "ru" ? "English" : "Русский",
    () => (switchLang(), onNewLang()),
  );
  Object.assign(otherLang, { id: "lang", lang: lang === "ru" ? "en" : "ru" });
  return [
    menu(say("examples"), () => examples(bench)),
    button(say("open"), () => chooseFiles(bench)),
    menu(say("save"), () => savings(bench)),
    button(say("copyLink"), async () => {
      copy({ "text/plain": await linkTo(bench.work) });
      toast(say(location.protocol === "file:" ? "localLinkCopied" : "linkCopied"));
    }),
    otherLang,
    iconButton("theme", say("theme"), () =>
      remember("theme", document.documentElement.classList.toggle("dark") ? "dark" : "light"),
    ),
  ];
}

function examples(bench: Workbench) {
  const items = EXAMPLES.map(([title, work]): MenuItem => [
    say(title),
    work && (() => bench.replace(work, say("opened", say(title)))),
  ]);
  const earlier = earlierWork();
  if (earlier)
    items.push([say("yourWork")], [say("earlier"), () => bench.replace(earlier, say("restored"))]);
  return items;
}

function savings({ work }: Workbench): MenuItem[] {
  const { document } = layoutOf(work);
  const [name, project] = [fileName(work, document), new Project(work)];
  const made = (title: Word, extension: string, args: () => string[]): MenuItem => [
    say(title),
    async () => {
      await project.check();
      saveText(name.replace(/\w+$/, extension), await project.whole(args()));
    },
  ];
  const items: MenuItem[] = [
    [name, () => saveText(name, work[document])],
    [say("in1251", name), () => saveInWindows1251(name, work[document])],
  ];
  if (document === "program") items.push(made("asReport", "report.html", () => ["report", name]));
  if (document === "grammar") items.push(made("asCpp", "cpp", () => ["grammar", "--format=cpp"]));
  if (document === "machine" || document === "answer") {
    const as = (title: Word, format: string) =>
      made(title, format, () =>
        project.automata(document, "show", project.machine(document), `--format=${format}`),
      );
    if (!isPushdown(work[document])) items.push(as("asTable", "fa"), as("asCpp", "cpp"));
    items.push(as("asJflap", "jff"));
  }
  return items;
}

export function saveDocument({ work }: Workbench) {
  const { document } = layoutOf(work);
  saveText(fileName(work, document), work[document]);
}

export function chooseFiles(bench: Workbench) {
  const input = Object.assign(html("input", ""), { type: "file", multiple: true });
  input.onchange = () => openFiles(bench, input.files);
  input.click();
}

export async function openFiles(bench: Workbench, list: FileList | null) {
  const files = [...(list ?? [])];
  if (files.length === 0) return;
  const { changes, warnings } = await opened(files, bench.work);
  const names = say("opened", files.map(({ name }) => name).join(", "));
  bench.replace(changes, [names, ...warnings].join(". ").replaceAll("`", ""));
}
