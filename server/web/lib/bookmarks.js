// Where she left off in each work, and which works she read last. Both stay in her browser.

import { preference } from './preference.js';

const MOST_RECENT = 3;

/** @typedef {{id: string, title: string, where: string}} Reading */

/** @param {string} id */
export const placeIn = (id) => Number(preference(`place.${id}`)) || 0;

/** @returns {Reading[]} */
export function recentReading() {
  try {
    return JSON.parse(preference('reading') ?? '[]').filter((/** @type {Reading} */ { id }) => placeIn(id));
  } catch {
    return [];
  }
}

/**
 * @param {Reading} reading
 * @param {number} at 0 forgets the work.
 */
export function keepPlace(reading, at) {
  preference(`place.${reading.id}`, at > 0 ? String(at) : '');
  const others = recentReading().filter(({ id }) => id !== reading.id);
  preference('reading', JSON.stringify([reading, ...others].slice(0, MOST_RECENT)));
}
