// A picture that can be zoomed, dragged and saved.

import { byId, clamp } from "./dom.js";

const ZOOM_STEP = 1.25;
export const MIN_ZOOM = 0.01;
const MAX_ZOOM = 4;
/** A picture does not shrink by itself below this. */
export const READABLE_ZOOM = 0.8;
/** The size of text at which pictures have their own size. */
const PLAIN_FONT_SIZE = 15;
const FRAME_MARGIN = 200;

export class Figure {
  /**
   * @param {HTMLElement} figure
   * @param {number} leastZoom how far the picture may shrink to fit its pane
   * @param {(zoom: number) => void} [onZoom]
   */
  constructor(figure, leastZoom, onZoom) {
    this.pane = /** @type {HTMLElement} */ (figure.querySelector(".pane"));
    this.picture = /** @type {SVGSVGElement} */ (this.pane.querySelector("svg"));
    this.zoom = 1;
    this.onZoom = onZoom;
    /** @type {number | null} null once the reader has chosen a zoom */
    this.leastZoom = leastZoom;

    const tools = document.importNode(
      /** @type {HTMLTemplateElement} */ (byId("zoom-tools")).content,
      true,
    );
    const [smaller, fit, larger] = tools.querySelectorAll("button");
    smaller.onclick = () => this.zoomBy(1 / ZOOM_STEP);
    larger.onclick = () => this.zoomBy(ZOOM_STEP);
    fit.onclick = () => {
      this.leastZoom = MIN_ZOOM;
      this.refit();
    };
    figure.querySelector(".tools")?.append(tools);

    this.pane.onpointermove = (event) => {
      const isDragged = event.pointerType === "mouse" && event.buttons === 1;
      if (isDragged) this.pane.scrollBy(-event.movementX, -event.movementY);
    };
  }

  /**
   * Gives the picture a new size of its own.
   * @param {number} width
   * @param {number} height
   */
  resize(width, height) {
    this.picture.setAttribute("viewBox", `0 0 ${width} ${height}`);
    this.refit();
  }

  refit() {
    const whole = this.picture.viewBox.baseVal;
    this.setZoom(this.leastZoom === null ? this.zoom : this.fittingZoom(whole, this.leastZoom));
  }

  /**
   * Zooms and scrolls to some parts of the picture.
   * @param {SVGGraphicsElement[]} parts
   */
  frame(parts) {
    const boxes = parts.map((part) => part.getBBox());
    const [left, top] = [
      Math.min(...boxes.map(({ x }) => x)),
      Math.min(...boxes.map(({ y }) => y)),
    ];
    const width = Math.max(...boxes.map((box) => box.x + box.width)) - left;
    const height = Math.max(...boxes.map((box) => box.y + box.height)) - top;
    this.setZoom(
      this.fittingZoom({ width: width + FRAME_MARGIN, height: height + FRAME_MARGIN }, MIN_ZOOM),
    );
    const { x, y } = this.picture.viewBox.baseVal;
    this.centreOn((left - x + width / 2) * this.zoom, (top - y + height / 2) * this.zoom);
  }

  /**
   * Keeps the middle of the view in its place.
   * @param {number} factor
   */
  zoomBy(factor) {
    const { pane } = this;
    const x = (pane.scrollLeft + pane.clientWidth / 2) / pane.scrollWidth;
    const y = (pane.scrollTop + pane.clientHeight / 2) / pane.scrollHeight;
    this.leastZoom = null;
    this.setZoom(clamp(this.zoom * factor, MIN_ZOOM, MAX_ZOOM));
    this.centreOn(x * pane.scrollWidth, y * pane.scrollHeight);
  }

  /**
   * Pictures grow with the page's text, as on a projector, but no further.
   * @param {{width: number, height: number}} size
   * @param {number} least
   */
  fittingZoom({ width, height }, least) {
    const natural = parseFloat(getComputedStyle(this.pane).fontSize) / PLAIN_FONT_SIZE;
    const fitting = 0.96 * Math.min(this.pane.offsetWidth / width, this.pane.offsetHeight / height);
    return clamp(fitting, least * natural, natural);
  }

  /** @param {number} zoom */
  setZoom(zoom) {
    const { width, height } = this.picture.viewBox.baseVal;
    this.zoom = zoom;
    this.picture.style.width = `${width * zoom}px`;
    this.picture.style.height = `${height * zoom}px`;
    this.onZoom?.(zoom);
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  centreOn(x, y) {
    this.pane.scrollTo(x - this.pane.clientWidth / 2, y - this.pane.clientHeight / 2);
  }
}

/**
 * A picture as a file of its own.
 * @param {SVGSVGElement} picture
 */
export function pictureFile(picture) {
  const copy = /** @type {SVGSVGElement} */ (picture.cloneNode(true));
  copy.removeAttribute("style");
  return new Blob([new XMLSerializer().serializeToString(copy)], { type: "image/svg+xml" });
}
