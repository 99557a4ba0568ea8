// Buttons, tabs, menus and the toast.

import { byId, html, svg } from "report/dom.js";

import { say } from "./words";

const TOAST_MILLISECONDS = 7000;

const ICONS = {
  theme: "M8 1a7 7 0 1 0 0 14A7 7 0 0 0 8 1zm0 1.5a5.5 5.5 0 0 1 0 11z",
  copy: "M5 1h10v10h-3V9.5h1.5v-7h-7V4H5zM1 5h10v10H1zm1.5 1.5v7h7v-7z",
  minus: "M3 7h10v2H3z",
  plus: "M3 7h4V3h2v4h4v2H9v4H7V9H3z",
};

export function button(label: string, onclick?: () => unknown, className = "") {
  return Object.assign(html("button", className, label), { onclick });
}

export function iconButton(icon: keyof typeof ICONS, title: string, onclick?: () => unknown) {
  const picture = svg(
    "svg",
    { viewBox: "0 0 16 16" },
    svg("path", { d: ICONS[icon], "fill-rule": "evenodd" }),
  );
  return Object.assign(html("button", "icon", picture), { title, onclick });
}

/** Fills a tab list. The arrow keys move along it. */
export function showTabs(
  list: HTMLElement,
  tabs: [id: string, label: string][],
  chosen: string,
  choose: (id: string) => void,
) {
  const hadFocus = list.contains(document.activeElement);
  const buttons = tabs.map(([id, label], index) => {
    const tab = button(label, () => choose(id));
    Object.assign(tab, {
      role: "tab",
      ariaSelected: `${id === chosen}`,
      tabIndex: id === chosen ? 0 : -1,
    });
    tab.dataset.id = id;
    tab.onkeydown = (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!step || event.altKey) return;
      event.preventDefault();
      choose(tabs[(index + step + tabs.length) % tabs.length][0]);
    };
    return tab;
  });
  list.replaceChildren(...buttons);
  if (hadFocus) buttons.find((tab) => tab.tabIndex === 0)?.focus();
}

/** An item without an action is a heading. */
export type MenuItem = [label: string, action?: () => unknown];

export function menu(label: string, items: () => MenuItem[]) {
  const [opener, list] = [button(label, undefined, "opener"), html("div", "menu card")];
  list.popover = "auto";
  opener.popoverTargetElement = list;
  list.addEventListener("beforetoggle", (event) => {
    if (event.newState !== "open") return;
    const { right, bottom } = opener.getBoundingClientRect();
    list.style.inset = `${bottom + 4}px ${Math.max(innerWidth - right, 0)}px auto auto`;
    const entry = ([text, action]: MenuItem) =>
      action ? button(text, () => (list.hidePopover(), action())) : html("h3", "", text);
    list.replaceChildren(...items().map(entry));
  });
  const whole = html("div", "", opener, list);
  whole.onkeydown = (event) => {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    list.showPopover();
    const buttons = [...list.querySelectorAll("button")];
    const at = buttons.findIndex((one) => one === document.activeElement);
    buttons.at(at < 0 && step < 0 ? -1 : (at + step) % buttons.length)?.focus();
  };
  return whole;
}

let toastTimer = 0;

export function toast(text: string, undo?: () => void) {
  const hide = () => byId("toast").replaceChildren();
  const buttons = undo ? [button(say("undo"), () => (hide(), undo()))] : [];
  byId("toast").replaceChildren(html("span", "", text), ...buttons);
  clearTimeout(toastTimer);
  toastTimer = setTimeout(hide, TOAST_MILLISECONDS);
}

export function dialog(...content: Node[]) {
  const box = html("dialog", "card", ...content);
  box.prepend(button(say("close"), () => box.close()));
  box.onclose = () => box.remove();
  box.onclick = ({ target }) => target === box && box.close();
  document.body.append(box);
  box.showModal();
  return box;
}
