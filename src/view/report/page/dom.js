// Builds and finds elements. Strings always become text nodes, never markup.

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function html(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/**
 * Puts a table into a pane, and returns its rows.
 * @param {HTMLElement} pane
 * @param {Table<(string | number | null)[]>} content
 */
export function table(pane, { headings, rows }) {
  const head = html("tr", "", ...headings.map((heading) => html("th", "", heading)));
  const body = rows.map((cells) =>
    html("tr", "", ...cells.map((cell) => html("td", "", `${cell ?? ""}`))),
  );
  pane.append(html("table", "", html("thead", "", head), html("tbody", "", ...body)));
  return body;
}

/**
 * Makes a function that moves a class from the elements it was last given to new ones.
 * @param {string} className
 */
export function highlighter(className) {
  /** @type {(Element | null | undefined)[]} */
  let current = [];
  return (/** @type {typeof current} */ elements) => {
    for (const element of current) element?.classList.remove(className);
    current = elements;
    for (const element of current) element?.classList.add(className);
  };
}

/**
 * Scrolls an element's own pane, never the page, until the element is well inside it.
 * @param {Element | null | undefined} element
 * @param {number} [margin] how near the pane's edge is too near, as a part of the pane's size
 */
export function reveal(element, margin = 0.15) {
  const pane = element?.closest(".pane");
  if (!element || !pane) return;
  const [inner, outer] = [element.getBoundingClientRect(), pane.getBoundingClientRect()];
  /** @type {(start: number, length: number, room: number) => number} */
  const shift = (start, length, room) => {
    const isInside = start >= room * margin && start + length <= room * (1 - margin);
    return isInside ? 0 : start + length / 2 - room / 2;
  };
  // A row of a table is as wide as the table, and stays where the reader scrolled it.
  const left = element.matches("tr")
    ? 0
    : shift(inner.left - outer.left, inner.width, pane.clientWidth);
  pane.scrollBy(left, shift(inner.top - outer.top, inner.height, pane.clientHeight));
}

/**
 * @param {string} id the part of the page that the notice is about
 * @param {string | null} text
 */
export function showNotice(id, text) {
  const notice = /** @type {HTMLElement} */ (byId(id).querySelector(".notice"));
  notice.hidden = !text;
  notice.textContent = text;
  showQuotedAsCode(notice);
}

/**
 * Leaves a section with only its title and its notice.
 * @param {string} id
 */
export function hideCard(id) {
  for (const part of byId(id).querySelectorAll(".card, .hint"))
    part.toggleAttribute("hidden", true);
}

/**
 * Messages quote code `like this`.
 * @param {Element} element
 */
export function showQuotedAsCode(element) {
  const parts = (element.textContent ?? "").split("`");
  if (parts.length % 2 === 0) return;
  element.replaceChildren(
    ...parts.map((part, index) => (index % 2 ? html("code", "", part) : part)),
  );
}

/**
 * @param {string} name
 * @param {Blob} content
 */
export function download(name, content) {
  const href = URL.createObjectURL(content);
  Object.assign(html("a", ""), { href, download: name }).click();
}

/** @type {(value: number, least: number, most: number) => number} */
export const clamp = (value, least, most) => Math.min(Math.max(value, least), most);
