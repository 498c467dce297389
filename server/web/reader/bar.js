// The bar above the text. It names one place, and its buttons copy that same place.

import { h } from '../lib/dom.js';
import { language, t } from '../lib/language.js';
import { root } from '../lib/owner.js';
import { citationOf, pathAt } from './citing.js';
import { addressOf, leafAt, work } from './leaves.js';
import { all, firstUnit, spanOf, startOf, unitAt } from './text.js';

/** @typedef {import('./text.js').Span} Span */

export const bars = /** @type {HTMLElement} */ (document.querySelector('.reader-bars'));
export const [previousLink, nextLink] = /** @type {NodeListOf<HTMLAnchorElement>} */ (
  bars.querySelectorAll('.step')
);
const edge = () => bars.getBoundingClientRect().bottom + 8;

/** The passage that the address marks. */
export const passage = new Range();
const marks = all('mark.current');
if (marks.length > 0) {
  passage.setStartBefore(marks[0]);
  passage.setEndAfter(marks[marks.length - 1]);
}

/** @type {{at: number, scrolled: number} | undefined} */
let sought;

/**
 * Scrolls to an offset. It is the place until she scrolls, even if the page ends too soon to bring it
 * to the top.
 * @param {number} at
 */
export function goTo(at) {
  const leaf = leafAt(at);
  const unit = at > Number(leaf.dataset.start) ? unitAt(at) : undefined;
  // A heading that the text does not hold stands above the first unit.
  const block = unit?.closest('h2, h3, h4, h5, h6') ?? unit;
  const above = block?.closest('p')?.previousElementSibling;
  const isBare =
    above?.matches(':is(h2, h3, h4, h5, h6):not(:has([data-at]))') && unit?.matches('p, :first-child');
  const top = ((isBare ? above : block) ?? leaf).getBoundingClientRect().top;
  scrollBy(0, top - bars.offsetHeight - 4);
  sought = { at, scrolled: scrollY };
}

/** The paragraph or line at the top of the window. */
export const unitInView = () => firstUnit((unit) => unit.getBoundingClientRect().bottom > edge());

/**
 * @param {Range | undefined} range
 * @param {number} margin How far outside the window still counts, in pixels.
 */
function ifInView(range, margin = 0) {
  const box = range && !range.collapsed && range.getBoundingClientRect();
  return box && box.bottom > edge() - margin && box.top < innerHeight + margin ? spanOf(range) : undefined;
}

/**
 * What she has selected, or else the marked passage, while it is in view; and otherwise the top of
 * the window.
 * @returns {Span}
 */
export function place() {
  const selection = getSelection();
  const unit = unitInView() ?? all('[data-at]').at(-1);
  const start = sought?.scrolled === scrollY ? sought.at : unit ? startOf(unit) : 0;
  return (
    ifInView(selection?.rangeCount ? selection.getRangeAt(0) : undefined, innerHeight) ??
    ifInView(passage) ?? { start, end: start }
  );
}

/** @param {number} at */
export function showPlace(at) {
  const { titles, numbers } = pathAt(at);
  const [outer, inner] = bars.querySelectorAll('.where > *');
  outer.textContent = [work.title, ...titles].slice(0, -1).join(' › ');
  inner.textContent = [titles.at(-1) ?? work.title, ...numbers].join(' · ');
  const { previous, next } = leafAt(at).dataset;
  [previousLink.hidden, nextLink.hidden] = [!previous, !next];
  previousLink.href = root + previous + (previous === work.front ? '#top' : '');
  nextLink.href = root + next;
}

/**
 * Plain http has no clipboard, but the older command still copies.
 * @param {string} text
 */
async function copy(text) {
  try {
    return await navigator.clipboard.writeText(text).then(() => true);
  } catch {
    /** @param {ClipboardEvent} event */
    const supply = (event) => {
      event.preventDefault();
      event.clipboardData?.setData('text/plain', text);
    };
    addEventListener('copy', supply);
    const isCopied = document.execCommand('copy');
    removeEventListener('copy', supply);
    return isCopied;
  }
}

const copied = h('span', { class: 'copied', role: 'status', lang: language });

/**
 * @param {'cite' | 'copy'} name
 * @param {(span: Span) => string} textOf
 */
function copyButton(name, textOf) {
  const label = t.reader[name];
  const onclick = async () => {
    const text = textOf(place());
    if (!(await copy(text))) return prompt(label, text);
    copied.textContent = t.reader.copied;
    setTimeout(() => copied.replaceChildren(), 2000);
  };
  /** @param {Event} event */
  const keepSelection = (event) => event.preventDefault();
  return h(
    'button',
    { class: `quiet ${name}`, lang: language, title: label, onclick, onmousedown: keepSelection },
    h('span', {}, label),
  );
}

bars.firstElementChild?.append(copyButton('cite', citationOf), copyButton('copy', addressOf), copied);
previousLink.ariaKeyShortcuts = 'p ArrowLeft';
nextLink.ariaKeyShortcuts = 'n ArrowRight';
