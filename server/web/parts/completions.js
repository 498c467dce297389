import { address, ask } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { t } from '../lib/language.js';
import { wordAndCount } from './pieces.js';

// The word being typed, unless it is part of a wildcard, an expression or an operator.
const LAST_WORD = /(?<=^|[\s|"“«'’-])[\p{L}\p{N}\p{M}]+$/u;

/**
 * Completes the last word of an exact search. `list` goes under `input`, and `offer` turns it on or off.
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
  /** @type {import('../lib/api.js').Word[]} */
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
          wordAndCount(word),
        ),
      ),
    );
    list.hidden = words.length === 0;
    input.ariaExpanded = input.role && String(!list.hidden);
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
    input.value = input.value.replace(LAST_WORD, () => words[i].word);
    input.form?.requestSubmit();
  }

  async function complete() {
    const q = input.value.match(LAST_WORD)?.[0];
    if (!q || !input.role) return close();
    asking.abort();
    const { signal } = (asking = new AbortController());
    // A failure here is left for the search itself to report.
    const found = await ask(address('prefix', scope(), { q, limit: 7 }), signal).catch(() => ({ words: [] }));
    if (signal.aborted) return;
    [words, active] = [found.words, -1];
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
  input.setAttribute('aria-controls', list.id);

  /** @param {boolean} isOn */
  function offer(isOn) {
    [input.role, input.ariaAutoComplete] = isOn ? ['combobox', 'list'] : [null, null];
    close();
  }
  return { list, offer };
}
