// The page's state lives after the address's #, which the server never sees or limits.

/** @typedef {Record<string, string | number | string[] | null | undefined>} Changes */

/** @typedef {{scroll?: number, followed?: string}} Left How a place was when the reader left it. */

// Browsers choke on longer addresses, so a pasted book stays in the history entry instead.
const LONGEST_VALUE = 30_000;

/** @type {(left?: Left) => void} */
let moved = () => {};

/**
 * A copy of `state` in which each change replaces a name's values; an empty one removes them.
 * @param {URLSearchParams | undefined} state
 * @param {Changes} changes
 */
export function changed(state, changes) {
  const result = new URLSearchParams(state);
  for (const [name, values] of Object.entries(changes)) {
    result.delete(name);
    for (const value of [values ?? ''].flat()) if (value !== '') result.append(name, String(value));
  }
  return result;
}

/**
 * @param {URLSearchParams} state
 * @param {string[]} names
 */
export function picked(state, ...names) {
  return new URLSearchParams([...state].filter(([name]) => names.includes(name)));
}

/**
 * @param {string} view
 * @param {URLSearchParams} [state]
 * @param {Changes} changes
 */
export function link(view, state, changes = {}) {
  // The receiver of the link is told that something is missing from it.
  const short = [...changed(state, changes)].map(([name, value]) =>
    value.length <= LONGEST_VALUE ? [name, value] : ['omitted', name],
  );
  return short.length > 0 ? `#/${view}?${new URLSearchParams(short)}` : `#/${view}`;
}

/** @param {URLSearchParams} state */
export const fitsInALink = (state) => [...state.values()].every((value) => value.length <= LONGEST_VALUE);

export function currentPlace() {
  const [, view = '', query = ''] = location.hash.match(/^#\/(\w*)\??(.*)$/s) ?? [];
  return { view, state: new URLSearchParams(history.state?.whole ?? query) };
}

/**
 * Writes the state down without showing it again or adding to the history.
 * @param {string} view
 * @param {URLSearchParams} state
 */
export function note(view, state) {
  history.replaceState({ whole: String(state) }, '', link(view, state));
}

/**
 * @param {string} view
 * @param {URLSearchParams} state
 * @param {boolean} replaces Whether it takes the present entry of the history.
 */
export function go(view, state, replaces = false) {
  const here = currentPlace();
  if (replaces) {
    note(view, state);
  } else if (here.view !== view || String(here.state) !== String(state)) {
    remember();
    history.pushState({ whole: String(state) }, '', link(view, state));
  }
  moved();
}

/** @param {string | null} [followed] The link that leads away. */
function remember(followed = history.state?.followed) {
  history.replaceState({ ...history.state, scroll: scrollY, followed }, '');
}

/**
 * Calls `listener` now, and whenever the place changes.
 * @param {(left?: Left) => void} listener
 */
export function onMove(listener) {
  moved = listener;
  // The browser would restore the position before the results that it belongs to have come.
  history.scrollRestoration = 'manual';
  addEventListener('click', ({ target }) => {
    const followed = target instanceof Element && target.closest('a[href]');
    if (followed) remember(followed.getAttribute('href'));
  });
  addEventListener('scrollend', () => remember());
  addEventListener('popstate', () => listener(history.state));
  listener(history.state);
}
