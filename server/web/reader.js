// Adds to a page of a book that the server wrote: the remembered place, citing, keys and reading on.
//
// Only going forward is reading. So arriving somewhere, looking a passage up, and scrolling back to
// the menu leave her place, and the address, as they were.

import { keepPlace, placeIn } from './lib/bookmarks.js';
import { h, nodes } from './lib/dom.js';
import { dressFrame } from './lib/frame.js';
import { language, t } from './lib/language.js';
import { offers, root } from './lib/owner.js';
import { link } from './lib/place.js';
import { bars, goTo, nextLink, passage, place, previousLink, showPlace, unitInView } from './reader/bar.js';
import { addHitBar } from './reader/hit_bar.js';
import {
  addressOf,
  divisionsAt,
  lastLink,
  leafAt,
  leaves,
  loadNext,
  readOn,
  showFailure,
  titles,
  work,
} from './reader/leaves.js';
import { all, article, spanOf, startOf } from './reader/text.js';

/** Whoever reads so many windows past a passage that she looked up is reading. */
const WINDOWS_OF_A_LOOKUP = 3;
// Browsers refuse to change the address very often.
const ADDRESS_MILLISECONDS = 200;

const main = dressFrame();
const asked = new URLSearchParams(location.search);
const { link: ownLink, start: first, next: secondLeaf } = leaves()[0].dataset;
const arrival = Number(main.dataset.arrival);
let furthest = arrival;
let readsFrom = 0;
let addressTimer = 0;

/** @param {number} at */
function readTo(at) {
  furthest = at;
  // A short work that has been read to its end opens at its beginning again.
  const isFinished =
    ownLink === work.front && !secondLeaf && article.getBoundingClientRect().bottom < innerHeight;
  keepPlace(
    { id: work.id, title: work.title, where: divisionsAt(at).at(-1)?.title ?? '' },
    isFinished ? 0 : at,
  );
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => {
    history.replaceState(null, '', addressOf({ start: at, end: at }));
    history.scrollRestoration = 'manual';
    document.title = titles.get(leafAt(at)) ?? document.title;
  }, ADDRESS_MILLISECONDS);
}

const studies = h('span', { lang: language });
/** @type {string | undefined} The division that they are for. */
let studied = '';

/**
 * In a collection, the links search and study the story at hand.
 * @param {number} at
 */
function offerStudies(at) {
  const around = divisionsAt(at);
  const [piece, innermost] = [around.filter((each) => 'piece' in each).at(-1), around.at(-1)];
  if (!offers('search') || studied === innermost?.division) return;
  studied = innermost?.division;
  const scope = piece ? { division: piece.division } : { document: work.id };
  /** @type {(label: string, changes: import('./lib/place.js').Changes) => HTMLElement} */
  const study = (label, changes) => h('a', { href: root + link('search', undefined, changes) }, label);
  studies.replaceChildren(
    ...nodes(
      study(piece ? t.reader.searchPiece : t.reader.searchHere, scope),
      innermost !== piece && study(t.reader.searchDivision, { division: innermost?.division }),
      (piece || ownLink === work.front) && [
        study(t.analyses.keywords, { ...scope, show: 'keywords' }),
        study(t.analyses.phrases, { ...scope, show: 'phrases' }),
      ],
    ),
  );
}

function follow() {
  const { start: at } = place();
  showPlace(at);
  offerStudies(at);
}

function followScroll() {
  follow();
  readOn();
  const unit = unitInView();
  // Beside a long list of contents, the first paragraph in view may be far below.
  const isAtTop = unit && !unit.matches('.credit') && unit.getBoundingClientRect().top < innerHeight / 4;
  if (isAtTop && scrollY > readsFrom && startOf(unit) > furthest) readTo(startOf(unit));
}

/**
 * Goes so many pages on from the one at hand, if that page is here or is the next to be added.
 * @param {MouseEvent} event
 * @param {number} step
 */
async function turn(event, step) {
  const loaded = leaves()[leaves().indexOf(leafAt(place().start)) + step];
  if (event.ctrlKey || event.metaKey || event.shiftKey || (!loaded && step < 0)) return;
  event.preventDefault();
  const leaf = loaded ?? (await loadNext());
  if (!leaf) return showFailure();
  getSelection()?.removeAllRanges();
  passage.collapse();
  goTo(Number(leaf.dataset.start));
  readsFrom = scrollY;
  readTo(Number(leaf.dataset.start));
  follow();
}

/** @param {KeyboardEvent} event */
function followShortcut({ key, altKey, ctrlKey, metaKey, shiftKey }) {
  if (altKey || ctrlKey || metaKey || shiftKey) return;
  // The arrows go to the hits if there are any, and else to the chapters.
  const bar = (key.startsWith('Arrow') && bars.querySelector('.hit-bar')) || bars;
  [...bar.querySelectorAll('a')]
    .find((a) => !a.hidden && a.ariaKeyShortcuts?.split(' ').includes(key))
    ?.click();
}

function open() {
  // The address changes as she reads, and relative links would change with it.
  for (const each of /** @type {NodeListOf<HTMLAnchorElement>} */ (
    document.querySelectorAll('a[href], link[rel=icon]')
  ))
    each.href = String(each.href);
  asked.delete('id');
  if (arrival > Number(first)) asked.set('start', String(arrival));
  history.replaceState(null, '', `${root}${ownLink}${asked.size > 0 ? `?${asked}` : ''}${location.hash}`);
  const marked = spanOf(passage);
  const [mark] = all('mark.current');
  if (asked.has('start')) history.scrollRestoration = 'manual';
  if (mark) {
    mark.scrollIntoView({ block: 'center' });
    mark.focus({ preventScroll: true });
  } else if (arrival > Number(first)) {
    goTo(arrival);
  }
  readsFrom = scrollY + (mark ? WINDOWS_OF_A_LOOKUP * innerHeight : 0);
  const restart = h('a', { lang: language, href: `${root}${work.front}#top` }, t.reader.restart);
  main.querySelector('.actions')?.prepend(...nodes(ownLink !== work.front && restart, studies));
  const search = new URLSearchParams(location.hash.slice(1));
  if (marked && search.has('q')) addHitBar(search, { start: arrival, end: marked.end });

  follow();
  addEventListener('scroll', followScroll, { passive: true });
  document.addEventListener('selectionchange', follow);
  addEventListener('keydown', followShortcut);
  previousLink.addEventListener('click', (event) => turn(event, -1));
  nextLink.addEventListener('click', (event) => turn(event, 1));
  lastLink.addEventListener('click', (event) => turn(event, Infinity));
}

// Opening a work by its title resumes. Coming back to its front page, or reloading that, does not.
const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (
  performance.getEntriesByType('navigation')
);
const isOpenedByTitle =
  ownLink === work.front &&
  navigation?.type === 'navigate' &&
  !location.hash &&
  !asked.has('start') &&
  !asked.has('page');
if (isOpenedByTitle && placeIn(work.id) > 0)
  location.replace(`${root}${work.front}?start=${placeIn(work.id)}`);
else open();
