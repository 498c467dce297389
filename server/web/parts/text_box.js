import { h } from '../lib/dom.js';
import { say, t } from '../lib/language.js';
import { field } from './form.js';

/**
 * @param {Uint8Array} bytes
 * @param {string} encoding
 */
function strictly(bytes, encoding) {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * Japanese shows by its kana. Any other old encoding is taken for the commonest.
 * @param {Uint8Array} bytes
 */
function encodingOf(bytes) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  if (strictly(bytes, 'UTF-8') !== undefined) return 'UTF-8';
  const japanese = ['Shift_JIS', 'EUC-JP'].find((name) =>
    /\p{sc=Hiragana}/u.test(strictly(bytes, name) ?? ''),
  );
  return japanese ?? 'Windows-1252';
}

/**
 * A place to type, paste, drop or open a text.
 * @param {string} label
 * @param {string} name
 */
export function textBox(label, name) {
  const area = h('textarea', { name, rows: 5, spellcheck: 'false' });
  const problem = h('span', { role: 'alert' });
  /** @param {File | undefined} file */
  const read = async (file) => {
    if (!file) return;
    const bytes = new Uint8Array(await file.arrayBuffer());
    const encoding = encodingOf(bytes);
    const text = new TextDecoder(encoding).decode(bytes);
    problem.textContent = text.includes('\0') ? say(t.notText, file.name) : '';
    if (problem.textContent) return;
    if (!encoding.startsWith('UTF')) problem.textContent = say(t.guessedEncoding, file.name, encoding);
    area.value = text;
    area.form?.requestSubmit();
  };
  const picker = h('input', { type: 'file', hidden: true });
  picker.addEventListener('change', () => read(picker.files?.[0]));
  area.addEventListener('dragover', (event) => event.preventDefault());
  area.addEventListener('drop', (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    read(event.dataTransfer.files[0]);
  });
  const open = h('button', { type: 'button', class: 'quiet', onclick: () => picker.click() }, t.openFile);
  return h('div', { class: 'text-box' }, field(label, area), open, picker, problem);
}
