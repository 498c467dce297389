import { allSpeakers } from './api.js';
import { changed, currentPlace, go, picked } from './place.js';

/**
 * `state` without what belonged to the works that `last` chose, if it chooses others: a story, a
 * speaker who is not in these, a figure and a sample.
 * @param {URLSearchParams} state
 * @param {URLSearchParams} last
 */
async function withoutStrays(state, last) {
  /** @param {URLSearchParams} each */
  const worksOf = (each) => String([...picked(each, 'document', 'filter')].sort());
  if (worksOf(state) === worksOf(last)) return state;
  const speakers = state.has('speaker') ? await allSpeakers(state) : [];
  return changed(state, {
    division: null,
    speaker: state.getAll('speaker').filter((name) => speakers.includes(name)),
    only: null,
    sample: null,
    seed: null,
  });
}

/**
 * Goes to what some controls now say.
 * @param {string} view
 * @param {URLSearchParams} state
 * @param {boolean} replaces Whether it takes the present entry of the history.
 */
export async function askFor(view, state, replaces = false) {
  go(view, await withoutStrays(state, currentPlace().state), replaces);
}
