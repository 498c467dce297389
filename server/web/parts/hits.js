// Hits as a concordance, and passages as quotations.

import { h } from '../lib/dom.js';
import { say, t } from '../lib/language.js';

/** @typedef {import('../lib/api.js').Hit} Hit */

const FIRST_WORD = /(?<=^[^\p{L}\p{N}]*)([\p{L}\p{N}\p{M}]+)/u;
const LAST_WORD = /([\p{L}\p{N}\p{M}]+)(?=[^\p{L}\p{N}\p{M}]*$)/u;

/** @param {{page?: string, page_label?: string, verse?: string}} place */
export const pageOrVerse = ({ page, page_label, verse }) =>
  [page ? say(t.page, page_label || page) : [], verse ? say(t.verse, verse) : []].flat();

/** @param {import('../lib/api.js').Place} place */
export function citation(place) {
  const { title, path, speaker, line } = place;
  const within = [path.join(' › '), speaker].filter(Boolean).join(' · ');
  const number = pageOrVerse(place).join(', ') || say(t.line, line);
  return h(
    'span',
    { class: 'citation', title: [title, within, number].filter(Boolean).join(' · ') },
    h('cite', {}, title),
    ' ',
    h('span', { class: 'section' }, path.join(' › ')),
    ' ',
    speaker && [h('span', { class: 'speaker' }, speaker), ' '],
    h('span', { class: 'line' }, number),
  );
}

/** @param {import('../lib/api.js').Passage} passage */
export const excerpt = ({ segments, cut_before: before, cut_after: after }) => [
  before && '… ',
  ...segments.map(({ text, match }) => (match ? h('mark', {}, text) : text)),
  after && ' …',
];

/**
 * `text` with the word that the concordance is sorted by picked out.
 * @param {string} text
 * @param {RegExp | false} word
 */
const withSortWord = (text, word) =>
  word ? text.split(word).map((part, i) => (i === 1 ? h('b', { class: 'sorted' }, part) : part)) : text;

/**
 * @param {Hit[]} hits
 * @param {(hit: Hit, i: number) => string} linkTo
 * @param {string} sort
 */
export function concordance(hits, linkTo, sort = 'position') {
  const rows = hits.map((hit, i) =>
    h(
      'a',
      { href: linkTo(hit, i) },
      h('span', { class: 'left' }, h('span', {}, withSortWord(hit.left, sort === 'left' && LAST_WORD))),
      h(
        'span',
        { class: 'right' },
        h('mark', { class: sort === 'match' && 'sorted' }, hit.match),
        withSortWord(hit.right, sort === 'right' && FIRST_WORD),
      ),
      ' ',
      citation(hit),
    ),
  );
  return h(
    'ol',
    { class: 'concordance' },
    rows.map((row) => h('li', {}, row)),
  );
}

/**
 * @param {import('../lib/api.js').Passage[]} passages
 * @param {(passage: import('../lib/api.js').Passage, i: number) => string} linkTo
 */
export function quotations(passages, linkTo) {
  const items = passages.map((passage, i) =>
    h(
      'li',
      {},
      h('blockquote', {}, excerpt(passage)),
      h('a', { href: linkTo(passage, i) }, citation(passage)),
    ),
  );
  return h('ol', { class: 'quotations' }, items);
}
