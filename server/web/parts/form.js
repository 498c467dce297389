// Controls named after the part of the state that they hold.

import { askFor } from '../lib/asking.js';
import { h } from '../lib/dom.js';
import { t } from '../lib/language.js';

/** @typedef {import('../lib/dom.js').Child} Child */

/** @param {HTMLFormElement} form */
export function valuesOf(form) {
  const values = [...new FormData(form)].map(([name, value]) => [name, String(value)]);
  return new URLSearchParams(values.filter(([, value]) => value !== ''));
}

/**
 * A form whose values become the view's state. `data-live` controls submit it as they change.
 * @param {string} view
 * @param {Child[]} children
 */
export function stateForm(view, ...children) {
  const form = h('form', {}, ...children);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    askFor(view, valuesOf(form));
  });
  form.addEventListener('change', ({ target }) => {
    if (target instanceof Element && target.closest('[data-live]')) form.requestSubmit();
  });
  return form;
}

/**
 * Filters are left alone, since they are made for their state.
 * @param {ParentNode} form
 * @param {URLSearchParams} state
 * @param {Record<string, string>} defaults
 */
export function showState(form, state, defaults = {}) {
  const controls = /** @type {NodeListOf<HTMLInputElement>} */ (
    form.querySelectorAll('[name]:not(.filters *)')
  );
  for (const control of controls) {
    const value = state.get(control.name) ?? defaults[control.name] ?? '';
    if (control.type === 'checkbox' || control.type === 'radio') control.checked = control.value === value;
    else if (control.value !== value) control.value = value;
  }
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export const field = (label, control) => h('label', { class: 'field' }, h('span', {}, label), control);

/**
 * @param {string} label
 * @param {string} name
 * @param {string} value
 */
export const checkbox = (label, name, value) =>
  h('label', { class: 'check', 'data-live': true }, h('input', { type: 'checkbox', name, value }), label);

export const foldingBoxes = () => [
  checkbox(t.search.matchCase, 'case', 'sensitive'),
  checkbox(t.search.matchAccents, 'accents', 'sensitive'),
];

/**
 * @param {string[][]} choices Each a value and its label.
 * @param {string | null} [chosen]
 */
export const options = (choices, chosen) =>
  choices.map(([value, label]) => h('option', { value, selected: value === chosen }, label));

/**
 * @param {string} name
 * @param {string[][]} choices
 */
export const select = (name, choices) => h('select', { name, 'data-live': true }, options(choices));

/**
 * @param {string} legend
 * @param {string} name
 * @param {string[][]} choices
 */
export function radios(legend, name, choices) {
  return h(
    'fieldset',
    { class: 'choices', 'data-live': true },
    h('legend', { class: 'unseen' }, legend),
    choices.map(([value, label]) =>
      h('label', {}, h('input', { type: 'radio', name, value }), h('span', {}, label)),
    ),
  );
}

/** @param {string} label */
export const submitButton = (label) => h('button', { class: 'primary' }, label);

/**
 * @param {string} title
 * @param {string} purpose
 */
export const introduction = (title, purpose) => [h('h1', {}, title), h('p', { class: 'purpose' }, purpose)];
