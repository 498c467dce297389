// The script of the home page: search and the scholar's tools, which live after the address's #.

import { h } from './lib/dom.js';
import { dressFrame } from './lib/frame.js';
import { language, t, translated } from './lib/language.js';
import { offers, siteName } from './lib/owner.js';
import { currentPlace, fitsInALink, note, onMove } from './lib/place.js';
import { pageOfOldLink } from './lib/old_links.js';
import { algorithmsView } from './views/algorithms.js';
import { compareView } from './views/compare.js';
import { lexiconView } from './views/lexicon.js';
import { reuseView } from './views/reuse.js';
import { searchView } from './views/search.js';
import { trieView } from './views/trie.js';
import { vocabularyView } from './views/vocabulary.js';

/**
 * A view is made once for each visit, and shown again for every change of state. The signal is
 * aborted by the next change, so that a slow reply never overwrites a newer one.
 * @typedef {{element: HTMLElement, show: (state: URLSearchParams, signal: AbortSignal) => Promise<void>}} View
 */

const main = dressFrame();
const home = /** @type {HTMLElement} */ (main.firstElementChild);
const homeTitle = document.title;
document.documentElement.lang = language;

/** @type {Map<string, () => View>} */
const views = new Map([
  ['home', () => ({ element: home, show: async () => {} })],
  ['search', () => searchView(home)],
  ['vocabulary', vocabularyView],
  ['lexicon', lexiconView],
  ['reuse', reuseView],
  ['compare', compareView],
  ['algorithms', algorithmsView],
  ['trie', trieView],
]);

const tabs = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('.masthead [data-view]'))];
const firstTab = tabs[0].dataset.view ?? 'search';
const firstView = firstTab === 'works' ? 'home' : firstTab;

/** @type {{name: string, view: View} | undefined} */
let shown;
const lengthWarning = h('p', { class: 'problem', role: 'status' });
let loading = new AbortController();

/** @param {import('./lib/place.js').Left} [left] If Back, Forward or a reload led here. */
async function render(left) {
  loading.abort();
  const { signal } = (loading = new AbortController());
  const place = currentPlace();
  const page = await pageOfOldLink(place.view, place.state);
  if (signal.aborted) return;
  if (page) return location.replace(page);
  const tabName = place.view === 'trie' ? 'algorithms' : place.view;
  const name = views.has(place.view) && offers(tabName) ? place.view : firstView;
  if (shown?.name !== name) {
    const arrivedByLink = shown !== undefined;
    shown = { name, view: /** @type {() => View} */ (views.get(name))() };
    main.replaceChildren(shown.view.element);
    main.className = name;
    if (arrivedByLink) main.focus({ preventScroll: true });
    scrollTo(0, 0);
  }
  const current = name === place.view ? tabName : name;
  for (const tab of tabs) tab.ariaCurrent = tab.dataset.view === current ? 'page' : null;
  document.title =
    /^(search|home)$/.test(name) && !place.state.get('q')
      ? homeTitle
      : [place.state.get('q'), translated(t.views, current), siteName].filter(Boolean).join(' · ');
  lengthWarning.textContent = place.state.has('omitted') ? t.tooLong.receiver : t.tooLong.sender;
  if (fitsInALink(place.state) && !place.state.has('omitted')) lengthWarning.remove();
  else shown.view.element.querySelector('form')?.after(lengthWarning);
  await shown.view.show(place.state, signal);
  if (left?.scroll === undefined || signal.aborted) return;
  scrollTo(0, left.scroll);
  [...main.querySelectorAll('a')]
    .find((a) => a.getAttribute('href') === left.followed)
    ?.focus({ preventScroll: true });
}

// The box of a page that the server wrote, and a browser's own search bar, ask by `?q=`.
const asked = new URLSearchParams(location.search).get('q');
if (asked !== null) {
  history.replaceState(null, '', location.pathname);
  note('search', new URLSearchParams({ q: asked, mode: 'find' }));
}
// At `index.html`, or after a `?`, the server's links to `./#/` would load the page again.
for (const each of document.querySelectorAll('a[href^="./#"]'))
  each.setAttribute('href', each.getAttribute('href')?.slice(2) ?? '');
onMove(render);
