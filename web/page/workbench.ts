// Holds the work, and keeps the page in step with it.

import { byId } from "report/dom.js";

import { Trouble } from "./compiler";
import { showTabs, toast } from "./controls";
import { keepOverwritten } from "./earlier";
import { Editor } from "./editor/editor";
import { layoutOf, MODES } from "./modes";
import { showProblems } from "./problems";
import { fileName, Project } from "./project";
import { Stage } from "./stage";
import { remember } from "./storage";
import { say } from "./words";
import { cleaned, type DocumentId, serialize, type Work } from "./work";

/** Errors follow each keystroke. The view waits for a pause this long. */
const PAUSE_MILLISECONDS = 200;

export class Workbench {
  private readonly editor = new Editor(
    byId("editor"),
    (id, text) => this.edit({ [id]: text }),
    () => this.stage.follow(),
    () => this.project,
  );
  private readonly stage = new Stage({
    cursor: () => this.editor.cursor,
    point: (place) => this.editor.point(place),
    replace: (changes, message) => this.replace(changes, message),
  });
  /** Where the user left each mode. */
  private readonly left = new Map<string, Partial<Work>>();
  private project: Project;
  private updating = new AbortController();
  private isUnsaved = false;

  constructor(public work: Work) {
    this.project = new Project(work);
    this.show();
  }

  /** Builds the page anew around a changed work. */
  show(changes: Partial<Work> = {}) {
    const wanted = { ...this.work, ...cleaned(changes) };
    const { mode, document, viewId, view } = layoutOf(wanted);
    this.work = { ...wanted, mode: mode.id, document, view: viewId };

    const enter = (id: string) =>
      this.show({
        mode: id,
        document: MODES.find((one) => one.id === id)?.documents[0],
        view: "",
        ...this.left.get(id),
      });
    showTabs(
      byId("modes"),
      MODES.map(({ id }) => [id, say(id)]),
      mode.id,
      enter,
    );
    const titles = Object.entries(mode.views).map(([id, { title }]): [string, string] => [
      id,
      say(title),
    ]);
    showTabs(byId("views"), titles, viewId, (id) =>
      this.show({ view: id, document: mode.views[id].opens }),
    );
    this.stage.clear();
    this.stage.showFields(view.fields ?? [], this.work, (change) => this.edit(change));
    this.showDocument(document);
    void this.update(0);
  }

  /** Overwrites part of the work, with a way back. */
  replace(changes: Partial<Work>, message: string) {
    const before = this.work;
    keepOverwritten(before, changes);
    this.show(changes);
    toast(message, () => this.replace(before, say("restored")));
  }

  private showDocument(id: DocumentId) {
    const { mode, viewId } = layoutOf((this.work = { ...this.work, document: id }));
    this.left.set(mode.id, { document: id, view: viewId });
    const label = (one: DocumentId) =>
      one === "machine" || one === "answer" || one === "log" ? say(one) : fileName(this.work, one);
    const shown = mode.documents.filter(
      (one) => one !== "headers" || one === id || this.work.headers,
    );
    const tabs = shown.map((one): [string, string] => [one, label(one)]);
    showTabs(byId("documents"), tabs, id, (one) => this.open(one as DocumentId));
    this.editor.open(id, this.work[id]);
  }

  private open(id: DocumentId) {
    if (id === this.work.document) return;
    if (!layoutOf(this.work).mode.documents.includes(id)) return this.show({ document: id });
    this.showDocument(id);
    void this.update(0);
  }

  private edit(changes: Partial<Work>) {
    this.work = { ...this.work, ...cleaned(changes) };
    this.stage.refreshFields(layoutOf(this.work).view.fields ?? [], this.work);
    void this.update(PAUSE_MILLISECONDS);
  }

  /** Checks the work and then draws its view, unless a later update comes first. */
  private async update(pause: number) {
    this.updating.abort();
    const { signal } = (this.updating = new AbortController());
    const project = (this.project = new Project(this.work, signal));
    // A fix is for the text that it was found in.
    byId("problems").inert = true;
    byId("results").ariaBusy = "true";
    try {
      await Promise.all([this.check(project, signal), this.save()]);
      await new Promise((resolve) => setTimeout(resolve, pause));
      const drawing = await layoutOf(this.work).view.draw(project, this.stage.bench);
      signal.throwIfAborted();
      this.stage.show(drawing);
    } catch (reason) {
      if (signal.aborted) return;
      if (byId("problems").inert) byId("problems").replaceChildren();
      this.stage.showTrouble(
        reason instanceof Trouble ? reason.message : say("crashed", `${reason}`),
      );
    }
    byId("results").ariaBusy = "false";
  }

  private async check(project: Project, signal: AbortSignal) {
    const start = performance.now();
    const problems = await project.check();
    signal.throwIfAborted();
    this.editor.underline(problems);
    showProblems(problems, project, this.editor, (id) => this.open(id));
    byId("problems").inert = false;
    performance.clearMeasures("diagnostics");
    performance.measure("diagnostics", { start });

    if (this.work.document !== "program") return;
    const colours = await project.highlight();
    signal.throwIfAborted();
    this.editor.colour(colours);
  }

  private save() {
    const wasUnsaved = this.isUnsaved;
    this.isUnsaved = !remember("work", serialize(this.work));
    if (this.isUnsaved && !wasUnsaved) toast(say("notSaved"));
  }
}
