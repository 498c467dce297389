// What to offer when a search finds nothing.

import { address, ask } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { t } from '../lib/language.js';
import { link } from '../lib/place.js';
import { modeOf, readerLink, scopeOf, WORD } from '../lib/query.js';
import { citation } from './hits.js';

const HAS_OPERATOR = /[*|~]|\/\S|\b(AND|OR|NOT)\b/;
const FEWEST_WORDS_OF_A_QUOTATION = 4;

/**
 * The query with each word that the corpus lacks replaced by its nearest.
 * @param {URLSearchParams} state
 * @param {string[]} typed
 * @param {AbortSignal} signal
 */
async function corrections(state, typed, signal) {
  const q = state.get('q') ?? '';
  const nearest = await Promise.all(
    typed
      .slice(0, 12)
      .map((word) => ask(address('suggest', scopeOf(state), { q: word, limit: 4, swaps: 'true' }), signal)),
  );
  const corrected = [0, 1, 2, 3].map((rank) => {
    const queue = nearest.map(({ words }) =>
      words[0]?.distance > 0 ? (words[rank] ?? words[0]).word : undefined,
    );
    return q.replace(WORD, (word) => queue.shift() ?? word);
  });
  const links = [...new Set(corrected)]
    .filter((other) => other !== q)
    .map((other, i) => [
      i > 0 && ', ',
      h('a', { href: link('search', state, { q: other, offset: null }) }, other),
    ]);
  return links.length > 0 && h('p', { class: 'did-you-mean' }, t.search.didYouMean, ' ', links, '?');
}

/**
 * The text as the book has it, with what was not typed marked, and what was typed in vain struck out.
 * @param {string} typed
 * @param {string} written
 * @param {AbortSignal} signal
 */
async function differences(typed, written, signal) {
  /** @type {{edits: {op: string, text: string, b_text?: string}[]}} */
  const { edits } = await ask(address('compare'), signal, { a: typed, b: written, unit: 'word' });
  return edits.map(({ op, text, b_text: own = text }, i) => {
    const space = /\s$/.test(own) || (i + 1 < edits.length && /[\p{L}\p{N}]$/u.test(own)) ? ' ' : '';
    return [op === 'equal' ? own.trimEnd() : h(op === 'delete' ? 'del' : 'ins', {}, own.trimEnd()), space];
  });
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
async function nearestQuotations(state, signal) {
  const q = state.get('q') ?? '';
  /** @type {{hits: import('../lib/api.js').Hit[]}} */
  const { hits } = await ask(address('quotation', scopeOf(state), { q, limit: 5, context: 6 }), signal).catch(
    () => ({ hits: [] }),
  );
  const items = hits.map(async (hit) =>
    h(
      'li',
      {},
      h(
        'blockquote',
        {},
        h('span', { class: 'around' }, '… ', hit.left),
        await differences(q, hit.match, signal),
        h('span', { class: 'around' }, hit.right, ' …'),
      ),
      h('a', { href: readerLink(hit) }, citation(hit)),
    ),
  );
  return (
    hits.length > 0 &&
    h(
      'section',
      { class: 'nearest' },
      h('h2', {}, t.search.nearest),
      h('ol', { class: 'quotations' }, await Promise.all(items)),
    )
  );
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
export async function alternatives(state, signal) {
  const q = state.get('q') ?? '';
  const typed = HAS_OPERATOR.test(q) ? [] : [...(q.match(WORD) ?? [])];
  const mode = modeOf(state);
  /** @type {(changes: import('../lib/place.js').Changes, label: string) => HTMLElement} */
  const way = (changes, label) => h('li', {}, h('a', { href: link('search', state, changes) }, label));
  return [
    ...(await Promise.all([
      corrections(state, typed, signal),
      typed.length >= FEWEST_WORDS_OF_A_QUOTATION && nearestQuotations(state, signal),
    ])),
    h(
      'ul',
      { class: 'ways' },
      mode !== 'passages' && typed.length > 1 && way({ mode: 'passages' }, t.search.tryPassages),
      mode === 'words' && typed.length === 1 && way({ mode: 'text' }, t.search.tryText),
      mode !== 'text' && !state.has('match') && way({ match: 'spelling' }, t.search.trySpelling),
    ),
  ];
}
