// Builds a sentence's detail from its JSON when it is opened, and drops it when it is closed.
// Text enters the page only as textContent, never as markup.

const MAX_INDENT = 180;

/** The share of a copy is the price of a word that the model does not know, and no choice of its. */
const COPIES = ['unknown', 'term', 'protected'];

function element(parent, name, className = '', text = '') {
  return parent.appendChild(Object.assign(document.createElement(name), {className, textContent: text}));
}

function number(score) {
  return score.toFixed(2).replace(/^-(?=0\.00)/, '').replace('-', '−');
}

/** Keeps both ends, because the steps of a chain all begin alike. */
function abridge(words) {
  return (words.length > 8 ? [...words.slice(0, 2), '…', ...words.slice(-3)] : words).join(' ');
}

/** Rewrites a cell of the summary with an element for each word, and returns those. */
function drawText(cell, side) {
  cell.replaceChildren();
  let reached = 0;
  const words = side.words.map((word, i) => {
    cell.append(side.text.slice(reached, side.offsets[i]));
    reached = side.offsets[i] + word.length;
    return element(cell, 'span', `word ${side.kinds[i]}`, word);
  });
  cell.append(side.text.slice(reached));
  return words;
}

/** Orders the steps for reading. A left-deep chain of glue stays on one level and runs left to right. */
function outline(steps) {
  const rows = [];
  const open = [{index: 0, depth: 0, slot: ''}];
  while (open.length > 0) {
    const row = open.pop();
    const {kind, children} = steps[row.index];
    const below = children.map((index, i) => ({index, depth: row.depth + 1, slot: `x${i + 1}`}));
    if (row.waited) {
      rows.push(row);
      open.push(...below.slice(1).reverse());
    } else if (kind === 'glue' && steps[children[0]]?.kind === 'glue') {
      open.push({...row, waited: true}, {...row, index: children[0], slot: ''});
    } else {
      rows.push(row);
      open.push(...below.reverse());
    }
  }
  return rows;
}

/** Returns the row of each step. */
function drawDerivation(parent, translation) {
  const {steps, target} = translation;
  element(parent, 'h2', '', `Derivation, with a score of ${number(translation.score)}`);
  const table = element(element(parent, 'div', 'derivation'), 'table');
  const head = table.createTHead().insertRow();
  ['kind', 'rule', 'yields', 'seen', 'score', 'share'].forEach(title => element(head, 'th', '', title));
  const body = table.createTBody();
  const order = outline(steps);
  const indent = Math.min(16, MAX_INDENT / Math.max(1, ...order.map(row => row.depth)));
  const length = step => COPIES.includes(step.kind) ? 0 : Math.abs(step.score);
  const largest = Math.max(1e-9, ...steps.map(length));
  const rows = [];
  for (const {index, depth, slot} of order) {
    const step = steps[index];
    const row = rows[index] = element(body, 'tr', `step ${step.kind}`);
    row.tabIndex = body.rows.length === 1 ? 0 : -1;
    element(row.insertCell(), 'span', 'badge', step.kind);
    const rule = row.insertCell();
    rule.style.setProperty('--indent', `${depth * indent}px`);
    if (slot) {
      element(rule, 'span', 'slot', slot);
    }
    element(rule, 'span', 'rule', step.rule);
    element(row, 'td', 'yield', abridge(target.words.slice(...step.target)));
    element(row, 'td', 'seen', timesSeen(step.seen));
    element(row, 'td', 'score', number(step.score));
    const bar = element(row.insertCell(), 'div', step.score > 0 ? 'bar gain' : 'bar');
    bar.style.width = `${100 * length(step) / largest}%`;
  }
  return rows;
}

/** Lights a step's own words, and tints those of the steps below it. Index -1 clears the view. */
function light(view, index) {
  const step = view.translation.steps[index];
  const mark = (node, own, covered) => {
    node.classList.toggle('lit', own);
    node.classList.toggle('covered', covered && !own);
  };
  const covers = (name, word) => step !== undefined && step[name][0] <= word && word < step[name][1];
  const owns = (name, word) => covers(name, word) && view[name].steps[word] === index;
  for (const name of ['source', 'target']) {
    for (const words of [view.text[name], view.figure[name]]) {
      words.forEach((node, word) => mark(node, owns(name, word), covers(name, word)));
    }
  }
  view.translation.links.forEach(([s, t], link) => mark(view.figure.links[link],
    owns('source', s) && owns('target', t), covers('source', s) && covers('target', t)));
  view.rows.forEach((row, i) => mark(row, i === index, false));
  if (step) {
    view.showPairs(step);
  }
}

/** Scrolls a wide figure to the lit words, or else to where the tinted ones end. */
function reveal(frame) {
  const word = frame.querySelector('.word.lit') ?? [...frame.querySelectorAll('.source .covered')].at(-1);
  if (word) {
    const left = word.getBoundingClientRect().left - frame.getBoundingClientRect().left;
    if (left < 0 || left > frame.clientWidth * 0.75) {
      frame.scrollLeft += left - frame.clientWidth / 3;
    }
  }
}

function connect(view, frame) {
  const rest = () => light(view, view.rows.indexOf(document.activeElement));
  view.rows.forEach((row, index) => {
    const point = () => {
      if (!row.classList.contains('lit')) {
        light(view, index);
        reveal(frame);
      }
    };
    // Not mouseenter, which also fires when the keyboard scrolls a row under a resting pointer.
    row.onmousemove = point;
    row.onfocus = () => {
      view.rows.forEach(other => other.tabIndex = other === row ? 0 : -1);
      point();
    };
    row.onmouseleave = rest;
    row.onblur = () => light(view, -1);
  });
  for (const name of ['source', 'target']) {
    for (const words of [view.text[name], view.figure[name]]) {
      words.forEach((node, word) => {
        node.onmouseenter = () => light(view, view[name].steps[word]);
        node.onmouseleave = rest;
      });
    }
  }
}

function drawMatch(parent, match, source, target) {
  const origin = match.origin === 'training' ? 'the training text' : 'the project';
  element(parent, 'h2', '', `Made from a ${match.percent}% match in ${origin}`);
  const pair = element(parent, 'div', 'known');
  Object.assign(element(pair, 'span', '', match.source), {dir: 'auto', lang: source.language});
  Object.assign(element(pair, 'span', '', match.target), {dir: 'auto', lang: target.language});
}

function drawTranslation(details, panel, sentence, translation) {
  const cell = name => details.querySelector(`summary > .${name}`);
  const side = (name, words, steps) =>
    ({...words, steps, kinds: steps.map(step => translation.steps[step]?.kind ?? ''), language: cell(name).lang});
  const source = side('source', sentence.source, translation.sourceSteps);
  const target = side('target', translation.target, translation.targetSteps);
  panel.replaceChildren();
  if (translation.match) {
    drawMatch(panel, translation.match, source, target);
  }
  const frame = element(panel, 'div', 'figure');
  const rows = drawDerivation(panel, translation);
  const origins = element(panel, 'div', 'origins');
  const pairsOf = step => Object.hasOwn(sentence.pairs, step.rule) ? sentence.pairs[step.rule] : [];
  const showPairs = step => drawPairs(origins, step, pairsOf(step), {source: source.language, target: target.language});
  showPairs(translation.steps.find(step => pairsOf(step).length > 0) ?? translation.steps[0]);
  drawKey(panel, translation.steps);
  connect({
    translation,
    source,
    target,
    text: {source: drawText(cell('source'), source), target: drawText(cell('target'), target)},
    figure: drawFigure(frame, source, target, translation.links),
    rows,
    showPairs,
  }, frame);
  // Only a figure that scrolls has a use for the keyboard.
  frame.tabIndex = frame.scrollWidth > frame.clientWidth ? 0 : -1;
}

function drawAlternatives(parent, {translations, reasons}, choose) {
  element(parent, 'h2', '', 'Alternatives');
  const list = element(parent, 'div');
  translations.forEach((translation, rank) => {
    const button = element(list, 'button', 'alternative');
    button.setAttribute('aria-pressed', rank === 0);
    element(button, 'span', '', rank + 1);
    element(button, 'span', 'text', translation.target.text).dir = 'auto';
    element(button, 'span', 'score', number(translation.score));
    element(button, 'span', 'score', rank === 0 ? '' : `(${number(translation.score - translations[0].score)})`);
    drawReasons(button, reasons[rank]);
    button.onclick = () => {
      [...list.children].forEach(other => other.setAttribute('aria-pressed', other === button));
      choose(translation);
      button.scrollIntoView({block: 'nearest'});
    };
  });
}

/** What the summary of each open sentence held while it was closed. */
const closedSummaries = new WeakMap();

function toggle(details) {
  const data = details.querySelector('script');
  const summary = details.querySelector('summary');
  if (data && details.open && !closedSummaries.has(details)) {
    closedSummaries.set(details, summary.cloneNode(true));
    const sentence = JSON.parse(data.textContent);
    const detail = element(details, 'div', 'detail');
    const panel = element(detail, 'div');
    const choose = translation => drawTranslation(details, panel, sentence, translation);
    choose(sentence.translations[0]);
    if (sentence.translations.length > 1) {
      drawAlternatives(detail, sentence, choose);
    }
  } else if (!details.open && closedSummaries.has(details)) {
    summary.replaceChildren(...closedSummaries.get(details).childNodes);
    closedSummaries.delete(details);
    details.querySelector('.detail').remove();
  }
}

/** Arrows, Home and End move among sentences, rules or alternatives. Escape closes a sentence. */
function navigate(event) {
  const details = event.target.closest('details');
  if (!details || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) {
    return;
  }
  if (event.key === 'Escape') {
    details.open = false;
    details.querySelector('summary').focus();
  } else if (event.target.matches('summary, .step, .alternative')) {
    const peers = [...event.target.matches('summary')
      ? document.querySelectorAll('summary') : event.target.parentNode.children];
    const here = peers.indexOf(event.target);
    const next = {ArrowUp: here - 1, ArrowDown: here + 1, Home: 0, End: peers.length - 1}[event.key];
    if (peers[next]) {
      event.preventDefault();
      peers[next].focus();
    }
  }
}

function openLinked() {
  const details = document.getElementById(location.hash.slice(1));
  if (details) {
    details.open = true;
  }
}

document.addEventListener('toggle', event => toggle(event.target), true);
document.addEventListener('keydown', navigate);
document.addEventListener('DOMContentLoaded', openLinked);
window.addEventListener('hashchange', openLinked);
