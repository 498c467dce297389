import { address, allWorks, ask } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { language, number, t } from '../lib/language.js';
import { picked } from '../lib/place.js';
import { fill } from '../lib/region.js';
import {
  field,
  foldingBoxes,
  introduction,
  options,
  radios,
  showState,
  stateForm,
  submitButton,
} from '../parts/form.js';
import { offsetOf, pager } from '../parts/pager.js';
import { textBox } from '../parts/text_box.js';
import { csvButton, figure } from '../parts/pieces.js';

const PAGE = 400;
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]$/u;
const WORDS_AROUND_EDITS = 20;

/** @param {{op: string, text: string}} edit */
function showEdit({ op, text }) {
  if (op !== 'equal') {
    const label = h(
      'span',
      { class: 'unseen' },
      op === 'delete' ? t.compare.onlyFirst : t.compare.onlySecond,
      ': ',
    );
    return h(op === 'delete' ? 'del' : 'ins', {}, label, text);
  }
  const pieces = text.split(/(?<=[\s。])/);
  if (pieces.length < 3 * WORDS_AROUND_EDITS) return text;
  const hidden = pieces.slice(WORDS_AROUND_EDITS, -WORDS_AROUND_EDITS).join('');
  const more = h('button', { class: 'elision', 'aria-label': t.compare.expand }, '…');
  more.addEventListener('click', () => more.replaceWith(hidden));
  return [pieces.slice(0, WORDS_AROUND_EDITS).join(''), more, pieces.slice(-WORDS_AROUND_EDITS).join('')];
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
async function compare(state, signal) {
  const [a, b] = ['a', 'b'].map((name) =>
    state.has(`${name}_work`) ? { document: state.get(`${name}_work`) } : state.get(name),
  );
  if (!a || !b) return null;
  const url = address('compare', picked(state, 'case', 'accents'));
  const body = { a, b, unit: state.get('unit') ?? 'word' };
  const found = await ask(url, signal, body);
  // A word takes the space after it along, and the last word of a text may have none.
  for (const edit of found.edits)
    if (found.unit === 'word' && /[\p{L}\p{N}]$/u.test(edit.text) && !UNSPACED.test(edit.text))
      edit.text += ' ';
  const alike = (2 * found.lcs_length) / (found.a_length + found.b_length || 1);
  return [
    h(
      'dl',
      { class: 'figures summary' },
      figure(t.compare.distance, number(found.edit_distance)),
      figure(t.compare.common, number(found.lcs_length)),
      figure(t.compare.alike, `${number(Math.floor(1000 * alike) / 10)}%`),
    ),
    h('p', { class: 'note' }, found.unit === 'word' && `${t.compare.ignored} `, csvButton(url, body)),
    h('p', { class: 'legend' }, h('del', {}, t.compare.onlyFirst), ' ', h('ins', {}, t.compare.onlySecond)),
    h(
      'div',
      { class: 'sheet edits', dir: 'auto' },
      found.edits.slice(offsetOf(state), offsetOf(state) + PAGE).map(showEdit),
    ),
    pager('compare', state, found.edits.length, PAGE),
  ];
}

/**
 * @param {string} name
 * @param {string} legend
 */
function side(name, legend) {
  const menu = h('select', { name: `${name}_work`, 'data-live': true });
  const box = textBox(t.compare.text, name);
  return {
    menu,
    box,
    element: h('fieldset', {}, h('legend', {}, legend), field(t.compare.source, menu), box),
  };
}

/** @returns {import('../app.js').View} */
export function compareView() {
  const sides = [side('a', t.compare.first), side('b', t.compare.second)];
  const units = radios(t.compare.unit, 'unit', [
    ['', t.compare.byWord],
    ['character', t.compare.byCharacter],
  ]);
  const form = stateForm(
    'compare',
    h(
      'div',
      { class: 'sides' },
      sides.map(({ element }) => element),
    ),
    h('div', { class: 'row' }, submitButton(t.compare.submit), units, foldingBoxes()),
  );
  const answer = h('div', { class: 'answer' });
  return {
    element: h('div', {}, introduction(t.views.compare, t.compare.purpose), form, answer),
    show(state, signal) {
      showState(form, state);
      return fill(answer, signal, async () => {
        const works = (await allWorks())
          .map(({ id, title }) => [id, title])
          .sort((x, y) => x[1].localeCompare(y[1], language));
        signal.throwIfAborted();
        for (const { menu, box } of sides) {
          menu.replaceChildren(...options([['', t.compare.ownText], ...works], state.get(menu.name)));
          box.hidden = menu.value !== '';
        }
        return compare(state, signal);
      });
    },
  };
}
