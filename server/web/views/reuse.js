import { address, ask } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { Excerpt } from '../lib/excerpt.js';
import { counted, number, say, t } from '../lib/language.js';
import { picked } from '../lib/place.js';
import { readerLink } from '../lib/query.js';
import { fill } from '../lib/region.js';
import { field, introduction, showState, stateForm, submitButton } from '../parts/form.js';
import { citation } from '../parts/hits.js';
import { offsetOf, pager } from '../parts/pager.js';
import { csvButton } from '../parts/pieces.js';
import { textBox } from '../parts/text_box.js';

/** @typedef {{start: number, end: number, words: number, occurrences: number, source: import('../lib/api.js').Hit}} Borrowing */

const PAGE = 200;
const QUOTED_CHARACTERS = 160;

/** @param {Borrowing} borrowing */
function note({ source, words, occurrences }) {
  const quoted = [...source.match];
  return h(
    'li',
    {},
    h('a', { href: readerLink(source) }, citation(source)),
    h(
      'blockquote',
      {},
      quoted.slice(0, QUOTED_CHARACTERS).join(''),
      quoted.length > QUOTED_CHARACTERS && '…',
    ),
    h(
      'p',
      { class: 'note' },
      counted(words, t.nouns.word),
      occurrences > 1 && ` · ${counted(occurrences, t.nouns.hit)}`,
    ),
  );
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
async function findSources(state, signal) {
  const text = (state.get('text') ?? '').trim();
  if (!text) return null;
  const offset = offsetOf(state);
  const found = await ask(
    address('reuse', picked(state, 'min_words'), { offset, limit: PAGE, context: 0 }),
    signal,
    text,
  );
  if (found.total === 0) return h('p', { class: 'summary' }, t.reuse.nothing);
  /** @type {Borrowing[]} */
  const borrowings = found.passages;
  const essay = new Excerpt(new TextEncoder().encode(text), 0);
  const marked = essay.marked(essay, borrowings, (words, borrowing) =>
    h(
      'a',
      { href: readerLink(borrowing.source), title: borrowing.source.title },
      h('mark', {}, words),
      h('sup', {}, offset + borrowings.indexOf(borrowing) + 1),
    ),
  );
  return [
    h(
      'div',
      { class: 'toolbar' },
      h(
        'p',
        { class: 'summary' },
        `${counted(found.total, t.nouns.passage)}; ${say(t.reuse.share, number(found.words_reused), number(found.words))}`,
      ),
      csvButton(address('reuse', picked(state, 'min_words'), { limit: 'all' }), text),
    ),
    h(
      'div',
      { class: 'borrowings' },
      h('div', { class: 'sheet', dir: 'auto' }, marked),
      h('section', {}, h('h2', {}, t.reuse.sources), h('ol', { start: offset + 1 }, borrowings.map(note))),
    ),
    pager('reuse', state, found.total, PAGE),
  ];
}

/** @returns {import('../app.js').View} */
export function reuseView() {
  const shortest = h('input', { name: 'min_words', type: 'number', min: 1, max: 1000 });
  const form = stateForm(
    'reuse',
    textBox(t.reuse.text, 'text'),
    h('div', { class: 'row' }, field(t.reuse.shortest, shortest), submitButton(t.reuse.submit)),
  );
  const answer = h('div', { class: 'answer' });
  return {
    element: h('div', {}, introduction(t.views.reuse, t.reuse.purpose), form, answer),
    show(state, signal) {
      showState(form, state, { min_words: '8' });
      return fill(answer, signal, () => findSources(state, signal));
    },
  };
}
