// Replays recorded moves into configurations of the pushdown automaton.
//
// A configuration shares its stack and its history with the one before it, so all of them
// together take no more memory than the moves do.

/**
 * A symbol on the stack, which is also a node of the tree.
 * @typedef {object} TreeNode
 * @property {GrammarSymbol} symbol
 * @property {TreeNode | null} parent
 * @property {number} level its depth in the tree
 * @property {TreeNode | null} below the next symbol down the stack
 */

/**
 * @typedef {object} Configuration
 * @property {Move} move what led here
 * @property {Configuration | null} previous the one before on this branch, without dead ends
 * @property {TreeNode[]} finished the nodes that the move took off the stack, or made as `ε`
 * @property {TreeNode | null} top
 * @property {number} position how many lexemes are read
 * @property {number} expansions how many there were on this branch
 */

/**
 * The configuration after each step, with the starting one first.
 * @param {PlayerData} player
 * @param {Recording} recording
 */
export function replay({ start, start_move, moves }, { steps, kept }) {
  const root = { symbol: start, parent: null, level: 0, below: null };
  /** @type {Configuration} */
  let current = {
    move: start_move,
    previous: null,
    finished: [],
    top: root,
    position: 0,
    expansions: 0,
  };
  const configurations = [current];
  let backtracks = 0;
  for (const move of steps.map((index) => moves[index])) {
    const from =
      move.action === "backtrack" ? beforeExpansion(current, kept[backtracks++]) : current;
    current = { ...from, move, previous: from, finished: [], ...changes(from, move) };
    configurations.push(current);
  }
  return configurations;
}

/**
 * @param {Configuration} from
 * @param {Move} move
 * @returns {Partial<Configuration>}
 */
function changes({ top, position, expansions }, move) {
  if (top && move.action === "match")
    return { finished: [top], top: top.below, position: position + 1 };
  if (!top || move.action !== "expand") return {};
  /** @type {(below: TreeNode | null, symbol: GrammarSymbol) => TreeNode} */
  const child = (below, symbol) => ({ symbol, parent: top, level: top.level + 1, below });
  return {
    finished: move.right.length > 0 ? [top] : [top, child(null, { name: "ε", kind: "empty" })],
    top: move.right.reduceRight(child, top.below),
    expansions: expansions + 1,
  };
}

/**
 * The latest configuration of this branch that has only so many expansions.
 * @param {Configuration} configuration
 * @param {number} expansions
 */
function beforeExpansion(configuration, expansions) {
  while (configuration.previous && configuration.expansions > expansions)
    configuration = configuration.previous;
  return configuration;
}

/**
 * The configurations of this branch, from the start.
 * @param {Configuration} last
 */
function historyOf(last) {
  const all = [];
  for (let /** @type {Configuration | null} */ one = last; one; one = one.previous) all.push(one);
  return all.reverse();
}

/**
 * The stack above its bottom marker, top first.
 * @param {Configuration} configuration
 */
export function stackOf({ top }) {
  const nodes = [];
  for (let node = top; node; node = node.below) nodes.push(node);
  return nodes;
}

/**
 * The number of the alternative taken at each expansion.
 * @param {Configuration} configuration
 */
export function branchOf(configuration) {
  return historyOf(configuration).flatMap(({ move }) =>
    move.action === "expand" ? [move.choice] : [],
  );
}

/**
 * The tree so far. What has left the stack and then what is on it are its nodes, parents first
 * and from left to right.
 * @param {Configuration} configuration
 */
export function treeOf(configuration) {
  return {
    finished: historyOf(configuration).flatMap((one) => one.finished),
    waiting: stackOf(configuration),
  };
}
