// Everything that the page knows comes through here, from the public API.

import { say, t } from './language.js';
import { root } from './owner.js';
import { changed, picked } from './place.js';

/**
 * @typedef {{document: string, title: string, url?: string, path: string[], anchor?: string, page?: string, page_label?: string,
 *   speaker?: string, verse?: string, line: number, start: number, end: number}} Place
 * @typedef {{value: string | null, title?: string, id?: string, count: number, words: number, per_million: number}} Group
 * @typedef {Place & {left: string, match: string, right: string}} Hit
 * @typedef {Place & {cut_before: boolean, cut_after: boolean, segments: {text: string, match: boolean}[]}} Passage
 * @typedef {Passage & {kind: 'work' | 'division' | 'passage', missing: string[], link: string,
 *   author?: string, before?: string}} Result
 * @typedef {{results: Result[], more: boolean, exact: number, exact_query: string, operators: boolean,
 *   corrections: {typed: string, read: string}[], hint_code?: string, several_authors: boolean, has_concordance: boolean,
 *   shelves: {field: string, value: string, filter: string, works: number}[], reading: {words: string[]}}} Found
 * @typedef {{key: string, word: string, count: number}} Word
 * @typedef {{id: string, title: string, level: number, start: number, end: number}} Section
 * @typedef {{id: string, title: string, words: number, bytes: number, hard_wrapped: boolean,
 *   metadata: Record<string, string>}} Work
 * @typedef {{documents: number, words: number, distinct_words: number, lemmas: boolean, language: string,
 *   fields: Record<string, {value: string, documents: number}[]>,
 *   facets: Record<string, {value: string, documents: number}[]>}} Stats
 */

/**
 * @param {string} route
 * @param {URLSearchParams} [parameters]
 * @param {import('./place.js').Changes} changes
 */
export function address(route, parameters, changes = {}) {
  return `${root}v1/${route}?${changed(parameters, changes)}`;
}

/**
 * Throws the server's own account of a refusal, with its code as the cause.
 * @param {string} url
 * @param {AbortSignal} [signal]
 * @param {string | object} [body]
 */
export async function request(url, signal, body) {
  const isText = typeof body === 'string';
  const post = body !== undefined && {
    method: 'POST',
    headers: { 'Content-Type': isText ? 'text/plain; charset=utf-8' : 'application/json' },
    body: isText ? body : JSON.stringify(body),
  };
  const reply = await fetch(url, { signal, ...post }).catch(() => Promise.reject(new Error(t.unreachable)));
  if (reply.ok) return reply;
  const problem = await reply.json().catch(() => ({}));
  throw problem.detail
    ? new Error(problem.detail, { cause: problem.code ?? 'bad-request' })
    : new Error(say(t.refused, reply.status));
}

/**
 * @param {string} url
 * @param {AbortSignal} [signal]
 * @param {string | object} [body]
 * @returns {Promise<any>}
 */
export async function ask(url, signal, body) {
  return (await request(url, signal, body)).json();
}

/**
 * Keeps an answer for the life of the page, but not a failure.
 * @template T
 * @param {() => Promise<T>} load
 * @returns {() => Promise<T>}
 */
function once(load) {
  /** @type {Promise<T> | undefined} */
  let answer;
  return () =>
    (answer ??= load().catch((error) => {
      answer = undefined;
      throw error;
    }));
}

/** @type {() => Promise<Stats>} */
export const corpusStats = once(() => ask(address('stats')));

/** The language of most of the works, as a collation. */
export async function corpusLanguage() {
  const { fields, language } = await corpusStats();
  const named = (fields.language ?? []).filter(({ value }) => /^[a-z]{2}$/.test(value));
  return named.sort((a, b) => b.documents - a.documents)[0]?.value ?? language;
}

/**
 * Of the works that `state` chooses.
 * @param {URLSearchParams} state
 * @returns {Promise<string[]>}
 */
export async function allSpeakers(state) {
  // A bad filter is left for the search itself to report.
  const { speakers } = await ask(address('speakers', picked(state, 'document', 'filter'))).catch(() => ({
    speakers: [],
  }));
  return speakers.map((/** @type {{name: string}} */ { name }) => name);
}

export const allWorks = once(async () => {
  /** @type {Work[]} */
  const works = [];
  for (let total = 1; works.length < total; ) {
    const page = await ask(address('documents', undefined, { limit: 1000, offset: works.length }));
    works.push(...page.documents);
    total = page.total;
  }
  // Editions share a title, so the file tells them apart.
  const uses = new Map();
  for (const { title } of works) uses.set(title, (uses.get(title) ?? 0) + 1);
  return works.map((work) =>
    uses.get(work.title) > 1 ? { ...work, title: `${work.title} (${work.id})` } : work,
  );
});
