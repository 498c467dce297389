import { h } from '../lib/dom.js';
import { t } from '../lib/language.js';
import { link } from '../lib/place.js';
import { divisionsAt } from './reading_place.js';

/**
 * A work's divisions, nested. Those around `at` can also be searched in.
 * @param {import('./book_page.js').Book} book
 * @param {number} at
 */
export function contents(book, at) {
  const around = divisionsAt(book, at);
  /** @type {HTMLElement[]} The list that is open at each level. */
  const lists = [h('ol')];
  for (const section of book.sections.filter(({ level }) => level > 0)) {
    lists.length = Math.min(lists.length, section.level);
    if (lists.length < section.level)
      lists.push(lists[lists.length - 1].lastElementChild?.appendChild(h('ol')) ?? lists[0]);
    lists[lists.length - 1].append(
      h(
        'li',
        {},
        h(
          'a',
          {
            href: link('read', undefined, { id: book.id, start: section.start }),
            'aria-current': section === around.at(-1) && 'location',
          },
          section.title,
        ),
        around.includes(section) &&
          h(
            'a',
            {
              class: 'search-in',
              href: link('search', undefined, { division: section.id }),
              'aria-label': `${t.reader.searchIn}: ${section.title}`,
            },
            t.reader.searchIn,
          ),
      ),
    );
  }
  const open = matchMedia('(min-width: 64rem)').matches;
  return (
    lists[0].hasChildNodes() &&
    h('details', { class: 'contents', open }, h('summary', {}, t.reader.contents), lists[0])
  );
}
