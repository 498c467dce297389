/**
 * Lets the down and up arrows go from the search box through some links, and back. While the answer
 * is busy its links are those of the last search, so the arrow waits for the new ones.
 * @param {HTMLElement} around Holds the box and the answer.
 * @param {HTMLInputElement} input
 * @param {HTMLElement} answer
 * @param {string} selector
 */
export function walkByArrows(around, input, answer, selector) {
  const links = () => [.../** @type {NodeListOf<HTMLElement>} */ (answer.querySelectorAll(selector))];
  let isWaiting = false;
  input.addEventListener('input', () => (isWaiting = false));
  new MutationObserver(() => {
    if (!isWaiting || answer.ariaBusy) return;
    isWaiting = false;
    if (document.activeElement === input) links()[0]?.focus();
  }).observe(answer, { attributeFilter: ['aria-busy'] });

  around.addEventListener('keydown', (event) => {
    const stops = [input, ...links()];
    const at = stops.findIndex((stop) => stop === event.target);
    if (at > 0 && event.key === 'Enter' && answer.ariaBusy) event.preventDefault();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || at < 0 || event.defaultPrevented || event.isComposing || event.altKey) return;
    event.preventDefault();
    isWaiting = at === 0 && step > 0 && Boolean(answer.ariaBusy);
    if (!isWaiting) stops[at + step]?.focus();
  });
}
