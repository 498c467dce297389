import { pageOrVerse } from '../parts/hits.js';
import { addressOf, divisionsAt, work } from './leaves.js';
import { labelAt, piecesOf } from './text.js';

const ENDS_A_SENTENCE = /[.!?…。！？][\s"'”’»)\]」]*$/u;
const HAS_A_WORD = /[\p{L}\p{N}]/u;

/**
 * The titles of the divisions around an offset, and then its printed page or its verse.
 * @param {number} at
 */
export const pathAt = (at) => ({
  titles: divisionsAt(at).map(({ title = '' }) => title),
  numbers: pageOrVerse({ page: labelAt('page', at), verse: labelAt('verse', at) }),
});

/**
 * The words of `span` in quotation marks, with an ellipsis where they are cut out of a sentence.
 * @param {import('./text.js').Span} span
 */
function quotationOf(span) {
  const pieces = piecesOf(span).filter(({ inside }) => inside.trim());
  if (pieces.length === 0) return '';
  const words = pieces
    .map(({ unit, inside }, i) => (i === 0 ? '' : unit.matches('.verse > *') ? ' / ' : ' ') + inside.trim())
    .join('')
    .replace(/\s+/g, ' ');
  const [{ before }, { after }] = [pieces[0], pieces[pieces.length - 1]];
  const opening =
    HAS_A_WORD.test(before) && !ENDS_A_SENTENCE.test(before.replace(/[\s"'“‘«(—–-]+$/u, '')) ? '…' : '';
  const stop = after.match(/^[.!?…。！？]+/u)?.[0] ?? '';
  const isCut = !ENDS_A_SENTENCE.test(words + stop) && HAS_A_WORD.test(after);
  const quoted = opening + (isCut ? `${words.replace(/[,;:]$/, '')}…` : words + stop);
  return ENDS_A_SENTENCE.test(quoted) ? `“${quoted}” ` : `“${quoted.replace(/[,;:]$/, '')}”. `;
}

/** @param {import('./text.js').Span} span */
export function citationOf(span) {
  const { titles, numbers } = pathAt(span.start);
  const source = [work.author, work.year ? `${work.title} (${work.year})` : work.title, ...titles, ...numbers]
    .filter(Boolean)
    .join(', ');
  return `${quotationOf(span)}${source}${ENDS_A_SENTENCE.test(source) ? '' : '.'} ${addressOf(span)}`;
}
