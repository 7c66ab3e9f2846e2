// Joins the page's controls to the server.
import { sentenceRow } from './sentence.js';
import * as server from './server.js';

const byId = id => document.getElementById(id);
let offer;
/** Counts requests for text, so that a slow answer does not replace a later one. */
let latest = 0;

const settings = () => ({ source: byId('source').value, target: byId('target').value, api_key: byId('key').value });

/** Does work that returns the nodes of a closing message, and shows that or the error. */
async function reporting(message, work) {
  byId('problem').textContent = '';
  byId('status').textContent = message;
  try {
    byId('status').replaceChildren(...await work());
  } catch (error) {
    byId('status').textContent = '';
    byId('problem').textContent = error.message;
  }
}

function nameOf(code) {
  const names = offer.pairs.flatMap(pair => [[pair.source, pair.sourceName], [pair.target, pair.targetName]]);
  return new Map(names).get(code);
}

function fill(select, options) {
  const chosen = select.value;
  select.replaceChildren(...options);
  if (options.some(option => option.value === chosen)) select.value = chosen;
}

function offerLanguages() {
  const options = codes => [...new Set(codes)].map(code => new Option(nameOf(code), code));
  const sources = options(offer.pairs.map(pair => pair.source));
  fill(byId('source'), sources.length > 1 ? [new Option('Detect the language', 'auto'), ...sources] : sources);
  const fitting = offer.pairs.filter(pair => ['auto', pair.source].includes(byId('source').value));
  fill(byId('target'), options(fitting.map(pair => pair.target)));
}

function explain(text, languages) {
  const form = byId('explanation');
  Object.entries({ ...settings(), ...languages, text }).forEach(([name, value]) => {
    form.elements[name].value = value;
  });
  form.submit();
}

/** Translates a text and shows it. Returns the language that it was taken to be in. */
async function show(text, asked) {
  const request = ++latest;
  const { source, target, text: whole, sentences } = await server.translate(text, { ...settings(), ...asked });
  if (request === latest) {
    const languages = { source, target };
    Object.assign(byId('whole'), { value: whole, lang: target });
    byId('review').hidden = sentences.length === 0;
    byId('sentences').replaceChildren(...sentences.map((sentence, position) => sentenceRow(sentence, languages, {
      explain: () => explain(sentence.text, languages),
      save: offer.learns && (correction => correct(text, languages, sentence, position, correction)),
    })));
  }
  return source;
}

function correct(text, languages, sentence, position, correction) {
  reporting('Saving…', async () => {
    await server.suggest(sentence.text, correction, { ...settings(), ...languages });
    await show(text, languages);
    byId('sentences').children[position]?.querySelector('.correct').focus();
    return ['Saved in the memory. The text was translated again with what you taught it.'];
  });
}

function translateText() {
  reporting('Translating…', async () => {
    const text = byId('text').value;
    if (!text.trim()) throw new Error('Type a text first, or choose a file.');
    const source = await show(text, {});
    const unchanged = source === byId('target').value;
    return [unchanged ? `The text seems to be in ${nameOf(source)} already.` : `Translated from ${nameOf(source)}.`];
  });
}

function translateFile(file) {
  reporting(`Translating ${file.name}…`, async () => {
    if (file.size > offer.maxFileBytes) {
      throw new Error(`${file.name} is larger than the limit of ${offer.maxFileBytes / 2 ** 20} MiB.`);
    }
    const href = await server.translateFile(file, settings());
    const link = Object.assign(document.createElement('a'), { href, textContent: `Download the translation of ${file.name}` });
    return ['Done. ', link];
  });
}

function listen() {
  byId('source').addEventListener('change', offerLanguages);
  byId('order').addEventListener('submit', event => {
    event.preventDefault();
    translateText();
  });
  byId('text').addEventListener('keydown', event => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) translateText();
  });
  byId('choose').addEventListener('click', () => byId('file').click());
  byId('file').addEventListener('change', ({ target }) => {
    if (target.files.length) translateFile(target.files[0]);
    target.value = '';
  });
  for (const type of ['dragover', 'dragleave', 'drop']) {
    document.addEventListener(type, event => {
      if (!event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dropping', type === 'dragover');
      if (type !== 'drop') return;
      const { files } = event.dataTransfer;
      if (files.length === 1) translateFile(files[0]);
      else byId('problem').textContent = 'Drop one file at a time.';
    });
  }
}

reporting('', async () => {
  offer = await server.describe();
  offerLanguages();
  byId('key-label').hidden = !offer.keyRequired;
  byId('no-memory').hidden = offer.learns;
  byId('file').accept = offer.fileEndings.join(',');
  byId('text').value ||= offer.example;
  listen();
  byId(offer.keyRequired ? 'key' : 'text').focus();
  return [];
});
