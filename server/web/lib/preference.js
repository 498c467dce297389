/**
 * Returns a stored choice, after storing `value` if there is one. An empty one removes it.
 * @param {string} name
 * @param {string | null} [value]
 * @param {'localStorage' | 'sessionStorage'} store
 */
export function preference(name, value, store = 'localStorage') {
  try {
    if (value) window[store].setItem(`verbete.${name}`, value);
    if (value === '') window[store].removeItem(`verbete.${name}`);
    return window[store].getItem(`verbete.${name}`);
  } catch {
    return value ?? null; // The browser forbids storage.
  }
}
