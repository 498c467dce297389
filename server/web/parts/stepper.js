// Plays a matcher's trace, one window at a time.

import { h } from '../lib/dom.js';
import { counted, number, say, t, translated } from '../lib/language.js';

/**
 * @typedef {{window: number, hash?: number, compared: {index: number, equal: boolean}[], match: boolean,
 *   shift: number, rule: string}} Step
 */

const MILLISECONDS_A_STEP = 900;

/** @param {string} letter */
export const visible = (letter) => ({ ' ': '␣', '\n': '↵', '\t': '⇥' })[letter] ?? letter;

/**
 * @param {Step} step
 * @param {string[]} text
 * @param {string[]} pattern
 */
function narrate(step, text, pattern) {
  const words = t.algorithms;
  const differing = step.compared.find(({ equal }) => !equal);
  return [
    say(words.window, step.window),
    step.hash !== undefined && say(words.hash, step.hash),
    `${counted(step.compared.length, t.nouns.comparison)}.`,
    step.match && words.match,
    differing &&
      say(
        words.mismatch,
        visible(pattern[differing.index]),
        visible(text[step.window + differing.index] ?? ''),
      ),
    step.shift > 0 && say(words.shift, step.shift, translated(words.rules, step.rule)),
  ]
    .filter(Boolean)
    .join(' ');
}

/**
 * @param {{steps: Step[], text: string[], pattern: string[]}} trace
 * @param {number} first The step to open on.
 * @param {(step: number) => void} stepped
 * @param {AbortSignal} signal
 */
export function stepper({ steps, text, pattern }, first, stepped, signal) {
  const textCells = text.map((letter, i) =>
    h('span', { 'data-at': i % 5 === 0 && String(i) }, visible(letter)),
  );
  const patternCells = pattern.map((letter) => h('span', {}, visible(letter)));
  const patternRow = h('div', { class: 'pattern' }, patternCells);
  const board = h(
    'div',
    { class: 'board', tabindex: 0, role: 'group', 'aria-label': t.algorithms.board },
    h('div', { class: 'text' }, textCells),
    patternRow,
  );
  const story = h('p', { class: 'story', 'aria-live': 'polite' });
  const place = h('span', { class: 'count' });
  const slider = h('input', {
    type: 'range',
    min: 0,
    max: steps.length - 1,
    'aria-label': t.algorithms.step,
  });
  slider.addEventListener('input', () => move(slider.valueAsNumber));
  let at = 0;
  let timer = 0;

  /** @param {number} to */
  function draw(to) {
    at = Math.max(0, Math.min(to, steps.length - 1));
    const step = steps[at];
    for (const cell of [...textCells, ...patternCells]) cell.className = '';
    for (const { window, match } of steps.slice(0, at + 1)) {
      if (match)
        textCells.slice(window, window + pattern.length).forEach((cell) => (cell.className = 'found'));
    }
    for (const { index, equal } of step.compared) {
      for (const cell of [patternCells[index], textCells[step.window + index]])
        cell?.classList.add(equal ? 'equal' : 'unequal');
    }
    patternRow.style.setProperty('--window', String(step.window));
    const cell = textCells[0].offsetWidth;
    board.scrollLeft = (step.window + pattern.length / 2) * cell - board.clientWidth / 2;
    slider.value = String(at);
    place.textContent = say(t.oneOf, number(at + 1), number(steps.length));
    story.textContent = narrate(step, text, pattern);
  }

  /** @param {number} to */
  function move(to) {
    draw(to);
    stepped(at);
    if (at === steps.length - 1) pause();
  }

  function pause() {
    clearInterval(timer);
    timer = 0;
    play.textContent = t.algorithms.play;
  }

  function toggle() {
    if (timer) return pause();
    if (at === steps.length - 1) move(0);
    timer = setInterval(() => move(at + 1), MILLISECONDS_A_STEP);
    play.textContent = t.algorithms.pause;
  }

  const play = h('button', { onclick: toggle }, t.algorithms.play);
  signal.addEventListener('abort', pause);
  draw(first);
  requestAnimationFrame(() => draw(at)); // Scrolling needs the board to be on the page.
  const back = h('button', { onclick: () => move(at - 1) }, t.algorithms.back);
  const forward = h('button', { onclick: () => move(at + 1) }, t.algorithms.forward);
  return [board, h('div', { class: 'row player' }, back, forward, play, slider, place), story];
}
