// The script of the lists, and of the page for a wrong address.

import { dressFrame } from './lib/frame.js';
import { language } from './lib/language.js';

const main = dressFrame();
document.documentElement.lang = language;

// Back finds each collection open or folded as it was left.
for (const list of /** @type {NodeListOf<HTMLDetailsElement>} */ (main.querySelectorAll('.pieces'))) {
  const { work = '' } = list.dataset;
  list.open = history.state?.[work] ?? list.open;
  list.querySelector('summary')?.addEventListener('click', () => {
    history.replaceState({ ...history.state, [work]: !list.open }, '');
  });
}
main.querySelector('select')?.addEventListener('change', () => main.querySelector('form')?.requestSubmit());
