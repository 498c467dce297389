// Steps through the hits of the search that led here, which the address holds after its #.

import { h } from '../lib/dom.js';
import { language, number, say, t } from '../lib/language.js';
import { root } from '../lib/owner.js';
import { link } from '../lib/place.js';
import { modeOf, readerLink, searchOf } from '../lib/query.js';
import { bars } from './bar.js';
import { leaves, work } from './leaves.js';
import { neighbours } from './neighbours.js';
import { underline } from './text.js';

/**
 * @param {URLSearchParams} search
 * @param {import('./text.js').Span} current
 */
export async function addHitBar(search, current) {
  const near = await neighbours(search, { document: work.id, start: current.start }).catch(() => undefined);
  if (!near) return;
  const { hits, at, offset, total } = near;
  /** @type {(id: string, label: string, text: string, i: number) => HTMLElement} */
  const step = (id, label, text, i) =>
    hits[i]
      ? h(
          'a',
          {
            id,
            // The same button has the focus on the page that it leads to.
            href: `${readerLink(hits[i], search, offset + i)}&by=${id}`,
            'aria-label': label,
            title: `${label} (${text})`,
            'aria-keyshortcuts': i < at ? 'ArrowLeft' : 'ArrowRight',
          },
          text,
        )
      : h('span');
  bars.append(
    h(
      'nav',
      { class: 'hit-bar', lang: language, 'aria-label': t.reader.hits },
      h('a', { class: 'query', href: root + link('search', searchOf(search)) }, search.get('q')),
      step('previous-hit', t.reader.previousHit, '←', at - 1),
      h('span', { class: 'summary' }, say(t.oneOf, number(offset + at + 1), number(total))),
      step('next-hit', t.reader.nextHit, '→', at + 1),
    ),
  );
  document.getElementById(search.get('by') ?? '')?.focus({ preventScroll: true });
  const { start, end } = leaves()[0].dataset;
  for (const hit of modeOf(search) === 'passages' ? [] : hits) {
    const isOnPage = hit.document === work.id && hit.end > Number(start) && hit.start < Number(end);
    if (isOnPage && (hit.end <= current.start || hit.start >= current.end)) underline(hit);
  }
}
