// The line between the editor and the view, which the pointer and the arrow keys move.

import { byId, clamp } from "report/dom.js";

import { recall, remember } from "./storage";

/** In per cent of the window's width. */
const [USUAL, LEAST, MOST, STEP] = [37, 15, 70, 3];

export function startDivider() {
  const divider = byId("divider");
  let split = 0;
  const move = (to: number) => {
    split = clamp(Math.round(to * 10) / 10, LEAST, MOST);
    byId("bench").style.setProperty("--split", `${split}%`);
    divider.ariaValueNow = `${split}`;
    remember("split", `${split}`);
  };
  move(Number(recall("split")) || USUAL);

  divider.onpointerdown = (event) => {
    event.preventDefault();
    divider.setPointerCapture(event.pointerId);
  };
  divider.onpointermove = ({ pointerId, clientX }) => {
    if (divider.hasPointerCapture(pointerId)) move((100 * clientX) / innerWidth);
  };
  divider.onkeydown = (event) => {
    const step = { ArrowLeft: -STEP, ArrowRight: STEP }[event.key];
    if (!step) return;
    event.preventDefault();
    move(split + step);
  };
}
