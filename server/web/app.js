// The frame around the views, and which view the address shows.

import { h } from './lib/dom.js';
import { language, otherLanguage, t } from './lib/language.js';
import { home, offers, siteName } from './lib/owner.js';
import { currentPlace, link, onMove } from './lib/place.js';
import { themeButton } from './lib/theme.js';
import { algorithmsView } from './views/algorithms.js';
import { compareView } from './views/compare.js';
import { lexiconView } from './views/lexicon.js';
import { readerView } from './views/reader.js';
import { reuseView } from './views/reuse.js';
import { searchView } from './views/search.js';
import { vocabularyView } from './views/vocabulary.js';
import { worksView } from './views/works.js';
import { trieView } from './views/trie.js';

/**
 * A view is made once for each visit, and shown again for every change of state. The signal is
 * aborted by the next change, so that a slow reply never overwrites a newer one.
 * @typedef {{element: HTMLElement, show: (state: URLSearchParams, signal: AbortSignal) => Promise<void>}} View
 */

/** @type {Map<string, () => View>} */
const views = new Map([
  ['search', searchView],
  ['works', worksView],
  ['read', readerView],
  ['vocabulary', vocabularyView],
  ['lexicon', lexiconView],
  ['reuse', reuseView],
  ['compare', compareView],
  ['algorithms', algorithmsView],
  ['trie', trieView],
]);

const main = h('main', { tabindex: -1 });
const tabs = Object.entries(t.views)
  .filter(([name]) => offers(name))
  .map(([name, label]) => h('a', { href: link(name), 'data-view': name }, label));
const firstView = tabs[0].dataset.view ?? 'search';
const languageLink = h(
  'a',
  { lang: otherLanguage.tag, href: `?lang=${otherLanguage.tag}` },
  otherLanguage.name,
);
languageLink.addEventListener('click', (event) => {
  event.preventDefault();
  history.replaceState(history.state, '', `?lang=${otherLanguage.tag}${location.hash}`);
  location.reload();
});

document.documentElement.lang = language;
document.body.append(
  h(
    'header',
    { class: 'masthead' },
    h('button', { class: 'skip', onclick: () => main.focus() }, t.skip),
    h('a', { class: 'brand', href: link(firstView) }, siteName),
    h('nav', { 'aria-label': t.menu }, tabs),
    h(
      'div',
      { class: 'preferences' },
      home && h('a', { href: home, rel: 'home' }, new URL(home).host),
      languageLink,
      themeButton(),
    ),
  ),
  main,
  h('footer', {}, t.footer, ' · ', h('a', { href: 'openapi.json' }, 'API')),
);

/** @type {{name: string, view: View} | undefined} */
let shown;
let loading = new AbortController();

/** @param {import('./lib/place.js').Left} [left] If Back, Forward or a reload led here. */
async function render(left) {
  loading.abort();
  const { signal } = (loading = new AbortController());
  const place = currentPlace();
  // The reader is always there, since hits lead to it.
  const tabName = { read: 'works', trie: 'algorithms' }[place.view] ?? place.view;
  const name = views.has(place.view) && (place.view === 'read' || offers(tabName)) ? place.view : firstView;
  if (shown?.name !== name) {
    const arrivedByLink = shown !== undefined;
    shown = { name, view: (views.get(name) ?? searchView)() };
    main.replaceChildren(shown.view.element);
    main.className = name;
    if (arrivedByLink) main.focus({ preventScroll: true });
    scrollTo(0, 0);
  }
  for (const tab of tabs) {
    const current = tab.dataset.view === (name === place.view ? tabName : name);
    tab.ariaCurrent = current ? 'page' : null;
    if (current)
      document.title = [place.state.get('q'), tab.textContent, siteName].filter(Boolean).join(' · ');
  }
  await shown.view.show(place.state, signal);
  if (left?.scroll === undefined || signal.aborted) return;
  scrollTo(0, left.scroll);
  [...main.querySelectorAll('a')]
    .find((a) => a.getAttribute('href') === left.followed)
    ?.focus({ preventScroll: true });
}

onMove(render);
