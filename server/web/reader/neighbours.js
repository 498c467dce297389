import { address, ask } from '../lib/api.js';
import { modeOf, parametersOf, routeOf } from '../lib/query.js';

/** @typedef {import('../lib/api.js').Place} Place */

const WINDOW = 400;

/**
 * The server's order of hits: by id, by code point, and then by offset.
 * @param {Place} hit
 * @param {{document: string, start: number}} other
 */
function order(hit, other) {
  const [a, b] = [[...hit.document], [...other.document]].map((id) =>
    id.map((letter) => letter.codePointAt(0) ?? 0),
  );
  const differs = a.findIndex((code, i) => code !== b[i]);
  return differs >= 0 ? a[differs] - (b[differs] ?? -1) : a.length - b.length || hit.start - other.start;
}

/**
 * The hits of the search in `state` on both sides of the one being read, which is `hits[at]`. With no
 * number in the address, it is found by bisection.
 * @param {URLSearchParams} state
 * @param {{document: string, start: number}} here
 * @returns {Promise<{hits: Place[], at: number, offset: number, total: number} | undefined>}
 */
export async function neighbours(state, here) {
  const ranked = modeOf(state) === 'passages';
  const limit = ranked ? 3 : WINDOW;
  let guess = Math.floor(Number(state.get('hit'))) || 0;
  for (let least = 0, most = Infinity; least <= guess && guess < most; ) {
    const offset = Math.max(0, guess - Math.floor(limit / 2));
    const found = await ask(address(routeOf(state), parametersOf(state), { offset, limit, context: 0 }));
    /** @type {Place[]} */
    const hits = found.hits ?? found.passages;
    const at = hits.findIndex((hit) => order(hit, here) === 0);
    if (at >= 0 && (offset + at === guess || found.total <= hits.length))
      return { hits, at, offset, total: found.total };
    if (ranked || hits.length === 0) break;
    if (at >= 0) {
      guess = offset + at;
      continue;
    }
    if (order(hits[0], here) > 0) most = offset;
    else [least, most] = [offset + hits.length, Math.min(most, found.total)];
    guess = Math.floor((least + most) / 2);
  }
  return undefined;
}
