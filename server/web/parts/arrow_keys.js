/**
 * Lets the down and up arrows go from the search box through some links, and back.
 * @param {HTMLElement} around Holds the box and the links.
 * @param {HTMLInputElement} input
 * @param {string} selector
 */
export function walkByArrows(around, input, selector) {
  around.addEventListener('keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || event.defaultPrevented || event.isComposing || event.altKey) return;
    const stops = [input, .../** @type {NodeListOf<HTMLElement>} */ (around.querySelectorAll(selector))];
    const at = stops.findIndex((stop) => stop === event.target);
    if (at < 0) return;
    event.preventDefault();
    stops[at + step]?.focus();
  });
}
