import { textFragment } from './fragment.js';
import { make } from './make.js';
import { SERVER } from './server.js';
import { PORTUGUESE } from './strings.js';

/** @typedef {import('../lib/api.js').Result} Result */

/**
 * A page of Verbete's own, in the language of the box.
 * @param {string} link
 * @param {import('./strings.js').Strings} strings
 */
export function ownPage(link, strings) {
  const address = new URL(link, SERVER);
  if (strings === PORTUGUESE) address.searchParams.set('lang', 'pt-BR');
  return address.href;
}

/**
 * The work's page on the owner's site, scrolled to the result.
 * @param {Result} result
 * @param {string} url
 */
function destination(result, url) {
  const { kind, anchor } = result;
  const heading = anchor && kind !== 'work' ? `${url.split('#')[0]}#${encodeURIComponent(anchor)}` : url;
  // A heading without an anchor is sought by the words under it, since a table of contents has its own.
  const fragment = kind === 'work' || (kind === 'division' && anchor) ? '' : textFragment(result);
  return fragment ? `${heading}${heading.includes('#') ? '' : '#'}:~:${fragment}` : heading;
}

/**
 * @param {Result} result
 * @param {import('./strings.js').Strings} strings
 * @param {boolean} namesAuthor
 */
export function resultItem(result, strings, namesAuthor) {
  const { kind, title, speaker, page, page_label, segments, missing } = result;
  const path = result.path.filter((name) => name !== title);
  const [name, ...rest] = kind === 'division' ? [...path.splice(-1), title, ...path] : [title, ...path];
  const where = [
    rest.join(' › '),
    speaker,
    page && `p. ${page_label ?? page}`,
    result.verse && `v. ${result.verse}`,
    namesAuthor && result.author,
  ]
    .filter(Boolean)
    .join(' · ');
  const { url = '', link } = result;
  const href = /^https?:\/\//i.test(url) ? destination(result, url) : ownPage(link, strings);
  const item = make(
    'li',
    { part: kind === 'passage' ? 'passage' : 'title' },
    make('a', { href, part: 'link' }, name),
    ' ',
    make('small', { part: 'path' }, where),
    make(
      'p',
      {},
      result.cut_before ? '… ' : '',
      ...segments.map(({ text, match }) => (match ? make('mark', { part: 'mark' }, text) : text)),
      result.cut_after ? ' …' : '',
    ),
  );
  if (missing.length > 0)
    item.append(make('small', {}, strings.missing, ' ', make('s', {}, missing.join(' '))));
  return item;
}
