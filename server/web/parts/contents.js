import { h } from '../lib/dom.js';
import { t } from '../lib/language.js';
import { offers } from '../lib/owner.js';
import { link } from '../lib/place.js';
import { divisionsAt } from './citing.js';

/**
 * A work's divisions, nested. `follow` marks the one at an offset, and offers to search in it and in
 * those around it.
 * @param {import('./book_page.js').Book} book
 */
export function contents(book) {
  /** @type {HTMLElement[]} The list that is open at each level. */
  const lists = [h('ol')];
  /** @type {Map<import('../lib/api.js').Section | undefined, HTMLElement>} */
  const links = new Map();
  for (const section of book.sections.filter(({ level }) => level > 0)) {
    lists.length = Math.min(lists.length, section.level);
    if (lists.length < section.level)
      lists.push(lists[lists.length - 1].lastElementChild?.appendChild(h('ol')) ?? lists[0]);
    const entry = h(
      'a',
      { href: link('read', undefined, { id: book.id, start: section.start }) },
      section.title,
    );
    links.set(section, entry);
    lists[lists.length - 1].append(h('li', {}, entry));
  }
  const [list] = lists;
  const open = matchMedia('(min-width: 64rem)').matches;
  const element = h('details', { class: 'contents', open }, h('summary', {}, t.reader.contents), list);

  /** @type {HTMLElement | undefined} */
  let current;
  const reveal = () => current && (list.scrollTop = current.offsetTop - list.clientHeight / 3);
  element.addEventListener('toggle', reveal);

  /** @param {number} at */
  function follow(at) {
    const around = divisionsAt(book, at);
    if (links.get(around.at(-1)) === current) return;
    current?.removeAttribute('aria-current');
    current = links.get(around.at(-1));
    current?.setAttribute('aria-current', 'location');
    for (const old of list.querySelectorAll('.search-in')) old.remove();
    for (const section of offers('search') ? around : []) {
      const href = link('search', undefined, { division: section.id });
      const label = `${t.reader.searchIn}: ${section.title}`;
      links.get(section)?.after(h('a', { class: 'search-in', href, 'aria-label': label }, t.reader.searchIn));
    }
    reveal();
  }
  return { element: links.size > 0 && element, follow };
}
