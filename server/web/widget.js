// <verbete-search>: a search box for any site, on /v1/find. It imports nothing, because this file
// alone may be loaded from other origins without --cors.

/**
 * @typedef {import('./lib/api.js').Result} Result
 * @typedef {import('./lib/api.js').Found} Found
 */

const SERVER = new URL('.', import.meta.url);
const PAGE = 5;
const PAUSE_MILLISECONDS = 100;
const ONE_BEGUN_WORD = /^[\p{L}\p{M}]{2,}$/u;

const ENGLISH = {
  search: 'Search',
  close: 'Close',
  completions: 'Completions',
  any: 'Any',
  more: 'More results',
  counts: ['Nothing found.', '1 result', '# results'],
  best: 'Best results',
  exact: ['1 exact occurrence', '# exact occurrences'],
  read: 'Read “#” as “#”.',
  missing: 'Missing:',
  filter: 'Nothing passes these filters.',
  unreachable: 'The search server did not answer.',
  cors: 'The search server does not allow this site yet. Its owner should start it with --cors #',
  /** @type {Record<string, string>} */
  fields: { author: 'Author', year: 'Year', genre: 'Genre', language: 'Language' },
};

/** @type {typeof ENGLISH} */
const PORTUGUESE = {
  search: 'Buscar',
  close: 'Fechar',
  completions: 'Sugestões',
  any: 'Qualquer',
  more: 'Mais resultados',
  counts: ['Nada encontrado.', '1 resultado', '# resultados'],
  best: 'Melhores resultados',
  exact: ['1 ocorrência exata', '# ocorrências exatas'],
  read: '“#” foi lido como “#”.',
  missing: 'Falta:',
  filter: 'Nada passa por esses filtros.',
  unreachable: 'O servidor de busca não respondeu.',
  cors: 'O servidor de busca ainda não aceita este site. Quem o administra deve iniciá-lo com --cors #',
  fields: { author: 'Autor', year: 'Ano', genre: 'Gênero', language: 'Idioma' },
};

const STYLE = `
:host { display: block; font-family: var(--verbete-font, inherit); color: var(--verbete-color, inherit);
  --accent: var(--verbete-accent, currentColor); --radius: var(--verbete-radius, .4em);
  --border: 1px solid var(--verbete-border, color-mix(in srgb, currentColor 45%, transparent));
  --rule: 1px solid color-mix(in srgb, currentColor 15%, transparent); }
:host([dialog]) { display: inline-block; }
:host([hidden]), [hidden] { display: none !important; }
* { box-sizing: border-box; }
input, button, select { font: inherit; color: inherit; border: var(--border); border-radius: var(--radius);
  background: var(--verbete-background, transparent); }
option { color: CanvasText; background: Canvas; }
input { flex: 1; min-width: 0; padding: .55em .8em; font-size: max(1em, 16px); }
input::placeholder { color: inherit; opacity: .75; }
button, select { padding: .4em .8em; max-width: 100%; cursor: pointer; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
.box { display: flex; gap: .5em; }
.words:not(:empty), .menus:not(:empty) { display: flex; flex-wrap: wrap; gap: .4em 1em; margin-top: .5em; }
.words:not(:empty) { gap: .4em; }
.words button { padding: .25em .7em; border: var(--rule); }
[role=status]:not(:empty) { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 1em; margin: .7em 0; }
[role=status] a { font-weight: inherit; }
ol { list-style: none; margin: 0; padding: 0; }
li { position: relative; padding: .7em 0; border-top: var(--rule); overflow-wrap: anywhere; }
p { margin: .2em 0 0; line-height: 1.5; }
a { color: var(--accent); font-weight: 600; }
li a { margin-right: .4em; text-decoration: none; }
li a::after { content: ''; position: absolute; inset: 0; }
li:hover a { text-decoration: underline; }
[part=title] a { font-size: 1.15em; }
[part=title] p { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden; }
small, label, kbd, .words, [role=status] { font-size: .85em; }
kbd { margin-left: 1em; font-family: inherit; }
mark { color: inherit; background: var(--verbete-mark, #f5c84255); }
dialog { width: 42em; max-width: calc(100vw - 1em); max-height: 84dvh; margin-top: 8vh; padding: 1em; text-align: start;
  border: var(--border); border-radius: var(--radius); overscroll-behavior: contain;
  color: var(--verbete-color, CanvasText); background: var(--verbete-background, var(--site, Canvas)); }
dialog::backdrop { background: #0008; }
@media (hover: none), (max-width: 40em) { kbd { display: none; } }
@media (max-width: 40em) { dialog { max-height: calc(100dvh - 1em); margin-top: .5em; padding: .75em; } }`;

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** @type {(sentence: string, ...values: string[]) => string} */
const filled = (sentence, ...values) => sentence.replace(/#/g, () => values.shift() ?? '');

/**
 * The directive that scrolls a browser to `text`.
 * @param {string} text
 */
function textFragment(text) {
  const words = text.trim().split(' ');
  const parts = words.length > 10 ? [words.slice(0, 5), words.slice(-5)] : [words];
  /** @param {string} part */
  const escape = (part) => encodeURIComponent(part).replaceAll('-', '%2D');
  const fragments = [parts.map((part) => escape(part.join(' '))).join(',')];
  // An earlier paragraph may open with the same five words, and browsers scroll to the first fragment found.
  if (words.length > 10) fragments.unshift(escape(words.slice(0, 12).join(' ')));
  // A fragment's words cannot cross a line of verse, but its prefix and suffix can.
  if (words.length > 2) fragments.push(`${escape(words[0])}-,${escape(words[1])},-${escape(words[2])}`);
  return `:~:text=${fragments.join('&text=')}`;
}

/**
 * The work's own page, scrolled to the result; or else Verbete's reader.
 * @param {Result} result
 */
function destination({ kind, url, anchor, document: id, start, end, segments }) {
  if (!url || !/^https?:\/\//i.test(url)) {
    const passage = kind === 'passage' && { end: String(end), mode: 'passages' };
    return `${SERVER}#/read?${new URLSearchParams({ id, start: String(start), ...passage })}`;
  }
  const heading = anchor && kind !== 'work' ? `${url.split('#')[0]}#${encodeURIComponent(anchor)}` : url;
  // A heading without an anchor is sought by the words under it, since a table of contents has its own.
  const text = segments.map((segment) => segment.text).join('');
  if (kind === 'work' || (kind === 'division' && anchor) || !text) return heading;
  return `${heading}${heading.includes('#') ? '' : '#'}${textFragment(text)}`;
}

/**
 * @param {Result} result
 * @param {string} missingLabel
 */
function resultItem(result, missingLabel) {
  const { kind, title, speaker, page, page_label, segments, missing } = result;
  const path = result.path.filter((name) => name !== title);
  const [name, ...rest] = kind === 'division' ? [...path.splice(-1), title, ...path] : [title, ...path];
  const where = [rest.join(' › '), speaker, page && `p. ${page_label ?? page}`].filter(Boolean).join(' · ');
  const item = make(
    'li',
    { part: kind === 'passage' ? 'passage' : 'title' },
    make('a', { href: destination(result), part: 'link' }, name),
    ' ',
    make('small', { part: 'path' }, where),
    make(
      'p',
      {},
      result.cut_before ? '… ' : '',
      ...segments.map(({ text, match }) => (match ? make('mark', { part: 'mark' }, text) : text)),
      result.cut_after ? ' …' : '',
    ),
  );
  if (missing.length > 0) item.append(make('small', {}, missingLabel, ' ', make('s', {}, missing.join(' '))));
  return item;
}

/**
 * The colour of the page behind `element`, past any bar or card that it sits in, and whether the
 * page is dark.
 * @param {Element} element
 */
function pageColours(element) {
  const canvas = make('canvas', {}).getContext('2d', { willReadFrequently: true });
  /** @param {string} colour A canvas reads a colour in any notation. */
  const inspect = (colour) => {
    canvas?.reset();
    if (canvas) canvas.fillStyle = colour;
    canvas?.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = canvas?.getImageData(0, 0, 1, 1).data ?? [];
    return { isSolid: alpha === 255, isDark: 3 * red + 6 * green + blue < 1200 };
  };
  for (let around = element.parentElement; around; around = around.parentElement) {
    const background = getComputedStyle(around).backgroundColor;
    const { isSolid, isDark } = inspect(background);
    if (isSolid && (around.matches('html, body') || around.offsetHeight > innerHeight / 2))
      return { background, isDark };
  }
  return { background: '', isDark: !inspect(getComputedStyle(document.body).color).isDark };
}

class VerbeteSearch extends HTMLElement {
  static observedAttributes = ['filter', 'lang'];

  #input = make('input', { type: 'search', part: 'input', autocomplete: 'off', autocapitalize: 'off' });
  #closer = make('button', {});
  #words = make('div', { class: 'words', role: 'group' });
  #menus = make('div', { class: 'menus' });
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
    this.#results,
    this.#more,
  );
  #opener = make('button', { part: 'button', 'aria-haspopup': 'dialog', 'aria-keyshortcuts': 'Control+K /' });
  #dialog = make('dialog', { part: 'dialog' });

  #timer = 0;
  #asking = new AbortController();
  #hasMenus = false;

  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open' });
    // A constructed sheet needs nothing from the host page's Content-Security-Policy.
    root.adoptedStyleSheets = [new CSSStyleSheet()];
    root.adoptedStyleSheets[0].replaceSync(STYLE);
    this.#input.addEventListener('input', () => {
      this.#asking.abort();
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#search(true), PAUSE_MILLISECONDS);
    });
    this.#panel.addEventListener('keydown', (event) => this.#press(event));
    this.#menus.addEventListener('change', () => this.#search());
    this.#more.addEventListener('click', () => this.#showMore());
    this.#opener.addEventListener('click', () => this.#open());
    this.#closer.addEventListener('click', () => this.#dialog.close());
    this.#dialog.addEventListener('click', ({ target, offsetX: x, offsetY: y }) => {
      const isOutside =
        target === this.#dialog &&
        (x < 0 || y < 0 || x > this.#dialog.offsetWidth || y > this.#dialog.offsetHeight);
      if (isOutside || /** @type {Element} */ (target).closest('a')) this.#dialog.close();
    });
  }

  connectedCallback() {
    const isDialog = this.hasAttribute('dialog');
    this.#closer.hidden = !isDialog;
    if (isDialog) this.#dialog.replaceChildren(this.#panel);
    this.shadowRoot?.replaceChildren(...(isDialog ? [this.#opener, this.#dialog] : [this.#panel]));
    if (isDialog) addEventListener('keydown', this.#shortcut);
    this.#label();
    this.#input.value ||=
      new URLSearchParams(location.search).get(this.getAttribute('parameter') ?? '') ?? '';
    if (isDialog && this.#input.value) this.#open();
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
    const { background, isDark } = pageColours(this);
    this.#dialog.style.setProperty('--site', background);
    this.#dialog.style.colorScheme = isDark ? 'dark' : 'light';
    if (!this.#dialog.open) this.#dialog.showModal();
    this.#input.focus();
    this.#input.select();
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
    const chosen = [...this.#menus.querySelectorAll('select')].map(({ value }) => value).filter(Boolean);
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
  async #ask(route, asking, signal) {
    const url = new URL(`v1/${route}?${this.#parameters(asking)}`, SERVER);
    const reply = await fetch(url, { signal }).catch(async () => {
      // The browser hides why. If the server answers a request that we may not read, it is CORS.
      const isUp = await fetch(new URL('healthz', SERVER), { mode: 'no-cors', signal }).catch(() => false);
      throw new Error(isUp ? filled(this.#strings.cors, location.origin) : this.#strings.unreachable);
    });
    const answer = await reply.json().catch(() => ({}));
    signal.throwIfAborted();
    if (reply.ok) return answer;
    throw new Error(answer.detail ?? this.#strings.unreachable);
  }

  /**
   * Runs `work` in place of whatever is still running, and shows its error.
   * @param {(signal: AbortSignal) => Promise<void>} work
   */
  async #attempt(work) {
    clearTimeout(this.#timer);
    this.#asking.abort();
    const { signal } = (this.#asking = new AbortController());
    try {
      await work(signal);
    } catch (error) {
      if (!signal.aborted) this.#clear(/** @type {Error} */ (error).message);
    }
  }

  /** @param {import('./lib/api.js').Stats} stats */
  #addMenus({ fields }) {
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
      if (!q.trim()) return this.#clear();
      const [found, longer] = await Promise.all([
        this.#ask('find', { q, limit: PAGE }, signal),
        isTyping && ONE_BEGUN_WORD.test(q) ? this.#ask('prefix', { q, limit: 3 }, signal) : { words: [] },
      ]);
      this.#clear();
      this.#offer(longer.words);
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

  /** @param {string[]} status */
  #clear(...status) {
    this.#status.replaceChildren(...status);
    this.#results.replaceChildren();
    this.#words.replaceChildren();
    this.#more.hidden = true;
  }

  /** @param {Found} found */
  #add({ results, more, corrections, exact, exact_query: q, hint_code: hint }) {
    const strings = this.#strings;
    this.#results.append(...results.map((result) => resultItem(result, strings.missing)));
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
    if (exact === 0) return;
    const label = filled(strings.exact[exact === 1 ? 0 : 1], this.#number(exact));
    this.#status.append(
      ' ',
      make('a', { href: `${SERVER}#/search?${this.#parameters({ q })}`, part: 'exact' }, label),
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

  /** @param {KeyboardEvent} event */
  #press(event) {
    const stops = [this.#input, ...this.#results.querySelectorAll('a'), this.#more];
    const at = stops.findIndex((stop) => stop === event.target);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing || at < 0) return;
    if (step) stops[at + step]?.focus();
    else if (event.key === 'Enter' && at === 0) this.#search();
    else if (event.key === 'Escape' && this.#dialog.open) this.#dialog.close();
    else return;
    event.preventDefault();
  }
}

if (!customElements.get('verbete-search')) customElements.define('verbete-search', VerbeteSearch);
