// Hits as a concordance, and passages as quotations.

import { h } from '../lib/dom.js';
import { t } from '../lib/language.js';

/** @typedef {import('../lib/api.js').Hit} Hit */

/** @param {{page?: string, verse?: string}} place */
export const pageOrVerse = ({ page, verse }) =>
  [page ? t.page(page) : [], verse ? t.verse(verse) : []].flat();

/** @param {import('../lib/api.js').Place} place */
export function citation(place) {
  const { title, path, speaker, line } = place;
  const within = [path.join(' › '), speaker].filter(Boolean).join(' · ');
  const number = pageOrVerse(place).join(', ') || t.line(line);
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

/** @param {import('../lib/api.js').Title} found */
export const titleAndWork = ({ title, path }) => [
  h('cite', {}, path.at(-1) ?? title),
  path.length > 0 && ' ',
  path.length > 0 && h('span', { class: 'count' }, title),
];

/**
 * @param {Hit[]} hits
 * @param {(hit: Hit, i: number) => string} linkTo
 */
export function concordance(hits, linkTo) {
  const rows = hits.map((hit, i) =>
    h(
      'a',
      { href: linkTo(hit, i) },
      h('span', { class: 'left' }, h('span', {}, hit.left)),
      h('span', { class: 'right' }, h('mark', {}, hit.match), hit.right),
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
      h(
        'blockquote',
        {},
        passage.cut_before && '… ',
        passage.segments.map(({ text, match }) => (match ? h('mark', {}, text) : text)),
        passage.cut_after && ' …',
      ),
      h('a', { href: linkTo(passage, i) }, citation(passage)),
    ),
  );
  return h('ol', { class: 'quotations' }, items);
}
