// Calls the server. Whatever goes wrong is thrown as an Error in words.

async function call(path, init) {
  const response = await fetch(path, init).catch(() => {
    throw new Error('The server does not answer. Check that it is still running.');
  });
  const answer = await response.json().catch(() => null);
  if (!response.ok || !answer) {
    throw new Error(answer?.error ?? `The server gave an answer that cannot be read (status ${response.status}).`);
  }
  return answer;
}

const post = (path, parameters) =>
  call(path, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(parameters) });

export const describe = () => call('api/server');

export const translate = (text, settings) => post('api/translate', { text, ...settings });

export const suggest = (text, correction, settings) => post('suggest', { q: text, s: correction, ...settings });

/** Returns the address of the file's translation. */
export async function translateFile(file, settings) {
  const body = new FormData();
  Object.entries(settings).forEach(([name, value]) => body.append(name, value));
  body.append('file', file);
  return (await call('translate_file', { method: 'POST', body })).translatedFileUrl;
}
