import { address, ask } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { counted, t, translated } from '../lib/language.js';
import { changed, currentPlace, go, link } from '../lib/place.js';
import { fill } from '../lib/region.js';
import { field, options } from '../parts/form.js';
import { workbenchHeading } from '../parts/workbench.js';

/** @typedef {{label: string, key: boolean, link: string, children: TrieNode[]}} TrieNode */

const EXAMPLE = ['rata', 'rato', 'ratazana', 'ratao', 'ratinho'].map((word) => `insert:${word}`);

/** @param {URLSearchParams} state Each step is an operation, a colon and a word. */
const stepsOf = (state) => (state.has('do') || state.has('empty') ? state.getAll('do') : EXAMPLE);

/**
 * The whole letters of a path. PATRICIA splits keys between bytes, which the server writes as `\xC3`.
 * @param {string} path
 */
function lettersOf(path) {
  const bytes = path
    .split(/\\x([89A-F][\dA-F])/)
    .flatMap((part, i) => (i % 2 ? parseInt(part, 16) : [...new TextEncoder().encode(part)]));
  return new TextDecoder().decode(new Uint8Array(bytes), { stream: true });
}

/**
 * Calls `visit` with each node, what its path spells, and what it gave for the nodes below.
 * @template T
 * @param {TrieNode} node
 * @param {(node: TrieNode, path: string, below: T[]) => T} visit
 * @returns {T}
 */
function fold(node, visit, above = '') {
  const path = above + node.label;
  return visit(
    node,
    path,
    node.children.map((child) => fold(child, visit, child.link === 'child' ? path : above)),
  );
}

/**
 * @param {TrieNode} tree
 * @param {TrieNode | null} before Nodes that it lacks are marked.
 * @param {string} sought The nodes on its way are marked too.
 */
function draw(tree, before, sought) {
  const old = new Set();
  if (before) fold(before, (node, path) => old.add([path, node.label, node.key].join()));
  return fold(tree, (node, path, /** @type {HTMLElement[]} */ below) => {
    // A letter is shown in the node that has its last byte.
    const label = lettersOf(path).slice(lettersOf(path.slice(0, path.length - node.label.length)).length);
    const isMarked = sought
      ? path !== '' && sought.startsWith(lettersOf(path))
      : !old.has([path, node.label, node.key].join());
    return h(
      'li',
      { class: node.link },
      h(
        'span',
        { class: `node${node.key ? ' key' : ''}${isMarked ? ' changed' : ''}` },
        node.link !== 'child' && h('small', {}, translated(t.trie.links, node.link)),
        label || '•',
        node.key && h('span', { class: 'unseen' }, ` (${t.trie.key})`),
      ),
      below.length > 0 && h('ul', {}, below),
    );
  });
}

/**
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
async function grow(state, signal) {
  const kind = state.get('kind') ?? 'patricia';
  const steps = stepsOf(state);
  const operations = steps.map((step) => ({
    op: step.split(':')[0],
    word: step.slice(step.indexOf(':') + 1),
  }));
  const [now, before] = await Promise.all(
    [[...operations, { op: 'lcp' }], operations.slice(0, -1)].map((list) =>
      ask(address('trie'), signal, { kind, operations: list }),
    ),
  );
  const { keys, nodes, result: prefix } = now.operations.at(-1);
  const last = now.operations.at(-2);
  const outcome = last && translated(t.trie.outcomes, `${last.op} ${last.result}`);
  const spelled =
    kind === 'half-byte'
      ? [...new TextEncoder().encode(last?.word)]
          .map((byte) => byte.toString(16).toUpperCase().padStart(2, '0'))
          .join('')
      : last?.word;
  return [
    h(
      'div',
      { class: 'toolbar' },
      h('p', { class: 'summary' }, `${counted(keys, t.nouns.word)}, ${counted(nodes, t.nouns.node)}`),
      last &&
        h(
          'a',
          { id: 'undo', href: link('trie', state, { do: steps.slice(0, -1), empty: 'true' }) },
          t.trie.undo,
        ),
      last && h('a', { href: link('trie', state, { do: null, empty: 'true' }) }, t.trie.clear),
    ),
    h(
      'p',
      { class: 'story' },
      last && `“${last.word}” ${outcome} `,
      prefix && `${t.vocabulary.lcp}: “${prefix}”.`,
    ),
    now.tree &&
      h(
        'div',
        { class: 'tree', tabindex: 0, role: 'group', 'aria-label': t.workbenches.trie },
        h('ul', {}, draw(now.tree, before.tree, last?.op === 'find' ? spelled : '')),
      ),
    h('p', { class: 'note' }, t.trie.legend),
  ];
}

/** @returns {import('../app.js').View} */
export function trieView() {
  /** @param {import('../lib/place.js').Changes} changes */
  const change = (changes) => go('trie', changed(currentPlace().state, changes));
  const kinds = h('select', { name: 'kind' }, options(Object.entries(t.trie.kinds)));
  kinds.addEventListener('change', () => change({ kind: kinds.value }));
  const word = h('input', {
    name: 'word',
    required: true,
    maxlength: 100,
    autocapitalize: 'off',
    spellcheck: 'false',
  });
  /** @param {SubmitEvent} event */
  const onsubmit = (event) => {
    event.preventDefault();
    change({
      do: [
        ...stepsOf(currentPlace().state),
        `${event.submitter?.getAttribute('value') ?? 'insert'}:${word.value}`,
      ],
    });
    word.select();
  };
  const buttons = Object.entries(t.trie.operations).map(([value, label], i) =>
    h('button', { value, class: i === 0 && 'primary' }, label),
  );
  const form = h(
    'form',
    { onsubmit },
    h('div', { class: 'row' }, field(t.trie.kind, kinds), field(t.trie.word, word), buttons),
  );
  const answer = h('div', { class: 'answer' });
  return {
    element: h('div', {}, workbenchHeading('trie'), form, answer),
    show(state, signal) {
      kinds.value = state.get('kind') ?? 'patricia';
      return fill(answer, signal, () => grow(state, signal));
    },
  };
}
