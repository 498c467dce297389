// <verbete-search>: titles and passages for any site. It imports nothing, because this file alone
// may be loaded from other origins without --cors.

/**
 * @typedef {import('./lib/api.js').Passage & {count?: number, others?: Passage[]}} Passage
 * @typedef {import('./lib/api.js').Word} Word
 * @typedef {Record<string, string | number>} Asking
 * @typedef {{asking: Asking, total: number, taken: number, waiting: Passage[], note?: string}} Source Pages that one way of asking finds.
 */

const SERVER = new URL('.', import.meta.url);
const PAGE = 5;
const PAUSE_MILLISECONDS = 120;
const WORD = /[\p{L}\p{N}\p{M}]+/gu;
const LAST_WORD = /[\p{L}\p{N}\p{M}]+$/u;

const ENGLISH = {
  search: 'Search',
  close: 'Close',
  completions: 'Completions',
  any: 'Any',
  more: 'More results',
  moreHere: '# more here',
  counts: ['Nothing found.', '1 result', '# results'],
  forms: 'With other forms of the words',
  corrected: 'Showing results for “#”.',
  nearest: 'Not found as typed. The nearest:',
  symbol: 'Symbols are left out of the search.',
  filter: 'Nothing passes these filters.',
  syntax: 'This search cannot be read. Check its operators and brackets.',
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
  moreHere: 'mais # aqui',
  counts: ['Nada encontrado.', '1 resultado', '# resultados'],
  forms: 'Com outras formas das palavras',
  corrected: 'Mostrando resultados para “#”.',
  nearest: 'Não consta assim. O mais próximo:',
  symbol: 'Símbolos ficam fora da busca.',
  filter: 'Nada passa por esses filtros.',
  syntax: 'Não foi possível ler a busca. Confira os operadores e parênteses.',
  unreachable: 'O servidor de busca não respondeu.',
  cors: 'O servidor de busca ainda não aceita este site. Quem o administra deve iniciá-lo com --cors #',
  fields: { author: 'Autor', year: 'Ano', genre: 'Gênero', language: 'Idioma' },
};

const STYLE = `
:host { display: block; font-family: var(--verbete-font, inherit); color: var(--verbete-color, inherit);
  --accent: var(--verbete-accent, currentColor); --radius: var(--verbete-radius, .4em);
  --border: 1px solid var(--verbete-border, color-mix(in srgb, currentColor 45%, transparent)); }
:host([dialog]) { display: inline-block; }
:host([hidden]), [hidden] { display: none !important; }
* { box-sizing: border-box; }
input, button, select { font: inherit; color: inherit; border: var(--border); border-radius: var(--radius);
  background: var(--verbete-background, transparent); }
option { color: CanvasText; background: Canvas; }
input { width: 100%; padding: .55em .8em; }
input::placeholder { color: inherit; opacity: .75; }
button, select { padding: .3em .8em; max-width: 100%; cursor: pointer; }
:focus-visible, [aria-selected=true] { outline: 2px solid var(--accent); outline-offset: 1px; }
ul, ol { list-style: none; margin: 0; padding: 0; }
ul, .menus:not(:empty) { display: flex; flex-wrap: wrap; gap: .4em 1em; margin-top: .5em; }
ul { gap: .4em; }
ul li { padding: .15em .7em; border: var(--border); border-radius: var(--radius); cursor: pointer; }
ol li { margin: 0 0 1.1em; overflow-wrap: anywhere; }
ol .title { margin-bottom: .6em; }
p { margin: .2em 0; line-height: 1.5; }
[role=status]:not(:empty), .note { margin: .8em 0; font-size: .9em; }
.note { padding-top: .6em; border-top: var(--border); }
a { color: var(--accent); font-weight: 600; }
p a { color: inherit; font-weight: inherit; text-decoration: none; }
p a:hover { text-decoration: underline; }
.other { margin: .5em 0; padding-left: .8em; border-left: var(--border); }
small, label, kbd, li button { font-size: .8em; }
kbd { margin-left: 1em; font-family: inherit; }
mark { color: inherit; background: var(--verbete-mark, #f5c84266); }
dialog { width: 42em; max-width: calc(100vw - 1em); max-height: 84vh; margin-top: 8vh; padding: 1em; text-align: start;
  border: var(--border); border-radius: var(--radius); color: var(--verbete-color, CanvasText); background: var(--verbete-background, Canvas); }
dialog::backdrop { background: #0008; }
dialog > button { float: right; margin-left: .5em; padding: .55em .8em; }
dialog input { display: block; width: calc(100% - 6em); }`;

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

/** @param {string} word */
const plain = (word) => word.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/**
 * The work's own page at the nearest heading, scrolled to `text` by a fragment; or else the reader.
 * @param {{url?: string, anchor?: string, document: string, start: number, end: number}} place
 * @param {string} text
 */
function destination({ url, anchor = '', document: id, start, end }, text = '') {
  if (!url || !/^https?:\/\//i.test(url)) {
    return `${SERVER}#/read?${new URLSearchParams({ id, start: String(start), ...(text && { end: String(end), mode: 'passages' }) })}`;
  }
  const heading = anchor ? `${url.split('#')[0]}#${encodeURIComponent(anchor)}` : url;
  if (!text) return heading;
  const words = text.trim().split(' ');
  const parts = words.length > 10 ? [words.slice(0, 5), words.slice(-5)] : [words];
  /** @param {string} part */
  const escape = (part) => encodeURIComponent(part).replaceAll('-', '%2D');
  const fragments = [parts.map((part) => escape(part.join(' '))).join(',')];
  // An earlier paragraph may open with the same five words, and browsers scroll to the first fragment found.
  if (words.length > 10) fragments.unshift(escape(words.slice(0, 12).join(' ')));
  // A fragment's words cannot cross a line of verse, but its prefix and suffix can.
  if (words.length > 2) fragments.push(`${escape(words[0])}-,${escape(words[1])},-${escape(words[2])}`);
  return `${heading}${heading.includes('#') ? '' : '#'}:~:text=${fragments.join('&text=')}`;
}

/** @param {Passage} passage */
const linkTo = (passage) => destination(passage, passage.segments.map(({ text }) => text).join(''));

/** @param {import('./lib/api.js').Place} place */
const pathOf = ({ title, path, speaker, page }) =>
  make(
    'small',
    { part: 'path' },
    [path.filter((name) => name !== title).join(' › '), speaker, page && `p. ${page}`]
      .filter(Boolean)
      .join(' · '),
  );

/** @param {Passage} passage */
const wordsOf = ({ segments, cut_before: before, cut_after: after }) => [
  before ? '… ' : '',
  ...segments.map(({ text, match }) => (match ? make('mark', { part: 'mark' }, text) : text)),
  after ? ' …' : '',
];

/** @param {Passage} passage A further one of a page. */
const otherPassage = (passage) =>
  make(
    'div',
    { class: 'other' },
    pathOf(passage),
    make('p', {}, make('a', { href: linkTo(passage) }, ...wordsOf(passage))),
  );

/** @param {import('./lib/api.js').Title} found */
const titleItem = (found) =>
  make(
    'li',
    { class: 'title', part: 'title' },
    make('a', { href: destination(found), part: 'link' }, found.path.at(-1) ?? found.title),
    ' ',
    make('small', {}, found.path.length > 0 ? [found.title, ...found.path.slice(0, -1)].join(' › ') : ''),
  );

/**
 * A near quotation, with the words that were not typed marked.
 * @param {import('./lib/api.js').Hit} hit
 * @param {string} typed
 */
function nearItem(hit, typed) {
  const known = new Set(typed.match(WORD)?.map(plain));
  const words = hit.match
    .split(/([\p{L}\p{N}\p{M}]+)/u)
    .map((part, i) => (i % 2 && !known.has(plain(part)) ? make('mark', { part: 'mark' }, part) : part));
  return make(
    'li',
    { part: 'passage' },
    make('a', { href: destination(hit, hit.match), part: 'link' }, hit.title),
    ' ',
    pathOf(hit),
    make('p', {}, ...words),
  );
}

class VerbeteSearch extends HTMLElement {
  static observedAttributes = ['filter', 'lang'];

  #input = make('input', {
    type: 'search',
    part: 'input',
    role: 'combobox',
    autocomplete: 'off',
    'aria-autocomplete': 'list',
    'aria-controls': 'words',
  });
  #list = make('ul', { id: 'words', role: 'listbox' });
  #menus = make('div', { class: 'menus' });
  #status = make('p', { role: 'status' });
  #results = make('ol', {});
  #more = make('button', { hidden: '' });
  #panel = make(
    'div',
    { role: 'search' },
    this.#input,
    this.#list,
    this.#menus,
    this.#status,
    this.#results,
    this.#more,
  );
  #opener = make('button', { part: 'button', 'aria-haspopup': 'dialog', 'aria-keyshortcuts': 'Control+K /' });
  #closer = make('button', {});
  #dialog = make('dialog', { part: 'dialog' });

  /** @type {Word[]} */
  #words = [];
  #active = -1;
  #timer = 0;
  #asking = new AbortController();
  /** @type {Source[]} */
  #sources = [];
  #shown = new Set();
  /** @type {import('./lib/api.js').Stats | undefined} */
  #stats;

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
    this.#input.addEventListener('keydown', (event) => this.#press(event));
    this.#menus.addEventListener('change', () => this.#search(false));
    this.#more.addEventListener('click', () =>
      this.#attempt(async (signal) => {
        const count = this.#results.querySelectorAll('[part=link]').length;
        await this.#showMore(signal);
        /** @type {HTMLElement | undefined} */ (
          this.#results.querySelectorAll('[part=link]')[count]
        )?.focus();
      }),
    );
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
    if (isDialog) this.#dialog.replaceChildren(this.#closer, this.#panel);
    this.shadowRoot?.replaceChildren(...(isDialog ? [this.#opener, this.#dialog] : [this.#panel]));
    if (isDialog) addEventListener('keydown', this.#shortcut);
    this.#label();
    this.#input.value ||=
      new URLSearchParams(location.search).get(this.getAttribute('parameter') ?? '') ?? '';
    if (isDialog && this.#input.value) this.#open();
    if (this.#input.value || this.hasAttribute('menus')) this.#search(false);
  }

  disconnectedCallback() {
    removeEventListener('keydown', this.#shortcut);
  }

  attributeChangedCallback() {
    this.#label();
    if (this.#input.value) this.#search(false);
  }

  #label() {
    const { search, completions, more, close } = this.#strings;
    this.#input.placeholder = this.#input.ariaLabel = this.#dialog.ariaLabel = search;
    this.#opener.replaceChildren(search, make('kbd', { 'aria-hidden': 'true' }, 'Ctrl K'));
    [this.#list.ariaLabel, this.#more.textContent, this.#closer.textContent] = [completions, more, close];
    this.#offer([]);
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
   * @param {string} route
   * @param {Asking} asking
   * @param {AbortSignal} signal
   */
  async #ask(route, asking, signal) {
    const url = new URL(`v1/${route}`, SERVER);
    for (const [name, value] of Object.entries(asking)) url.searchParams.set(name, String(value));
    const chosen = [...this.#menus.querySelectorAll('select')].map(({ value }) => value).filter(Boolean);
    // Filters on one field add up, so a choice takes the place of the owner's.
    const fixed = (this.getAttribute('filter')?.split(';') ?? [])
      .map((filter) => filter.trim())
      .filter((filter) => filter && !chosen.some((own) => own.split(':')[0] === filter.split(':')[0]));
    for (const filter of [...fixed, ...chosen]) url.searchParams.append('filter', filter);
    const reply = await fetch(url, { signal }).catch(async () => {
      // The browser hides why. If the server answers a request that we may not read, it is CORS.
      const isUp = await fetch(new URL('healthz', SERVER), { mode: 'no-cors', signal }).catch(() => false);
      throw new Error(isUp ? this.#strings.cors.replace('#', location.origin) : this.#strings.unreachable);
    });
    const answer = await reply.json().catch(() => ({}));
    signal.throwIfAborted();
    if (reply.ok) return answer;
    throw new Error(
      answer.code === 'syntax' ? this.#strings.syntax : (answer.detail ?? this.#strings.unreachable),
      { cause: answer.code },
    );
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
      if (!signal.aborted) this.#show(/** @type {Error} */ (error).message);
    }
  }

  /** @param {import('./lib/api.js').Stats} stats */
  #addMenus({ fields }) {
    for (const name of this.getAttribute('menus')?.split(/[\s,;]+/) ?? []) {
      if (!Object.hasOwn(fields, name)) continue;
      const choices = fields[name].map(({ value }) => make('option', { value: `${name}:${value}` }, value));
      this.#menus.append(
        make(
          'label',
          {},
          this.#strings.fields[name] ?? name,
          ' ',
          make('select', { part: 'menu' }, make('option', { value: '' }, this.#strings.any), ...choices),
        ),
      );
    }
  }

  /**
   * @param {Asking} asking
   * @param {AbortSignal} signal
   * @returns {Promise<Source & {hint?: 'symbol' | 'filter'}>}
   */
  async #find(asking, signal) {
    const {
      total,
      passages,
      hint_code: hint,
    } = await this.#ask('passages', { ...asking, group: 'document', limit: PAGE }, signal);
    return { asking, total, taken: passages.length, waiting: passages, hint };
  }

  /**
   * The pages with the words as typed, and then those with other forms of them.
   * @param {string} q
   * @param {AbortSignal} signal
   */
  async #findWithForms(q, signal) {
    /** @param {string} syntax */
    const both = (syntax) =>
      Promise.all(
        ['exact', this.#stats?.lemmas ? 'lemma' : 'stem'].map((match) =>
          this.#find({ q, syntax, match, swaps: 'true' }, signal),
        ),
      );
    // A pasted sentence may hold what looks like an operator.
    const [exact, forms] = await both('extended').catch((error) =>
      error.cause === 'syntax' ? both('simple') : Promise.reject(error),
    );
    return [exact, { ...forms, note: this.#strings.forms }];
  }

  /**
   * `typed` with each word that the site lacks replaced by its nearest.
   * @param {string} typed
   * @param {AbortSignal} signal
   */
  async #correct(typed, signal) {
    const nearest = await Promise.all(
      (typed.match(WORD) ?? [])
        .slice(0, 8)
        .map((q) => this.#ask('suggest', { q, limit: 1, swaps: 'true' }, signal)),
    );
    return typed.replace(WORD, (word) => {
      const [near] = nearest.shift()?.words ?? [];
      return near?.distance && near.distance * 3 < word.length ? near.word : word;
    });
  }

  /** @param {boolean} typing Whether the last word may be unfinished. */
  #search(typing) {
    this.#attempt(async (signal) => {
      const typed = this.#input.value;
      const last = typed.match(LAST_WORD)?.[0];
      const strings = this.#strings;
      if (!this.#stats) this.#addMenus((this.#stats = await this.#ask('stats', {}, signal)));
      this.#offer(typing && last ? (await this.#ask('prefix', { q: last, limit: 6 }, signal)).words : []);
      if (!/[\p{L}\p{N}]/u.test(typed)) return this.#show('');

      const [{ titles }, asTyped] = await Promise.all([
        this.#ask('titles', { q: typed, limit: 3 }, signal),
        this.#findWithForms(typed, signal),
      ]);
      let sources = asTyped;
      let remark = asTyped[0].hint ? strings[asTyped[0].hint] : '';
      const total = () => Math.max(...sources.map((source) => source.total));
      if (sources[0].total === 0 && this.#words.length > 0)
        sources = [await this.#find({ ...sources[0].asking, q: `${typed}*` }, signal), sources[1]];
      const corrected = total() + titles.length === 0 ? await this.#correct(typed, signal) : typed;
      if (corrected !== typed) sources = await this.#findWithForms(corrected, signal);
      if (corrected !== typed && total() > 0) remark = strings.corrected.replace('#', () => corrected);

      if (total() === 0 && (typed.match(WORD) ?? []).length >= 4) {
        /** @type {{hits: import('./lib/api.js').Hit[]}} */
        const { hits } = await this.#ask('quotation', { q: typed, limit: PAGE, context: 0 }, signal);
        if (hits.length > 0)
          return this.#show(
            strings.nearest,
            hits.map((hit) => nearItem(hit, typed)),
          );
      }
      const count = total() || titles.length;
      this.#show(
        `${remark} ${strings.counts[Math.min(count, 2)].replace('#', this.#number(count))}`.trim(),
        titles.map(titleItem),
        sources,
      );
      await this.#showMore(signal);
    });
  }

  /**
   * @param {string} status
   * @param {HTMLElement[]} items
   * @param {Source[]} sources
   */
  #show(status, items = [], sources = []) {
    this.#status.textContent = status;
    this.#results.replaceChildren(...items);
    [this.#sources, this.#shown, this.#more.hidden] = [sources, new Set(), true];
  }

  /** @param {AbortSignal} signal */
  async #showMore(signal) {
    const wanted = this.#shown.size + PAGE;
    for (const source of this.#sources) {
      while (this.#shown.size < wanted && (source.waiting.length > 0 || source.taken < source.total)) {
        if (source.waiting.length === 0) {
          source.waiting = (
            await this.#ask(
              'passages',
              { ...source.asking, group: 'document', offset: source.taken, limit: PAGE },
              signal,
            )
          ).passages;
          source.taken += PAGE;
        }
        const best = source.waiting.shift();
        if (!best || this.#shown.has(best.document)) continue;
        if (source.note) this.#results.append(make('li', { class: 'note' }, source.note));
        source.note = '';
        this.#shown.add(best.document);
        this.#results.append(this.#pageItem(best, source.asking));
      }
    }
    this.#more.hidden =
      this.#shown.size < wanted || this.#sources.every(({ total }) => total <= this.#shown.size);
  }

  /**
   * A page's best passages, and a button for the rest.
   * @param {Passage} best
   * @param {Asking} asking
   */
  #pageItem(best, asking) {
    const more = make('button', {});
    const item = make(
      'li',
      { part: 'passage' },
      make('a', { href: linkTo(best), part: 'link' }, best.title),
      ' ',
      pathOf(best),
      make('p', {}, ...wordsOf(best)),
      more,
    );
    let offset = 1;
    /** @param {Passage[]} passages */
    const add = (passages) => {
      more.before(...passages.map(otherPassage));
      const left = (best.count ?? 1) - (offset += passages.length);
      [more.textContent, more.hidden] = [this.#strings.moreHere.replace('#', this.#number(left)), left <= 0];
    };
    add(best.others ?? []);
    more.addEventListener('click', () =>
      this.#attempt(async (signal) => {
        const first = offset;
        add(
          (await this.#ask('passages', { ...asking, document: best.document, offset, limit: PAGE }, signal))
            .passages,
        );
        item.querySelectorAll('a')[first]?.focus();
      }),
    );
    return item;
  }

  /**
   * @param {Word[]} words
   * @param {number} active
   */
  #offer(words, active = -1) {
    [this.#words, this.#active] = [words, active];
    const items = words.map(({ word, count }, i) => {
      const attributes = {
        id: `word-${i}`,
        role: 'option',
        part: 'completion',
        'aria-selected': String(i === active),
      };
      const item = make('li', attributes, word, ' ', make('small', {}, this.#number(count)));
      item.addEventListener('click', () => this.#choose(word));
      return item;
    });
    this.#list.replaceChildren(...items);
    this.#list.hidden = items.length === 0;
    this.#input.ariaExpanded = String(items.length > 0);
    if (active < 0) this.#input.removeAttribute('aria-activedescendant');
    else this.#input.setAttribute('aria-activedescendant', `word-${active}`);
  }

  /** @param {string} word */
  #choose(word) {
    this.#input.value = this.#input.value.replace(LAST_WORD, () => word);
    this.#input.focus();
    this.#search(false);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const [words, active] = [this.#words, this.#active];
    if (event.isComposing) return;
    if (event.key === 'Enter' && active >= 0) this.#choose(words[active].word);
    else if (event.key === 'Enter') this.#search(false);
    else if (event.key === 'Escape' && this.#dialog.open) this.#dialog.close();
    else if (words.length === 0) return;
    else if (event.key === 'ArrowDown') this.#offer(words, (active + 1) % words.length);
    else if (event.key === 'ArrowUp') this.#offer(words, (active <= 0 ? words.length : active) - 1);
    else if (event.key === 'Escape') this.#offer([]);
    else return;
    event.preventDefault();
  }
}

if (!customElements.get('verbete-search')) customElements.define('verbete-search', VerbeteSearch);
