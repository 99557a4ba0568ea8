// The parse tree as far as the automaton has built it.
//
// Leaves stand in the order of the tape, each in a column of its own, so that what is read
// never moves. A step redraws only the nodes that it changes.

/** @import { Configuration, TreeNode } from "./machine.js" */
import { byId, highlighter, reveal, svg } from "./dom.js";
import { Figure, READABLE_ZOOM } from "./figure.js";
import { treeOf } from "./machine.js";

const LEVEL_HEIGHT = 48;
const NODE_HEIGHT = 26;
const CHARACTER_WIDTH = 9;
const CAPTION_CHARACTER_WIDTH = 7.3;
const COLUMN_GAP = 8;
const TREE_MARGIN = 24;
export const CAPTION_LENGTH = 12;

/** @typedef {{shape: SVGElement, branch: SVGElement, caption: SVGElement, drawnAs: string}} Drawing */

export class GrowingTree {
  /** @param {Lexeme[]} lexemes */
  constructor(lexemes) {
    this.captions = lexemes.map(({ name, text }) =>
      name === text ? "" : abridge(text, CAPTION_LENGTH),
    );
    this.figure = new Figure(byId("growing-tree"), READABLE_ZOOM);
    /** @type {Map<TreeNode, Drawing>} */
    this.drawings = new Map();
    this.lightActive = highlighter("active");
  }

  /** @param {Configuration} configuration */
  show(configuration) {
    const { finished, waiting } = treeOf(configuration);
    const nodes = [...finished, ...waiting];
    const read = finished.filter((node) => node.symbol.kind === "terminal");
    const captions = new Map(read.map((node, position) => [node, this.captions[position]]));
    const { xs, width } = arrange(nodes, captions);

    for (const [node, { shape, branch }] of this.drawings) {
      if (xs.has(node)) continue;
      shape.remove();
      branch.remove();
      this.drawings.delete(node);
    }
    nodes.forEach((node, index) =>
      this.draw(node, xs, captions.get(node) ?? "", index >= finished.length),
    );
    const levels = nodes.reduce((deepest, node) => Math.max(deepest, node.level), 0);
    this.figure.resize(width, levelY(levels) + NODE_HEIGHT + TREE_MARGIN);

    const active = configuration.finished[0] ?? configuration.top;
    const shape = active && this.drawings.get(active)?.shape;
    const children = nodes.filter((node) => node.parent && node.parent === active);
    this.lightActive([shape, ...children.map((node) => this.drawings.get(node)?.branch)]);
    reveal(shape ?? this.drawings.get(nodes[0])?.shape, 0.2);
  }

  /**
   * @param {TreeNode} node
   * @param {Map<TreeNode | null, number>} xs
   * @param {string} caption
   * @param {boolean} isWaiting whether the node is still on the stack
   */
  draw(node, xs, caption, isWaiting) {
    const drawing = this.drawings.get(node) ?? this.add(node);
    const [x, parentX, y] = [xs.get(node), xs.get(node.parent), levelY(node.level)];
    const drawnAs = `${x} ${parentX} ${isWaiting}`;
    if (drawing.drawnAs === drawnAs) return;
    drawing.drawnAs = drawnAs;
    drawing.shape.setAttribute("transform", `translate(${x} ${y})`);
    drawing.shape.classList.toggle("waiting", isWaiting);
    drawing.caption.textContent = caption;
    if (node.parent) {
      const [from, to] = [y - LEVEL_HEIGHT + NODE_HEIGHT / 2, y - NODE_HEIGHT / 2];
      // Square corners keep a long, shallow branch from running along its siblings.
      drawing.branch.setAttribute("d", `M${parentX} ${from}V${(from + to) / 2}H${x}V${to}`);
    }
  }

  /** @param {TreeNode} node */
  add(node) {
    const { name, kind } = node.symbol;
    const width = nodeWidth(node);
    const rx = kind === "nonterminal" ? NODE_HEIGHT / 2 : 4;
    const frame = svg("rect", {
      class: kind,
      x: -width / 2,
      y: -NODE_HEIGHT / 2,
      width,
      height: NODE_HEIGHT,
      rx,
    });
    const caption = svg("text", { class: "caption", y: NODE_HEIGHT + 2 });
    const shape = svg("g", {}, frame, svg("text", { y: 5 }, name), caption);
    const drawing = { shape, branch: svg("path", { class: "edge" }), caption, drawnAs: "" };
    byId("nodes").append(drawing.shape);
    byId("branches").append(drawing.branch);
    this.drawings.set(node, drawing);
    return drawing;
  }
}

/**
 * A node whose subtree is being laid out.
 * @typedef {object} OpenNode
 * @property {TreeNode} node
 * @property {number} left where its subtree starts
 * @property {number} width the room that it needs for itself
 * @property {number[]} children the middle of each child so far
 */

/**
 * Gives each leaf its column, and puts each parent over the middle of its children.
 * @param {TreeNode[]} nodes parents first
 * @param {Map<TreeNode, string>} captions
 */
function arrange(nodes, captions) {
  /** @type {Map<TreeNode | null, number>} */
  const xs = new Map();
  /** @type {OpenNode[]} one for each level */
  const open = [];
  let right = TREE_MARGIN;

  const closeFrom = (/** @type {number} */ level) => {
    for (; open.length > level; open.pop()) {
      const { node, left, width, children } = open[open.length - 1];
      const x = Math.max(left + width / 2, middleOf(children));
      right = Math.max(right, x + width / 2 + COLUMN_GAP);
      xs.set(node, x);
      open.at(-2)?.children.push(x);
    }
  };
  for (const node of nodes) {
    closeFrom(node.level);
    const parent = open.at(-1);
    const isOnlyChild = parent?.children.length === 0 && node.below?.parent !== node.parent;
    const caption = (captions.get(node)?.length ?? 0) * CAPTION_CHARACTER_WIDTH;
    const width = Math.max(nodeWidth(node), caption, isOnlyChild ? parent.width : 0);
    open.push({ node, left: right, width, children: [] });
  }
  closeFrom(0);
  return { xs, width: right - COLUMN_GAP + TREE_MARGIN };
}

/**
 * A child that is nearly in the middle gets a straight branch.
 * @param {number[]} xs
 */
function middleOf(xs) {
  const middle = xs.length > 0 ? (xs[0] + xs[xs.length - 1]) / 2 : 0;
  return xs.find((x) => Math.abs(x - middle) <= NODE_HEIGHT / 2) ?? middle;
}

/** @param {TreeNode} node */
function nodeWidth(node) {
  return Math.max(NODE_HEIGHT, node.symbol.name.length * CHARACTER_WIDTH + 14);
}

/** @param {number} level */
function levelY(level) {
  return TREE_MARGIN + NODE_HEIGHT / 2 + level * LEVEL_HEIGHT;
}

/**
 * @param {string} text
 * @param {number} length
 */
export function abridge(text, length) {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : text;
}
