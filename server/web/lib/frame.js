// Adds to the frame that the server wrote: the visitor's language, the theme and the menu's manners.

import { h } from './dom.js';
import { counted, language, otherLanguage, t } from './language.js';
import { preference } from './preference.js';

/**
 * @param {string | undefined} key Such as `reader.contents`.
 * @returns {any}
 */
const wordsAt = (key = '') => key.split('.').reduce((/** @type {any} */ words, name) => words[name], t);

/** The server writes the interface in the language of the books. */
function translate() {
  for (const element of /** @type {NodeListOf<HTMLElement>} */ (
    document.querySelectorAll('[data-say], [data-label]')
  )) {
    const { say, count, label } = element.dataset;
    if (say) element.textContent = count ? counted(Number(count), wordsAt(say)) : wordsAt(say);
    if (say) element.lang = language;
    if (label) element.ariaLabel = wordsAt(label);
  }
}

function themeButton() {
  const { dataset } = document.documentElement;
  const isDark = () =>
    dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  const button = h('button', {
    class: 'theme',
    lang: language,
    'aria-label': t.darkTheme,
    title: t.darkTheme,
  });
  button.ariaPressed = String(isDark());
  button.addEventListener('click', () => {
    dataset.theme = preference('theme', isDark() ? 'light' : 'dark') ?? '';
    button.ariaPressed = String(isDark());
  });
  return button;
}

function languageLink() {
  /** @param {Event} event */
  const onclick = (event) => {
    event.preventDefault();
    preference('language', otherLanguage.tag);
    preference('visit', otherLanguage.tag, 'sessionStorage');
    location.reload();
  };
  return h('a', { lang: otherLanguage.tag, href: `?lang=${otherLanguage.tag}`, onclick }, otherLanguage.name);
}

/** The menu of tools closes as a menu does: on a choice, a click elsewhere, or Escape. */
function tendMenu() {
  const menu = /** @type {HTMLDetailsElement | null} */ (document.querySelector('details.tools'));
  if (!menu) return;
  addEventListener('click', ({ target }) => {
    if (!(target instanceof Element && target.closest('.tools summary'))) menu.open = false;
  });
  menu.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    menu.open = false;
    menu.querySelector('summary')?.focus();
  });
}

/** Returns the page's `main` element. */
export function dressFrame() {
  const main = /** @type {HTMLElement} */ (document.querySelector('main'));
  // The language has been noted, and an address that she copies must not impose it on others.
  const address = new URL(location.href);
  if (address.searchParams.has('lang')) {
    address.searchParams.delete('lang');
    history.replaceState(history.state, '', address);
  }
  translate();
  tendMenu();
  main.tabIndex = -1;
  document
    .querySelector('.masthead')
    ?.prepend(h('button', { class: 'skip', lang: language, onclick: () => main.focus() }, t.skip));
  document.querySelector('.preferences')?.append(languageLink(), themeButton());
  return main;
}
