// Starts the workbench, and listens to the window.

import { byId, html } from "report/dom.js";

import { Trouble } from "./compiler";
import { button, iconButton, toast } from "./controls";
import { startDivider } from "./divider";
import { FIRST_EXAMPLE } from "./examples";
import { workIn } from "./link";
import { actions, chooseFiles, openFiles, saveDocument } from "./masthead";
import { recall } from "./storage";
import { lang, say } from "./words";
import { BLANK, cleaned, deserialize, type Work } from "./work";
import { Workbench } from "./workbench";

followTheme();
startDivider();
showTroubles();
const saved = savedWork();
const bench = new Workbench(saved ?? { ...BLANK, ...cleaned(FIRST_EXAMPLE) });
showWords();
takeDrops();
addEventListener("keydown", onKey);
addEventListener("hashchange", followLink);
void followLink();

function savedWork(): Work | undefined {
  try {
    return deserialize(recall("work") ?? "");
  } catch {
    return undefined;
  }
}

/** The fragment then leaves the address, so that a reload keeps what was typed since. */
async function followLink() {
  const work = await workIn(location.hash);
  if (!work) return;
  history.replaceState(null, "", location.href.split("#")[0]);
  bench.replace(work, say("linkOpened"));
}

/** The theme is the system's, until the user chooses one. */
function followTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const follow = () => {
    const chosen = recall("theme");
    document.documentElement.classList.toggle("dark", chosen ? chosen === "dark" : system.matches);
  };
  system.onchange = follow;
  follow();
}

/** Whatever says something in the user's language, outside the views. */
function showWords() {
  document.documentElement.lang = lang;
  document.title = say("title");
  byId("divider").ariaLabel = say("divider");
  byId("bench").dataset.drop = say("drop");
  const zoom = [
    iconButton("minus", say("zoomOut")),
    button(say("fit")),
    iconButton("plus", say("zoomIn")),
  ];
  (byId("zoom-tools") as HTMLTemplateElement).content.replaceChildren(
    html("div", "joined", ...zoom),
  );
  const onNewLang = () => {
    showWords();
    bench.show();
    byId("lang").focus();
  };
  byId("actions").replaceChildren(...actions(bench, onNewLang));
}

/** An action that cannot be done throws its reason. */
function showTroubles() {
  const tell = (event: Event, reason: unknown) => {
    if (!(reason instanceof Trouble)) return;
    event.preventDefault();
    toast(reason.message);
  };
  addEventListener("error", (event) => tell(event, event.error));
  addEventListener("unhandledrejection", (event) => tell(event, event.reason));
}

function takeDrops() {
  const { classList } = byId("bench");
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    classList.add("dropping");
  });
  addEventListener(
    "dragleave",
    ({ relatedTarget }) => relatedTarget ?? classList.remove("dropping"),
  );
  addEventListener("drop", (event) => {
    classList.remove("dropping");
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void openFiles(bench, event.dataTransfer.files);
  });
}

/** By the key's place, so that they work in the Russian layout too. */
function onKey(event: KeyboardEvent) {
  const action = { KeyS: saveDocument, KeyO: chooseFiles }[event.code];
  if (!action || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey) return;
  event.preventDefault();
  action(bench);
}
