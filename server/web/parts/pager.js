import { h } from '../lib/dom.js';
import { number, say, t } from '../lib/language.js';
import { changed, go, link } from '../lib/place.js';

/** @param {URLSearchParams} state */
export const offsetOf = (state) => Math.max(0, Math.floor(Number(state.get('offset'))) || 0);

/**
 * @param {string} view
 * @param {URLSearchParams} state
 * @param {number} total
 * @param {number} size Rows on a page.
 */
export function pager(view, state, total, size) {
  const offset = offsetOf(state);
  if (total <= size && offset === 0) return null;
  /**
   * @param {string} id
   * @param {string} label
   * @param {number} to
   */
  const step = (id, label, to) => {
    /** @param {MouseEvent} event */
    const onclick = (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault(); // A link would lose a text too long for the address.
      go(view, changed(state, { offset: to || null }));
      document.querySelector('.summary')?.scrollIntoView({ block: 'nearest' });
    };
    return h('a', { id, href: link(view, state, { offset: to || null }), onclick }, label);
  };
  return h(
    'nav',
    { class: 'pager', 'aria-label': t.pages },
    offset > 0 ? step('previous-page', t.previous, Math.max(0, Math.min(offset, total) - size)) : h('span'),
    h(
      'span',
      {},
      say(
        t.range,
        number(Math.min(offset + 1, total)),
        number(Math.min(offset + size, total)),
        number(total),
      ),
    ),
    offset + size < total ? step('next-page', t.next, offset + size) : h('span'),
  );
}
