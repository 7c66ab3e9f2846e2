// The parts of a sentence's detail that say why: training pairs, reasons, and the key.

const KINDS = {
  lexicalized: 'learned, and names its words',
  generalized: 'learned, with tags in place of words',
  phrasal: 'learned, with a variable over a constituent',
  phrase: 'a learned word or phrase',
  pseudo: 'made up, because no learned rule matched',
  glue: 'only joins finished parts',
  unknown: 'an unknown word, passed through',
  guess: 'guessed from a word’s parts, stem or sound',
  term: 'required, or kept as it is',
  protected: 'a placeholder or the like, copied',
  memory: 'a translation that was seen whole',
  match: 'a translation of a like sentence, with its differences translated anew',
  learned: 'learned on the spot, from similar pairs of the training text or the project',
};

const NOTATION = [
  [/→/, 'a → b', 'source and translation'],
  [/x\d/, 'x1', 'a part that the rule below translates'],
  [/x\d+:/, 'x1:NN', 'such a part with this tag or head word'],
  [/(^| )\(\S+\)/, '( )', 'a dependent of one word'],
  [/\[x\d/, '[ ]', 'a dependent with all its words'],
  [/\{x\d/, '{ }', 'the head with its nearest dependents'],
  [/[A-Z]\(/, 'NP( )', 'a constituent'],
  [/ :\w/, ':nsubj', 'the relation of the two words'],
  [/<\/?s>/, '<s> </s>', 'the start and end of the sentence'],
];

/** A compact model rounds the larger counts, and tells none apart from 60 on. */
function timesSeen(count) {
  if (count === undefined) {
    return '';
  }
  return count >= 60 ? '60+' : `${count > 6 ? '≈' : ''}${count}`;
}

/** Explains the kinds and the signs that a derivation has. */
function drawKey(parent, steps) {
  const key = element(parent, 'p', 'key');
  const entry = (name, className, sign, meaning) => {
    const item = element(key, 'span');
    element(item, name, className, sign);
    item.append(` ${meaning}`);
  };
  new Set(steps.map(step => step.kind)).forEach(kind => entry('span', `badge ${kind}`, kind, KINDS[kind] ?? ''));
  NOTATION.filter(([pattern]) => steps.some(step => pattern.test(step.rule)))
    .forEach(([, sign, meaning]) => entry('code', '', sign, meaning));
}

/** Shows where training saw a step's rule. */
function drawPairs(panel, step, pairs, languages) {
  panel.replaceChildren();
  const seen = step.seen === undefined ? '' : `, seen ${timesSeen(step.seen)} time${step.seen === 1 ? '' : 's'} in training`;
  const title = element(panel, 'p');
  element(title, 'code', '', step.rule);
  title.append(seen || (pairs.length > 0 ? '' : `: ${KINDS[step.kind] ?? step.kind}`));
  for (const pair of pairs) {
    const row = element(panel, 'div', 'pair');
    for (const name of ['source', 'target']) {
      const cell = Object.assign(element(row, 'span'), {lang: languages[name], dir: 'auto'});
      pair[name].forEach((word, i) => {
        cell.append(i > 0 ? ' ' : '');
        pair[`${name}Marks`].includes(i) ? element(cell, 'mark', '', word) : cell.append(word);
      });
    }
  }
}

/** Names the three greatest losses of an alternative, and its greatest gain. */
function drawReasons(parent, reasons) {
  const said = some => some.map(({what, score}) => `${what} (${score > 0 ? '+' : ''}${number(score)})`).join(', ');
  const losses = reasons.filter(reason => reason.score <= -0.005).slice(0, 3);
  const gains = reasons.filter(reason => reason.score >= 0.005).slice(-1);
  if (losses.length > 0) {
    element(parent, 'span', 'reasons', `Worse in ${said(losses)}${gains.length > 0 ? `; better in ${said(gains)}` : ''}.`);
  }
}
