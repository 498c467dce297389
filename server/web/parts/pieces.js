// Small things that several views show alike.

import { address, request } from '../lib/api.js';
import { h, saveButton } from '../lib/dom.js';
import { number, t } from '../lib/language.js';

/**
 * One entry of a `dl` of class `figures`.
 * @param {string} label
 * @param {string | number} value
 */
export const figure = (label, value) => h('div', {}, h('dt', {}, label), ' ', h('dd', {}, value), ' ');

/** @param {{word: string, count: number}} word */
export const wordAndCount = ({ word, count }) => [
  h('span', {}, word),
  ' ',
  h('span', { class: 'count' }, number(count)),
];

/**
 * @param {{word: string, count: number}} word
 * @param {string} href
 */
export const wordItem = (word, href) => h('li', {}, h('a', { href }, wordAndCount(word)));

/**
 * A link to every row of a route's answer.
 * @param {string} route
 * @param {URLSearchParams} parameters
 */
export function csvLink(route, parameters) {
  const href = address(route, parameters, { format: 'csv', limit: 'all', download: 'true' });
  return h('a', { href, download: '' }, t.exportCsv);
}

/**
 * Saves every row of an answer that takes a body, which no link can hold.
 * @param {string} url
 * @param {string | object} body
 */
export const csvButton = (url, body) =>
  saveButton(t.exportCsv, 'verbete.csv', async () =>
    (await request(`${url}&format=csv&download=true`, undefined, body)).blob(),
  );
