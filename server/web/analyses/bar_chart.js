// Several series as one SVG, which has all its own styles and so can be saved.

import { number } from '../lib/language.js';
import { rove } from '../parts/menu.js';

/**
 * @typedef {{value: number, label: string, href?: string}} Bar
 * @typedef {{name: string, bars: Bar[]}} Category A bar for each series.
 */

// Told apart by the colour-blind too, on light paper and on dark.
export const COLOURS = ['#c4573f', '#3b86b8', '#b8922a', '#4a9a7a', '#a070b0'];
const TOP = 50;

/**
 * @param {string} tag
 * @param {Record<string, string | number | undefined>} attributes
 * @param {(Node | string)[]} children
 */
function shape(tag, attributes, ...children) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** @type {(x: number, y: number, text: string, anchor?: string) => SVGElement} */
const label = (x, y, text, anchor) =>
  shape('text', { x, y, 'text-anchor': anchor, fill: 'currentColor' }, text);

/** @type {(bar: Bar, series: number, box: Record<string, number>) => SVGElement} */
const linkedBar = ({ href, label }, series, box) =>
  shape(
    'a',
    { href, 'aria-label': label },
    shape('title', {}, label),
    shape('rect', { ...box, fill: COLOURS[series] }),
  );

/**
 * @param {Category[]} categories
 * @param {number} width
 * @param {number} most
 */
function columns(categories, width, most) {
  const [left, base] = [44, TOP + 240];
  const unit = 10 ** Math.floor(Math.log10(most));
  const step = unit * (most / unit > 5 ? 2 : most / unit > 2 ? 1 : 0.5);
  const lines = Math.ceil(most / step);
  const scale = (base - TOP) / (lines * step);
  const grid = Array.from({ length: lines + 1 }, (_, i) => {
    const y = base - i * step * scale;
    return [
      shape('line', { x1: left, x2: width, y1: y, y2: y, stroke: 'currentColor', opacity: i ? 0.15 : 0.6 }),
      label(left - 6, y + 4, number(i * step), 'end'),
    ];
  });
  const slot = (width - left - 12) / categories.length;
  const every = [1, 2, 5, 10, 20, 50].find((years) => years * slot > 40) ?? 100;
  const parts = categories.flatMap(({ name, bars }, i) => {
    const thickness = (0.8 * slot) / bars.length;
    const drawn = bars.flatMap((bar, series) =>
      bar.value > 0
        ? linkedBar(bar, series, {
            x: left + (i + 0.1) * slot + series * thickness,
            y: base - Math.max(1, bar.value * scale),
            width: thickness,
            height: Math.max(1, bar.value * scale),
          })
        : [],
    );
    return Number(name) % every === 0
      ? [...drawn, label(left + (i + 0.5) * slot, base + 18, name, 'middle')]
      : drawn;
  });
  return { parts: [...grid.flat(), ...parts], height: base + 26 };
}

/**
 * @param {Category[]} categories
 * @param {number} width
 * @param {number} most
 */
function rows(categories, width, most) {
  const left = Math.min(240, 0.4 * width);
  const letters = Math.floor(left / 7.5);
  const slot = 14 * categories[0].bars.length + 10;
  const parts = categories.flatMap(({ name, bars }, i) => [
    label(
      left - 8,
      TOP + i * slot + slot / 2 - 2,
      name.length > letters ? `${name.slice(0, letters - 1)}…` : name,
      'end',
    ),
    ...bars.flatMap((bar, series) => {
      const [y, length] = [TOP + i * slot + 14 * series, (bar.value / most) * (width - left - 60)];
      const figure = label(left + length + 5, y + 10, number(bar.value));
      return bar.value > 0
        ? [linkedBar(bar, series, { x: left, y, width: Math.max(1, length), height: 12 }), figure]
        : figure;
    }),
  ]);
  return { parts, height: TOP + categories.length * slot };
}

/**
 * @param {{title: string, series: string[], categories: Category[], isTimeline: boolean}} chart Some bar is above zero.
 * @param {number} width
 */
export function barChart({ title, series, categories, isTimeline }, width) {
  const most = Math.max(...categories.flatMap(({ bars }) => bars.map(({ value }) => value)));
  const { parts, height } = (isTimeline ? columns : rows)(categories, width, most);
  const legend = shape(
    'text',
    { x: 0, y: 34, fill: 'currentColor', 'font-size': 14 },
    ...series.flatMap((name, i) => [shape('tspan', { fill: COLOURS[i], dx: i && 16 }, '■ '), name]),
  );
  rove(parts.filter((part) => part.hasAttribute('href')));
  return shape(
    'svg',
    {
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      role: 'toolbar',
      'aria-label': title,
      'font-family': 'system-ui, sans-serif',
      'font-size': 12,
    },
    label(0, 12, title),
    legend,
    ...parts,
  );
}

/**
 * As a file, its links lead back to the page.
 * @param {SVGElement} svg
 */
export function asFile(svg) {
  const copy = /** @type {SVGElement} */ (svg.cloneNode(true));
  for (const a of copy.querySelectorAll('a[href]'))
    a.setAttribute('href', String(new URL(a.getAttribute('href') ?? '', location.href)));
  return new Blob([new XMLSerializer().serializeToString(copy)], { type: 'image/svg+xml' });
}
