import { address, ask } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { t } from '../lib/language.js';
import { wordAndCount } from './pieces.js';
import { picked } from '../lib/place.js';
import { titleLink } from '../lib/query.js';
import { titleAndWork } from './hits.js';

// The word being typed, unless it is part of a wildcard, an expression or an operator.
const LAST_WORD = /(?<=^|[\s|"“«'’-])[\p{L}\p{N}\p{M}]+$/u;

/**
 * Makes `input` a combobox that completes its last word and offers titles, and returns the list to put under it.
 * @param {HTMLInputElement} input
 * @param {() => URLSearchParams} scope
 */
export function completions(input, scope) {
  const list = h('ul', {
    id: 'completions',
    class: 'completions',
    role: 'listbox',
    'aria-label': t.search.completions,
  });
  /** @type {(import('../lib/api.js').Word | import('../lib/api.js').Title)[]} */
  let words = [];
  let active = -1;
  let asking = new AbortController();

  function draw() {
    list.replaceChildren(
      ...words.map((word, i) =>
        h(
          'li',
          {
            id: `completion-${i}`,
            role: 'option',
            'aria-selected': String(i === active),
            onclick: () => choose(i),
          },
          'word' in word ? wordAndCount(word) : titleAndWork(word),
        ),
      ),
    );
    list.hidden = words.length === 0;
    input.ariaExpanded = String(!list.hidden);
    if (active < 0) input.removeAttribute('aria-activedescendant');
    else input.setAttribute('aria-activedescendant', `completion-${active}`);
  }

  function close() {
    asking.abort();
    [words, active] = [[], -1];
    draw();
  }

  /** @param {number} i */
  function choose(i) {
    const chosen = words[i];
    if (!('word' in chosen)) return location.assign(titleLink(chosen));
    input.value = input.value.replace(LAST_WORD, () => chosen.word);
    input.form?.requestSubmit();
  }

  async function complete() {
    const q = input.value.match(LAST_WORD)?.[0];
    if (!q) return close();
    asking.abort();
    const { signal } = (asking = new AbortController());
    // A failure here is left for the search itself to report.
    const [found, { titles }] = await Promise.all([
      ask(address('prefix', scope(), { q, limit: 7 }), signal).catch(() => ({ words: [] })),
      input.value.length < 4
        ? { titles: [] }
        : ask(
            address('titles', picked(scope(), 'filter', 'document'), { q: input.value, limit: 4 }),
            signal,
          ).catch(() => ({ titles: [] })),
    ]);
    if (signal.aborted) return;
    [words, active] = [[...found.words, ...titles], -1];
    draw();
  }

  input.addEventListener('keydown', (event) => {
    if (words.length === 0 || event.isComposing) return;
    if (event.key === 'ArrowDown') active = (active + 1) % words.length;
    else if (event.key === 'ArrowUp') active = (active <= 0 ? words.length : active) - 1;
    else if (event.key === 'Enter' && active >= 0) choose(active);
    else if (event.key === 'Escape') close();
    else return;
    event.preventDefault();
    draw();
  });
  input.addEventListener('input', complete);
  input.addEventListener('blur', close);
  list.addEventListener('mousedown', (event) => event.preventDefault());
  input.role = 'combobox';
  input.ariaAutoComplete = 'list';
  input.setAttribute('aria-controls', list.id);
  draw();
  return { list, close };
}
