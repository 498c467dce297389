// What the empty search page says about the corpus.

import { address, allWorks, ask, commonestWords, corpusStats } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { counted, t } from '../lib/language.js';
import { link } from '../lib/place.js';

export async function describeCorpus() {
  const { documents, words, distinct_words: distinct, fields } = await corpusStats();
  const authors = fields.author ?? [];
  const years = (fields.year ?? [])
    .map(({ value }) => Number(value))
    .filter(Boolean)
    .sort((a, b) => a - b);
  const dated = (fields.year ?? []).reduce((sum, year) => sum + year.documents, 0);
  const period = dated * 2 > documents && [...new Set([years[0], years.at(-1)])].join('–');
  const byOneAuthor = authors.length === 1 && authors[0].documents === documents;
  const facts = [
    counted(documents, t.nouns.work),
    authors.length > 1 && counted(authors.length, t.nouns.author),
    period,
    counted(words, t.nouns.word),
    counted(distinct, t.nouns.distinct),
  ];
  return [
    h('h1', {}, byOneAuthor ? authors[0].value : t.welcome.title),
    h(
      'p',
      { class: 'facts' },
      facts.filter(Boolean).map((fact) => [h('span', {}, fact), ' ']),
    ),
  ];
}

/**
 * Searches that show each feature and, being drawn from the corpus, find something.
 * @param {AbortSignal} signal
 */
export async function examples(signal) {
  const common = await commonestWords();
  // The commonest words of any language are short ones that say little.
  const long = common.filter(({ word }) => word.length >= 7 && word === word.toLowerCase());
  const [first = common[0], second = first] = long
    .filter(({ word }) => /[^\p{ASCII}]/u.test(word))
    .concat(long);
  const name = common.find(({ word }) => /^\p{Lu}\p{Ll}{4}/u.test(word)) ?? second;
  /** @type {import('../lib/api.js').Hit[]} */
  const hits = (await ask(address('word', undefined, { q: first.word, context: 2, limit: 300 }), signal))
    .hits;
  const dull = new Set(common.slice(0, 150).map(({ word }) => word));
  const phrases = hits
    .map(({ match, right }) => match + right)
    .filter((text) => /^\p{L}+ \p{L}+ \p{L}{4,}$/u.test(text) && !dull.has(text.split(' ')[2]));
  /** @param {string} phrase */
  const uses = (phrase) => phrases.filter((other) => other === phrase).length;
  const phrase = [...phrases].sort((a, b) => uses(b) - uses(a)).at(0);
  const companion = phrase?.split(' ')[2];
  const letters = [...second.word];
  const longest = (await allWorks()).reduce((a, b) => (b.words > a.words ? b : a));
  const searches = [
    { q: longest.metadata.title, label: t.welcome.work, mode: 'find' },
    { q: name.word, label: t.welcome.word, mode: 'find' },
    { q: phrase, label: t.welcome.phrase, mode: 'find' },
    { q: `${letters.slice(0, Math.max(1, letters.length - 1)).join('')}*`, label: t.welcome.wildcard },
    { q: companion && `${first.word} NEAR/5 ${companion}`, label: t.welcome.near },
  ];
  const items = searches
    .filter(({ q }) => q)
    .map(({ q, label, mode }) =>
      h(
        'li',
        {},
        h('a', { href: link('search', undefined, { q, mode }) }, h('b', {}, q), ' ', h('span', {}, label)),
      ),
    );
  return h('section', { class: 'examples' }, h('h2', {}, t.welcome.examples), h('ul', {}, items));
}
