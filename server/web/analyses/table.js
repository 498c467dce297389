import { h, withShare } from '../lib/dom.js';
import { number } from '../lib/language.js';

/**
 * Rows that each lead to their concordance. The first figure is also drawn as a bar.
 * @param {string[]} headings
 * @param {{label: string, href: string, figures: number[]}[]} rows
 */
export function rankedTable(headings, rows) {
  const most = Math.max(...rows.map(({ figures }) => figures[0]));
  const body = rows.map(({ label, href, figures }) =>
    h(
      'tr',
      {},
      h('th', { scope: 'row' }, h('a', { href }, label)),
      h('td', { class: 'share' }, withShare(h('div', { class: 'bar' }), figures[0] / most)),
      figures.map((figure) => h('td', { class: 'count' }, number(figure))),
    ),
  );
  const head = headings.map((heading, i) => h('th', { scope: 'col', class: i > 0 && 'count' }, heading));
  return (
    rows.length > 0 &&
    h(
      'table',
      { class: 'ranked' },
      h('thead', {}, h('tr', {}, head[0], h('td', { class: 'share' }), head.slice(1))),
      h('tbody', {}, body),
    )
  );
}
