import english from '../strings/en.js';
import portuguese from '../strings/pt.js';
import { preference } from './preference.js';

// A link's language holds for this visit only. What the visitor chooses herself is kept.
const linked = preference('visit', new URLSearchParams(location.search).get('lang'), 'sessionStorage');
const wanted = [
  linked,
  preference('language'),
  ...navigator.languages,
  document.documentElement.dataset.language,
];
const isPortuguese = /^pt/i.test(wanted.find((tag) => /^(pt|en)\b/i.test(tag ?? '')) ?? 'en');

export const language = isPortuguese ? 'pt-BR' : 'en';
export const otherLanguage = isPortuguese
  ? { tag: 'en', name: 'English' }
  : { tag: 'pt-BR', name: 'Português' };
export const t = isPortuguese ? portuguese : english;

/**
 * Fills in the `{0}`, `{1}` and so on of a sentence.
 * @param {string} sentence
 * @param {(string | number)[]} values
 */
export const say = (sentence, ...values) => sentence.replace(/\{(\d)\}/g, (_, i) => String(values[i]));

/** @param {number} value */
export const number = (value) => value.toLocaleString(language, { maximumFractionDigits: 1 });

/**
 * @param {number} count
 * @param {string[]} noun The singular and the plural.
 */
export const counted = (count, noun) => `${number(count)} ${noun[count === 1 ? 0 : 1]}`;

/**
 * Translates the names that we know, and leaves the rest.
 * @param {Record<string, string>} names
 * @param {string} name
 */
export const translated = (names, name) => (Object.hasOwn(names, name) ? names[name] : name);
