// Saved links name the works and the reader after the #. Those are now pages that the server writes.

import { address, ask } from './api.js';
import { offers } from './owner.js';
import { picked } from './place.js';
import { parametersOf, readerLink } from './query.js';

/**
 * The page for such a link, if the address is one.
 * @param {string} view
 * @param {URLSearchParams} state
 */
export async function pageOfOldLink(view, state) {
  if (view === 'works' && offers('works')) return `works?${picked(state, 'q', 'sort')}`.replace(/\?$/, '');
  if (view !== 'read') return undefined;
  const [start, end, until, hit] = ['start', 'end', 'until', 'hit'].map((name) =>
    state.has(name) ? Number(state.get(name)) : undefined,
  );
  const place = { document: state.get('id') ?? '', start: until ? until - 1 : start, end };
  if (place.start !== undefined || hit === undefined) return readerLink(place, state, hit);
  const found = await ask(
    address('search', parametersOf(state), { offset: hit, limit: 1, context: 0 }),
  ).catch(() => undefined);
  return readerLink(found?.hits[0] ?? place, state, hit);
}
