// Controls outside any form, each of which changes one part of the search.

import { askFor } from '../lib/asking.js';
import { h } from '../lib/dom.js';
import { changed } from '../lib/place.js';
import { options } from './form.js';

/**
 * @param {string} label
 * @param {string} name
 * @param {string[][]} choices
 * @param {URLSearchParams} state
 */
export function menu(label, name, choices, state) {
  const select = h('select', { id: name }, options(choices, state.get(name)));
  select.addEventListener('change', () =>
    askFor('search', changed(state, { [name]: select.value, offset: null })),
  );
  return h('label', { class: 'menu' }, h('span', {}, label), select);
}

/**
 * Makes many links one stop for Tab, with the arrow keys to move between them.
 * @param {(HTMLElement | SVGElement)[]} links
 */
export function rove(links) {
  links.forEach((each, i) => {
    each.setAttribute('tabindex', i === 0 ? '0' : '-1');
    each.onkeydown = (event) => {
      const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
      if (!step || event.altKey) return;
      event.preventDefault();
      links[i + step]?.focus();
    };
  });
}
