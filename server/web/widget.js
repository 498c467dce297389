// <verbete-search>: a search box for any site, on /v1/find. The server sends this file and those of
// widget/ as one, without the imports, so each import keeps to one line and no two share a name.

import { make } from './widget/make.js';
import { ownPage, resultItem } from './widget/result.js';
import { ask } from './widget/server.js';
import { ENGLISH, filled, PORTUGUESE } from './widget/strings.js';
import { STYLE, suitColours } from './widget/style.js';

const PAGE = 5;
const PAUSE_MILLISECONDS = 100;
const ONE_BEGUN_WORD = /^[\p{L}\p{M}]{2,}$/u;

/**
 * What the box held when a result led away from this page. It is set if `value` is given.
 * @param {string} [value]
 */
function leftInBox(value) {
  const key = `verbete.box.${location.pathname}`;
  const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));
  try {
    if (value) sessionStorage.setItem(key, value);
    return arrival?.type === 'back_forward' ? sessionStorage.getItem(key) : null;
  } catch {
    return null; // The browser forbids storage.
  }
}

class VerbeteSearch extends HTMLElement {
  static observedAttributes = ['filter', 'lang'];

  #input = make('input', { type: 'search', part: 'input', autocomplete: 'off', autocapitalize: 'off' });
  #closer = make('button', {});
  #words = make('div', { class: 'words', role: 'group' });
  #menus = make('div', { class: 'menus' });
  #shelves = make('div', { class: 'words' });
  #status = make('p', { role: 'status' });
  #results = make('ol', {});
  #more = make('button', { hidden: '' });
  #panel = make(
    'div',
    { role: 'search' },
    make('div', { class: 'box' }, this.#input, this.#closer),
    this.#words,
    this.#menus,
    this.#status,
    this.#shelves,
    this.#results,
    this.#more,
  );
  #opener = make('button', { part: 'button', 'aria-haspopup': 'dialog', 'aria-keyshortcuts': 'Control+K /' });
  #dialog = make('dialog', { part: 'dialog' });

  #timer = 0;
  #asking = new AbortController();
  #hasMenus = false;
  #awaitsFirstResult = false;
  /** @type {import('./lib/api.js').Found['shelves'][number] | undefined} The one that she narrowed to. */
  #shelf;

  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open' });
    // A constructed sheet needs nothing from the host page's Content-Security-Policy.
    root.adoptedStyleSheets = [new CSSStyleSheet()];
    root.adoptedStyleSheets[0].replaceSync(STYLE);
    this.#input.addEventListener('input', () => {
      this.#asking.abort();
      clearTimeout(this.#timer);
      this.#results.ariaBusy = 'true';
      this.#awaitsFirstResult = false;
      this.#timer = setTimeout(() => this.#search(true), PAUSE_MILLISECONDS);
    });
    this.#panel.addEventListener('keydown', (event) => this.#press(event));
    this.#menus.addEventListener('change', () => this.#search());
    this.#more.addEventListener('click', () => this.#showMore());
    this.#opener.addEventListener('click', () => this.#open());
    this.#closer.addEventListener('click', () => this.#dialog.close());
    this.#panel.addEventListener('click', (event) => this.#leave(event));
    this.#input.addEventListener('focus', () => {
      this.#results.hidden = false;
      suitColours(this, [this.#panel, this.#dialog, this.#opener]);
    });
    // The page cannot see that a key was typed in a field, and would take it for a shortcut of its own.
    for (const kind of /** @type {const} */ (['keydown', 'keypress', 'keyup'])) {
      this.#panel.addEventListener(kind, (event) => {
        if (!event.ctrlKey && !event.metaKey && this.#panel.checkVisibility()) event.stopPropagation();
      });
    }
    // A selection that is dragged out of the dialog ends in a click outside it too.
    let isPressedOutside = false;
    this.#dialog.addEventListener('pointerdown', ({ target, offsetX: x, offsetY: y }) => {
      const { offsetWidth: width, offsetHeight: height } = this.#dialog;
      isPressedOutside = target === this.#dialog && (x < 0 || y < 0 || x > width || y > height);
    });
    this.#dialog.addEventListener('click', ({ target }) => {
      if (isPressedOutside && target === this.#dialog) this.#dialog.close();
    });
  }

  connectedCallback() {
    const isDialog = this.hasAttribute('dialog');
    this.#closer.hidden = !isDialog;
    if (isDialog) this.#dialog.replaceChildren(this.#panel);
    this.shadowRoot?.replaceChildren(...(isDialog ? [this.#opener, this.#dialog] : [this.#panel]));
    if (isDialog) addEventListener('keydown', this.#shortcut);
    this.#label();
    suitColours(this, [this.#panel, this.#dialog, this.#opener]);
    const asked = new URLSearchParams(location.search).get(this.getAttribute('parameter') ?? '');
    this.#input.value ||= leftInBox() ?? asked ?? '';
    if (isDialog && asked) this.#open();
    if (this.#input.value || this.hasAttribute('menus')) this.#search();
  }

  disconnectedCallback() {
    removeEventListener('keydown', this.#shortcut);
  }

  attributeChangedCallback() {
    this.#label();
    if (this.#input.value) this.#search();
  }

  #label() {
    const { search, completions, more, close } = this.#strings;
    this.#input.placeholder = this.#input.ariaLabel = this.#dialog.ariaLabel = search;
    this.#opener.replaceChildren(search, make('kbd', { 'aria-hidden': 'true' }, 'Ctrl K'));
    [this.#words.ariaLabel, this.#more.textContent, this.#closer.textContent] = [completions, more, close];
  }

  /** @param {KeyboardEvent} event */
  #shortcut = (event) => {
    const [target] = event.composedPath();
    const isTyping =
      target instanceof HTMLElement &&
      // A dialog that has just closed keeps the focus for a moment.
      !target.closest('dialog:not([open])') &&
      (target.isContentEditable || target.matches('input, textarea, select'));
    if (
      event.defaultPrevented ||
      !(event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/' && !isTyping)
    )
      return;
    event.preventDefault();
    this.#open();
  };

  #open() {
    if (!this.#dialog.open) this.#dialog.showModal();
    this.#input.focus();
    this.#input.select();
  }

  /**
   * A link into this very page must not find its words in our list first.
   * @param {MouseEvent} event
   */
  #leave({ target, ctrlKey, metaKey, shiftKey }) {
    const link = /** @type {Element} */ (target).closest('a');
    if (!link || ctrlKey || metaKey || shiftKey) return;
    leftInBox(this.#input.value);
    if (this.#dialog.open) this.#dialog.close();
    else this.#results.hidden = link.origin + link.pathname === location.origin + location.pathname;
  }

  get #strings() {
    return /^pt/i.test(this.closest('[lang]')?.getAttribute('lang') || navigator.language)
      ? PORTUGUESE
      : ENGLISH;
  }

  /** @param {number} count */
  #number(count) {
    return count.toLocaleString(this.#strings === PORTUGUESE ? 'pt-BR' : 'en');
  }

  /**
   * `asking` with the owner's filters and the visitor's.
   * @param {Record<string, string | number>} asking
   */
  #parameters(asking) {
    const chosen = [...this.#menus.querySelectorAll('select')]
      .map(({ value }) => value)
      .concat(this.#shelf?.filter ?? [])
      .filter(Boolean);
    // Filters on one field add up, so a choice takes the place of the owner's.
    const fixed = (this.getAttribute('filter')?.split(';') ?? [])
      .map((filter) => filter.trim())
      .filter((filter) => filter && !chosen.some((own) => own.split(':')[0] === filter.split(':')[0]));
    return new URLSearchParams([
      ...Object.entries(asking).map(([name, value]) => [name, String(value)]),
      ...[...fixed, ...chosen].map((filter) => ['filter', filter]),
    ]);
  }

  /**
   * @param {string} route
   * @param {Record<string, string | number>} asking
   * @param {AbortSignal} signal
   */
  #ask(route, asking, signal) {
    return ask(`v1/${route}?${this.#parameters(asking)}`, signal, this.#strings);
  }

  /**
   * Runs `work` in place of whatever is still running, and shows its error.
   * @param {(signal: AbortSignal) => Promise<void>} work
   */
  async #attempt(work) {
    clearTimeout(this.#timer);
    this.#asking.abort();
    const { signal } = (this.#asking = new AbortController());
    this.#results.ariaBusy = 'true';
    await work(signal).catch((/** @type {Error} */ { message, cause }) => {
      if (!signal.aborted) this.#clear(message, make('small', { lang: 'en' }, String(cause ?? '')));
    });
    if (signal.aborted) return;
    this.#results.ariaBusy = null;
    if (this.#awaitsFirstResult) this.#results.querySelector('a')?.focus();
    this.#awaitsFirstResult = false;
  }

  /** @param {import('./lib/api.js').Stats} stats */
  #addMenus({ facets: fields }) {
    this.#hasMenus = true;
    for (const name of this.getAttribute('menus')?.split(/[\s,;]+/) ?? []) {
      if (!Object.hasOwn(fields, name)) continue;
      const choices = fields[name].map(({ value }) => make('option', { value: `${name}:${value}` }, value));
      const menu = make(
        'select',
        { part: 'menu' },
        make('option', { value: '' }, this.#strings.any),
        ...choices,
      );
      this.#menus.append(make('label', {}, this.#strings.fields[name] ?? name, ' ', menu));
    }
  }

  #search(isTyping = false) {
    this.#attempt(async (signal) => {
      const q = this.#input.value;
      if (this.hasAttribute('menus') && !this.#hasMenus) this.#addMenus(await this.#ask('stats', {}, signal));
      if (!q.trim()) this.#shelf = undefined;
      if (!q.trim()) return this.#clear();
      const [found, longer] = await Promise.all([
        this.#ask('find', { q, limit: PAGE }, signal),
        isTyping && ONE_BEGUN_WORD.test(q) ? this.#ask('prefix', { q, limit: 3 }, signal) : { words: [] },
      ]);
      this.#clear();
      this.#offer(longer.words);
      this.#offerShelves(found.shelves);
      this.#add(found);
    });
  }

  #showMore() {
    const offset = this.#results.children.length;
    this.#attempt(async (signal) => {
      this.#add(await this.#ask('find', { q: this.#input.value, offset, limit: PAGE }, signal));
      this.#results.querySelectorAll('a')[offset]?.focus();
    });
  }

  /** @param {(Node | string)[]} status */
  #clear(...status) {
    this.#status.replaceChildren(...status);
    this.#results.replaceChildren();
    this.#results.hidden = false;
    this.#words.replaceChildren();
    this.#shelves.replaceChildren();
    this.#more.hidden = true;
  }

  /** @param {import('./lib/api.js').Found} found */
  #add(found) {
    const { results, more, corrections, exact, exact_query: q, hint_code: hint } = found;
    const strings = this.#strings;
    this.#results.append(...results.map((result) => resultItem(result, strings, found.several_authors)));
    this.#more.hidden = !more;
    const count = this.#results.children.length;
    const remarks = [
      ...corrections.map(({ typed, read }) => filled(strings.read, typed, read)),
      hint === 'filter'
        ? strings.filter
        : more
          ? strings.best
          : filled(strings.counts[Math.min(count, 2)], String(count)),
    ];
    this.#status.replaceChildren(make('span', {}, remarks.join(' ')));
    if (exact === 0 || !found.has_concordance) return;
    const label = filled(strings.exact[exact === 1 ? 0 : 1], this.#number(exact));
    this.#status.append(
      ' ',
      make(
        'a',
        { href: ownPage(`#/search?${this.#parameters({ q, via: 'find' })}`, strings), part: 'exact' },
        label,
      ),
    );
  }

  /** @param {import('./lib/api.js').Word[]} words */
  #offer(words) {
    for (const { word } of words) {
      const button = this.#words.appendChild(make('button', { part: 'completion' }, word));
      button.addEventListener('click', () => {
        this.#input.value = `${word} `;
        this.#input.focus();
        this.#search();
      });
    }
  }

  /**
   * One tap narrows to a shelf that the query names, and another widens again.
   * @param {import('./lib/api.js').Found['shelves']} shelves
   */
  #offerShelves(shelves) {
    const { only, remove } = this.#strings;
    const chosen = this.#shelf;
    for (const shelf of chosen ? [chosen] : shelves) {
      const label = chosen ? `${shelf.value} ×` : filled(only, shelf.value, this.#number(shelf.works));
      const button = this.#shelves.appendChild(make('button', { part: 'shelf' }, label));
      if (chosen) button.ariaLabel = filled(remove, shelf.value);
      button.addEventListener('click', () => {
        this.#shelf = chosen ? undefined : shelf;
        this.#input.focus();
        this.#search();
      });
    }
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const stops = [this.#input, ...this.#results.querySelectorAll('a'), this.#more];
    const at = stops.findIndex((stop) => stop === event.target);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing || at < 0) return;
    // While it is busy, the results are those of the last search.
    if (step === 1 && at === 0 && this.#results.ariaBusy) this.#awaitsFirstResult = true;
    else if (step) stops[at + step]?.focus();
    else if (event.key === 'Enter' && at === 0) this.#search();
    else if (event.key === 'Escape' && this.#dialog.open) this.#dialog.close();
    else return;
    event.preventDefault();
  }
}

if (!customElements.get('verbete-search')) customElements.define('verbete-search', VerbeteSearch);
