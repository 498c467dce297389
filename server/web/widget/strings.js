export const ENGLISH = {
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
  busy: 'The search server is busy. Try again in a moment.',
  refused: 'This search cannot be answered.',
  only: 'Only # (#)',
  remove: 'Remove #',
  cors: 'The search server does not allow this site yet. Its owner should start it with --cors #',
  /** @type {Record<string, string>} */
  fields: { author: 'Author', year: 'Year', genre: 'Genre', language: 'Language', tags: 'Subject' },
};

/** @type {typeof ENGLISH} */
export const PORTUGUESE = {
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
  busy: 'O servidor de busca está ocupado. Tente de novo em instantes.',
  refused: 'Não foi possível responder a esta busca.',
  only: 'Só # (#)',
  remove: 'Remover #',
  cors: 'O servidor de busca ainda não aceita este site. Quem o administra deve iniciá-lo com --cors #',
  fields: { author: 'Autor', year: 'Ano', genre: 'Gênero', language: 'Idioma', tags: 'Tema' },
};

/** @typedef {typeof ENGLISH} Strings */

/** @type {(sentence: string, ...values: string[]) => string} */
export const filled = (sentence, ...values) => sentence.replace(/#/g, () => values.shift() ?? '');
