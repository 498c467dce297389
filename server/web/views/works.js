import { allPieces, allWorks } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { counted, language, number, t, translated } from '../lib/language.js';
import { link } from '../lib/place.js';
import { fill } from '../lib/region.js';
import { usefulFields } from '../parts/filters.js';
import { field, select, showState, stateForm, submitButton } from '../parts/form.js';
import { offsetOf, pager } from '../parts/pager.js';

/** @typedef {import('../lib/api.js').Work} Work */
/** @typedef {Awaited<ReturnType<typeof allPieces>>[number]} Piece */

const PAGE = 100;
const MOST_UNFOLDED = 20;
const collator = new Intl.Collator(language, { numeric: true });

/** @param {string} text */
const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** @type {Record<string, (a: Work, b: Work) => number>} */
const orders = {
  title: (a, b) => collator.compare(a.title, b.title),
  year: (a, b) => collator.compare(a.metadata.year ?? 'z', b.metadata.year ?? 'z'),
  length: (a, b) => b.words - a.words,
};

/**
 * A collection's stories or poems. A long list is folded, unless it was searched for.
 * @param {Piece[]} pieces
 * @param {boolean} isSought
 */
function pieceList(pieces, isSought) {
  const items = pieces.map(({ document: id, section, start }) =>
    h('li', {}, h('a', { href: link('read', undefined, { id, start }) }, section)),
  );
  const open = isSought || pieces.length <= MOST_UNFOLDED;
  return (
    pieces.length > 0 &&
    h(
      'details',
      { class: 'pieces', open },
      h('summary', {}, counted(pieces.length, t.nouns.piece)),
      h('ul', {}, items),
    )
  );
}

/** @param {URLSearchParams} state */
async function table(state) {
  const [works, pieces, fields] = await Promise.all([allWorks(), allPieces(), usefulFields()]);
  const wanted = plain(state.get('q') ?? '').split(/\s+/);
  /** @type {(work: Work, piece?: string) => boolean} */
  const fits = (work, piece = '') =>
    wanted.every((part) =>
      plain([piece, work.title, ...Object.values(work.metadata)].join(' ')).includes(part),
    );
  /** @param {Work} work */
  const piecesOf = (work) =>
    pieces.filter((piece) => piece.document === work.id && fits(work, piece.section));
  const found = works
    .filter((work) => fits(work) || piecesOf(work).length > 0)
    .sort(orders[state.get('sort') ?? 'title']);
  const usual = ['genre', 'year', 'author'];
  const columns = fields
    .map(([name]) => name)
    .sort((a, b) => usual.indexOf(b) - usual.indexOf(a))
    .slice(0, 3);
  const rows = found.slice(offsetOf(state), offsetOf(state) + PAGE).map((work) =>
    h(
      'tr',
      {},
      h(
        'th',
        { scope: 'row' },
        h('a', { href: link('read', undefined, { id: work.id }) }, work.title),
        pieceList(piecesOf(work), !fits(work)),
      ),
      columns.map((name) => h('td', {}, work.metadata[name])),
      h('td', { class: 'count' }, number(work.words)),
    ),
  );
  const titles = ['document', ...columns].map((name) => h('th', {}, translated(t.fields, name)));
  return [
    h('p', { class: 'summary' }, counted(found.length, t.nouns.work)),
    rows.length > 0 &&
      h(
        'table',
        {},
        h('thead', {}, h('tr', {}, titles, h('th', { class: 'count' }, t.nouns.word[1]))),
        h('tbody', {}, rows),
      ),
    pager('works', state, found.length, PAGE),
  ];
}

/** @returns {import('../app.js').View} */
export function worksView() {
  const form = stateForm(
    'works',
    h(
      'div',
      { class: 'row' },
      field(t.works.find, h('input', { name: 'q', type: 'search' })),
      field(t.sortBy, select('sort', Object.entries(t.works.orders))),
      submitButton(t.works.submit),
    ),
  );
  const answer = h('div', { class: 'answer' });
  return {
    element: h('div', {}, h('h1', {}, t.views.works), form, answer),
    show(state, signal) {
      showState(form, state, { sort: 'title' });
      return fill(answer, signal, () => table(state));
    },
  };
}
