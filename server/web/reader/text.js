// The text on the page, addressed as the API addresses it: in UTF-8 bytes from the work's start.
// Each paragraph or line is a unit, whose `data-at` says where its bytes begin.

import { h } from '../lib/dom.js';

/** @typedef {{start: number, end: number}} Span */

export const article = /** @type {HTMLElement} */ (document.querySelector('article'));

/** @param {string | null} text */
const bytesOf = (text) => new TextEncoder().encode(text ?? '');

/** @param {string} selector */
export const all = (selector) => [
  .../** @type {NodeListOf<HTMLElement>} */ (article.querySelectorAll(selector)),
];

/** @param {HTMLElement} unit */
export const startOf = (unit) => Number(unit.dataset.at);

/** @param {HTMLElement} unit */
const endOf = (unit) => startOf(unit) + bytesOf(unit.textContent).length;

/**
 * The first unit that passes `test`, which all after it pass too.
 * @param {(unit: HTMLElement) => boolean} test
 * @returns {HTMLElement | undefined}
 */
export function firstUnit(test) {
  const units = all('[data-at]');
  let [least, most] = [0, units.length];
  while (least < most) {
    const middle = (least + most) >> 1;
    if (test(units[middle])) most = middle;
    else least = middle + 1;
  }
  return units[least];
}

/** @param {number} at */
export const unitAt = (at) => firstUnit((unit) => endOf(unit) > at);

/**
 * The offset of a point of the page in `unit`, or of the unit's nearer end.
 * @param {HTMLElement} unit
 * @param {Node} node
 * @param {number} offset
 */
function offsetIn(unit, node, offset) {
  const before = new Range();
  before.selectNodeContents(unit);
  const side = before.comparePoint(node, offset);
  if (side === 0) before.setEnd(node, offset);
  return startOf(unit) + (side < 0 ? 0 : bytesOf(String(before)).length);
}

/**
 * The text that a range of the page covers, if it covers any.
 * @param {Range} range
 * @returns {Span | undefined}
 */
export function spanOf(range) {
  const parts = all('[data-at]')
    .filter((unit) => range.intersectsNode(unit))
    .map((unit) => ({
      start: offsetIn(unit, range.startContainer, range.startOffset),
      end: offsetIn(unit, range.endContainer, range.endOffset),
    }))
    .filter(({ start, end }) => start < end);
  return parts.length > 0 ? { start: parts[0].start, end: parts[parts.length - 1].end } : undefined;
}

/**
 * For each unit that `span` touches, its text before, inside and after it.
 * @param {Span} span
 */
export function piecesOf({ start, end }) {
  const first = unitAt(start);
  return all('[data-at]')
    .filter((unit) => first && startOf(unit) >= startOf(first) && startOf(unit) < end)
    .map((unit) => {
      const bytes = bytesOf(unit.textContent);
      const [from, to] = [start, end].map((at) => Math.max(0, at - startOf(unit)));
      const [before, inside, after] = [bytes.slice(0, from), bytes.slice(from, to), bytes.slice(to)].map(
        (part) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(part),
      );
      return { unit, before, inside, after };
    });
}

/**
 * The printed page or the verse that holds at an offset.
 * @param {'page' | 'verse'} kind
 * @param {number} at
 */
export function labelAt(kind, at) {
  /** @param {HTMLElement} label */
  const hasBegun = (label) => {
    const unit = /** @type {HTMLElement | null} */ (label.closest('[data-at]'));
    if (!unit) return Number(label.closest('section')?.dataset.start) <= at;
    return startOf(unit) <= at && offsetIn(unit, label, 0) <= at;
  };
  return all(`[data-${kind}]`).reverse().find(hasBegun)?.dataset[kind];
}

/** @param {Span} span */
export function underline(span) {
  for (const { unit, before, inside } of piecesOf(span)) {
    const walker = document.createTreeWalker(unit, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(/** @type {Text} */ (walker.currentNode));
    let passed = 0;
    for (const node of nodes) {
      const from = Math.max(0, before.length - passed);
      const to = Math.min(node.length, before.length + inside.length - passed);
      passed += node.length;
      if (from >= to) continue;
      const range = new Range();
      range.setStart(node, from);
      range.setEnd(node, to);
      range.surroundContents(h('mark'));
    }
  }
}
