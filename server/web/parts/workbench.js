import { h } from '../lib/dom.js';
import { t } from '../lib/language.js';
import { link } from '../lib/place.js';

/**
 * The heading of the two views for learning, with the way from each to the other.
 * @param {'algorithms' | 'trie'} view
 */
export const workbenchHeading = (view) => [
  h('h1', {}, t.views.algorithms),
  h(
    'nav',
    { class: 'tabs', 'aria-label': t.views.algorithms },
    Object.entries(t.workbenches).map(([name, label]) =>
      h('a', { href: link(name), 'aria-current': name === view && 'page' }, label),
    ),
  ),
  h('p', { class: 'purpose' }, t[view].purpose),
];
