// Shows one sentence with its translation and its doubts. Text enters the page only as text nodes.

const DOUBTS = {
  unknown: words => `“${words}” is unknown, and was left as it is.`,
  guess: words => `The translation of “${words}” is a guess.`,
  dropped: words => `“${words}” may be missing.`,
  unlikely: words => `The translation of “${words}”, or its place, is unlikely.`,
  glue: () => 'The words are likely in the order of the source.',
};

function element(name, text, className = '') {
  return Object.assign(document.createElement(name), { textContent: text, className });
}

/** Returns the positions of the target's tokens that render a doubted word. */
function doubtedTokens({ doubts, alignment, derivation }) {
  const spans = doubts.filter(doubt => doubt.kind !== 'glue').map(doubt => doubt.source);
  const isDoubted = word => spans.some(([start, end]) => start <= word && word < end);
  const tokens = new Set(alignment.filter(([word]) => isDoubted(word)).map(([, token]) => token));
  for (const { kind, source, target } of derivation) {
    if ((kind === 'unknown' || kind === 'guess') && isDoubted(source[0])) {
      for (let token = target[0]; token < target[1]; token++) tokens.add(token);
    }
  }
  return tokens;
}

function marked(translation) {
  const { text, tokens, offsets } = translation;
  const doubted = doubtedTokens(translation);
  const nodes = [];
  let reached = 0;
  tokens.forEach((token, position) => {
    if (doubted.has(position)) {
      nodes.push(text.slice(reached, offsets[position]), element('mark', token));
      reached = offsets[position] + token.length;
    }
  });
  return [...nodes, text.slice(reached)];
}

function notes(sentence, { doubts, derivation, match }) {
  const list = doubts.map(({ kind, source }) => {
    const words = sentence.source.slice(...source).join(' ');
    return element('li', DOUBTS[kind]?.(words) ?? `Check “${words}”.`);
  });
  if (derivation.some(step => step.kind === 'memory')) {
    list.push(element('li', 'From the memory.', 'memory'));
  } else if (match) {
    const origin = match.origin === 'training' ? 'the training text' : 'the memory';
    list.push(element('li', `Close to “${match.source}” in ${origin}: ${match.target}`, 'memory'));
  }
  return list;
}

function offerCorrection(row, text, save) {
  const button = row.querySelector('.correct');
  const form = row.querySelector('.correction');
  const field = form.querySelector('textarea');
  const edit = open => {
    form.hidden = !open;
    button.parentElement.hidden = open;
    (open ? field : button).focus();
  };
  field.value = text;
  button.addEventListener('click', () => edit(true));
  form.querySelector('.cancel').addEventListener('click', () => edit(false));
  form.addEventListener('submit', event => {
    event.preventDefault();
    save(field.value);
  });
  form.addEventListener('keydown', event => {
    if (event.isComposing) return;
    if (event.key === 'Escape') {
      edit(false);
    } else if (event.key === 'Enter' && !event.shiftKey && event.target === field) {
      event.preventDefault();
      form.requestSubmit();
    }
  });
}

/** Returns the sentence's row. Without `save` it cannot be corrected. */
export function sentenceRow(sentence, languages, { explain, save }) {
  const row = document.getElementById('sentence').content.firstElementChild.cloneNode(true);
  const part = name => row.querySelector(`.${name}`);
  const [best] = sentence.translations;
  Object.assign(part('source'), { textContent: sentence.text, lang: languages.source });
  part('target').lang = part('correction').querySelector('textarea').lang = languages.target;
  if (best) {
    part('target').append(...marked(best));
    part('notes').append(...notes(sentence, best));
    part('confidence').textContent = `Confidence ${Math.round(100 * best.confidence)}%`;
  } else {
    part('notes').append(element('li', 'This sentence could not be translated.'));
  }
  part('explain').addEventListener('click', explain);
  part('correct').hidden = !save;
  offerCorrection(row, best?.text ?? '', save);
  return row;
}
