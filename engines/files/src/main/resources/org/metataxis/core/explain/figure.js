// Draws a sentence pair: the source tree, both rows of words, their links, and the target tree.

const BOX = 28; // The height of a word.
const LEVEL = 19; // The height of one level of a tree.
const TAG = 18; // The room for a tag between a word and its tree.
const LINKS = 72; // The room between the two rows.
const MARGIN = 14;

function shape(parent, name, attributes, text = '') {
  const node = document.createElementNS('http://www.w3.org/2000/svg', name);
  Object.entries(attributes).forEach(([key, value]) => node.setAttribute(key, value));
  node.textContent = text;
  return parent.appendChild(node);
}

/** Measures the box of each word, and the slot that also holds its labels. */
function measure(side) {
  const pen = document.createElement('canvas').getContext('2d');
  const family = getComputedStyle(document.body).fontFamily;
  const width = (text, size) => {
    pen.font = `${size}px ${family}`;
    return pen.measureText(text ?? '').width;
  };
  const boxes = side.words.map(word => width(word, 16) + 14);
  const slots = boxes.map((box, i) =>
    8 + Math.max(box, width(side.tags?.[i], 11), width(side.relations?.[i], 11) + 16));
  return {boxes, slots, width: slots.reduce((sum, slot) => sum + slot, 0)};
}

/** Spreads a row over a width, so that links stay short, and returns the middle of each word. */
function spread(row, width) {
  const spare = (width - row.width) / row.slots.length;
  let x = MARGIN;
  return row.slots.map(slot => (x += slot + spare) - (slot + spare) / 2);
}

// A tree is a list of paths and labels, with y counted away from its words.

/** Each arc rises just above those that it spans. */
function dependencyTree(side, xs) {
  const reached = xs.map(() => 0);
  const tree = {paths: [], labels: [], height: 0};
  const length = word => side.heads[word] < 0 ? xs.length : Math.abs(side.heads[word] - word);
  for (const word of [...xs.keys()].sort((a, b) => length(a) - length(b))) {
    const head = side.heads[word];
    const x = xs[word];
    const arrow = `M${x - 3},5L${x},0L${x + 3},5`;
    if (head < 0) {
      const y = tree.height + LEVEL;
      tree.paths.push(`M${x},${y}V0${arrow}`);
      tree.labels.push({x, y, text: side.relations[word]});
      tree.height = y;
      continue;
    }
    const [left, right] = [Math.min(head, word), Math.max(head, word)];
    const level = 1 + Math.max(...reached.slice(left, right));
    reached.fill(level, left, right);
    const y = level * LEVEL;
    const way = Math.sign(word - head);
    const from = xs[head] + way * 6;
    tree.paths.push(`M${from},0V${y - 6}q0,6 ${way * 6},6H${x - way * 6}q${way * 6},0 ${way * 6},-6V0${arrow}`);
    // The middle of a long arc may be far out of sight, so its label stays near the dependent.
    tree.labels.push({x: x - way * Math.min(Math.abs(x - from) / 2, 70), y, text: side.relations[word]});
    tree.height = Math.max(tree.height, y);
  }
  return tree;
}

/** Phrases come in preorder, so going backwards meets children before their parent. */
function constituentTree(side, xs) {
  const tree = {paths: [], labels: [], height: 0};
  const tops = xs.map((x, word) => ({x, y: 0, end: word + 1}));
  for (const {label, span: [start, end]} of [...side.phrases].reverse()) {
    const children = [];
    for (let word = start; word < end; word = tops[word].end) {
      children.push(tops[word]);
    }
    if (children.length > 0) {
      const x = (children[0].x + children.at(-1).x) / 2;
      const y = Math.max(...children.map(child => child.y)) + LEVEL + 3;
      tree.paths.push(children.map(child => `M${x},${y}H${child.x}V${child.y && child.y + 6}`).join(''));
      tree.labels.push({x, y, text: label});
      tree.height = Math.max(tree.height, y);
      tops[start] = {x, y, end};
    }
  }
  return tree;
}

function treeOf(side, xs) {
  const tree = side.heads ? dependencyTree(side, xs)
    : side.phrases ? constituentTree(side, xs)
    : {paths: [], labels: [], height: 0};
  side.tags?.forEach((text, word) => tree.labels.push({x: xs[word], y: -TAG / 2, text}));
  return {...tree, gap: side.tags ? TAG : 2};
}

/** Draws a tree from the edge of its row, upwards (-1) or downwards (1). */
function drawTree(svg, name, tree, edge, way) {
  const group = shape(svg, 'g', {class: `tree ${name}`});
  const base = edge + way * tree.gap;
  const lines = shape(group, 'g', {transform: `translate(0 ${base}) scale(1 ${way})`});
  tree.paths.forEach(d => shape(lines, 'path', {d}));
  tree.labels.filter(label => label.text !== '_').forEach(({x, y, text}) =>
    shape(group, 'text', {class: 'label', x, y: base + way * y + 4}, text));
}

function drawWords(svg, name, side, row, xs, y) {
  const group = shape(svg, 'g', {class: name, lang: side.language});
  return side.words.map((text, i) => {
    const word = shape(group, 'g', {class: `word ${side.kinds[i]}`});
    shape(word, 'rect', {x: xs[i] - row.boxes[i] / 2, y, width: row.boxes[i], height: BOX, rx: 5});
    shape(word, 'text', {x: xs[i], y: y + 20}, text);
    return word;
  });
}

/** Returns the elements of the source words, the target words and the links. */
function drawFigure(parent, source, target, links) {
  const rows = [measure(source), measure(target)];
  const width = Math.max(rows[0].width, rows[1].width);
  const [upper, lower] = rows.map(row => spread(row, width));
  const [above, below] = [treeOf(source, upper), treeOf(target, lower)];
  const top = MARGIN + above.height + above.gap;
  const bottom = top + BOX + LINKS;
  const svg = shape(parent, 'svg', {
    width: width + 2 * MARGIN,
    height: bottom + BOX + below.gap + below.height + MARGIN,
    role: 'img',
    'aria-label': 'Trees and word alignment',
  });
  drawTree(svg, 'source', above, top, -1);
  drawTree(svg, 'target', below, bottom + BOX, 1);
  const middle = bottom - LINKS / 2;
  return {
    links: links.map(([s, t]) => shape(svg, 'path', {
      class: 'link',
      d: `M${upper[s]},${top + BOX}C${upper[s]},${middle} ${lower[t]},${middle} ${lower[t]},${bottom}`,
    })),
    source: drawWords(svg, 'source', source, rows[0], upper, top),
    target: drawWords(svg, 'target', target, rows[1], lower, bottom),
  };
}
