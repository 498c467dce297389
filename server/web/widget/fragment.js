// Text fragments, which scroll a browser to a passage of the owner's page.
//
// Each part of a fragment must lie within one line, and begin and end at the edges of words. The page
// may have a note's mark where the index has none, or the same words twice. So there are several
// fragments, from the surest to the shortest, and the browser goes to the first that it finds.

/** The words in one part of a fragment. */
const PART = 5;

/**
 * The words of a line, with their places. Japanese has no spaces to go by.
 * @param {string} line
 */
const wordsIn = (line) =>
  [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(line)].filter((each) => each.isWordLike);

/**
 * The text from the first of `words` to the last, or from an edge of their line.
 * @param {Intl.SegmentData[]} words
 * @param {'start' | 'end'} [edge]
 */
function partOf(words, edge) {
  if (words.length === 0) return '';
  const [first, last] = [words[0], words[words.length - 1]];
  const end = edge === 'end' ? undefined : last.index + last.segment.length;
  const text = first.input.slice(edge === 'start' ? 0 : first.index, end);
  return encodeURIComponent(text.trim()).replaceAll('-', '%2D');
}

/** @param {import('../lib/api.js').Result} result */
export function textFragment({ segments, before = '', cut_after: isCut }) {
  /** @type {(some: typeof segments) => string[]} */
  const linesOf = (some) => some.reduce((text, segment) => text + segment.text, '').split('\n');
  const lines = linesOf(segments).map(wordsIn);
  // Where a text was cut, what looks like a word may be part of one.
  if (isCut && lines.length === 1) lines[0].pop();
  const earlier = wordsIn(before);
  const prefix = partOf(earlier.slice(earlier.length > 3 ? 1 : 0).slice(-PART), 'end');
  const [first, last] = [lines[0], lines[lines.length - 1]];
  const ending = partOf(last.slice(last === first ? PART : 0).slice(-PART));
  /** @type {(size: number) => string} */
  const opening = (size) => first[0] && (prefix && `${prefix}-,`) + partOf(first.slice(0, size), 'start');

  const lead = linesOf(
    segments.slice(
      0,
      Math.max(
        0,
        segments.findIndex(({ match }) => match),
      ),
    ),
  );
  const own = lines[lead.length - 1];
  const at = own.filter(({ index }) => index <= lead[lead.length - 1].length).length - 1;
  /** @type {(from: number, size: number) => string} */
  const run = (from, size) => partOf(own.slice(Math.max(0, from)).slice(0, size));
  const fragments = [
    prefix && first[0] && [opening(PART), ending].filter(Boolean).join(','),
    run(at - PART, 3 * PART),
    prefix && opening(1),
    run(at, PART),
    run(at + 1 - PART, PART),
    run(Math.min(at + PART, own.length - 3), PART),
  ];
  return [...new Set(fragments.filter(Boolean))].map((fragment) => `text=${fragment}`).join('&');
}
