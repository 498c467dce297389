// The server reads these words too, so the object must stay JSON.

/** @type {typeof import('./en.js').default} */
export default {
  "views": {
    "search": "Busca",
    "works": "Obras",
    "vocabulary": "Listar palavras",
    "lexicon": "Contar uma lista",
    "reuse": "Citações",
    "compare": "Comparar",
    "algorithms": "Algoritmos"
  },
  "nouns": {
    "hit": ["ocorrência", "ocorrências"],
    "exact": ["ocorrência exata", "ocorrências exatas"],
    "piece": ["texto", "textos"],
    "passage": ["trecho", "trechos"],
    "work": ["obra", "obras"],
    "author": ["autor", "autores"],
    "word": ["palavra", "palavras"],
    "distinct": ["distinta", "distintas"],
    "phrase": ["expressão", "expressões"],
    "keyword": ["palavra típica", "palavras típicas"],
    "node": ["nó", "nós"],
    "comparison": ["comparação", "comparações"]
  },
  "fields": {
    "translator": "Tradutor",
    "editor": "Editor",
    "role": "Voz",
    "speaker": "Personagem",
    "division": "Divisão",
    "document": "Obra",
    "author": "Autor",
    "year": "Ano",
    "genre": "Gênero",
    "language": "Idioma",
    "tags": "Tema",
    "form": "Forma",
    "folder": "Pasta"
  },
  "skip": "Pular para o conteúdo",
  "menu": "Seções",
  "darkTheme": "Tema escuro",
  "footer": "Busca feita com Verbete",
  "unreachable": "O servidor não respondeu. Verifique a conexão e tente de novo.",
  "refused": "O servidor respondeu com o erro {0}. Tente de novo em instantes.",
  "openFile": "Abrir ou arrastar um arquivo de texto",
  "notText": "{0} não é texto puro. Cole o texto dele aqui.",
  "any": "Qualquer",
  "sortBy": "Ordenar por",
  "exportCsv": "Exportar CSV",
  "pages": "Páginas",
  "previous": "← Anterior",
  "next": "Próxima →",
  "range": "{0}–{1} de {2}",
  "oneOf": "{0} de {1}",
  "line": "l. {0}",
  "page": "p. {0}",
  "verse": "v. {0}",
  "roles": {
    "dialogue": "Diálogo",
    "narration": "Narração",
    "stage": "Rubricas",
    "speaker": "Nomes de quem fala",
    "heading": "Títulos",
    "note": "Notas",
    "contents": "Sumários",
    "text": "Texto corrido"
  },
  "problems": {
    "bad-request": "Não é possível atender a este pedido.",
    "syntax": "Não foi possível ler a busca. Confira os operadores e parênteses.",
    "no-word": "Não há palavra a buscar. Para pontuação, escolha “Letras e sinais” nas opções.",
    "no-lemmas": "Este acervo não tem lista de formas das palavras.",
    "unknown-speaker": "Ninguém fala com esse nome.",
    "unknown-division": "Não há esse conto ou capítulo.",
    "unknown-field": "As obras não têm esse campo.",
    "unknown-document": "Não há essa obra.",
    "bad-filter": "Não foi possível ler o filtro.",
    "payload-too-large": "Isso é grande demais.",
    "too-many-requests": "Pedidos demais. Tente de novo em instantes.",
    "deadline": "Demorou demais. Restrinja a busca ou tente de novo.",
    "out-of-memory": "O servidor está ocupado. Restrinja a busca ou tente de novo.",
    "service-unavailable": "O servidor está ocupado. Tente de novo em instantes."
  },
  "hints": {
    "symbol": "Símbolos não fazem parte de palavras e ficaram de fora.",
    "asTyped": "Buscar exatamente como digitado",
    "filter": "Nenhuma obra passa por esses filtros."
  },
  "analyses": {
    "hits": "Concordância",
    "trends": "Gráfico comparativo",
    "strips": "Onde, em cada obra",
    "patterns": "Palavras ao lado",
    "collocates": "Palavras que a acompanham",
    "phrases": "Expressões recorrentes",
    "keywords": "Palavras típicas"
  },
  "trends": {
    "with": "Comparar com",
    "placeholder": "uma, outra",
    "submit": "Traçar",
    "by": "Por",
    "measure": "Medida",
    "measures": {
      "per_million": "Por milhão de palavras",
      "count": "Ocorrências",
      "relative": "Vezes a própria média"
    },
    "saveSvg": "Salvar SVG",
    "someGroups": "De {1} grupos com ocorrências, {0} estão desenhados. O CSV traz todos.",
    "someSeries": "Só {0} buscas são desenhadas. Ficaram de fora: {1}.",
    "notDrawn": "“{0}” não foi desenhada."
  },
  "strips": {
    "legend": "Cada faixa vai da primeira à última palavra da obra. Os traços são os capítulos.",
    "deviation": "Dispersão entre as obras: DP {0} (0 é uniforme; 1, tudo num só lugar)."
  },
  "patterns": {
    "by": "Contar",
    "sides": {
      "right": "A palavra seguinte",
      "left": "A palavra anterior",
      "match": "As formas encontradas"
    },
    "none": "(nenhuma palavra)"
  },
  "collocates": {
    "legend": "A até cinco palavras de distância. Quanto maior o logDice, mais típica a companhia."
  },
  "phrases": {
    "size": "Extensão",
    "all": "Todas as expressões"
  },
  "keywords": {
    "choose": "Escolha uma obra, uma voz ou uma personagem.",
    "nothing": "Não resta nada com que comparar.",
    "against": "Contra",
    "rest": "Todo o resto",
    "others": {
      "same": "O resto das mesmas obras",
      "narration": "A narração das mesmas obras",
      "dialogue": "As outras falas das mesmas obras"
    },
    "sizes":
      "{0} palavras aqui, contra {1}. G² é a força da evidência; cada ponto de log da razão dobra a frequência.",
    "columns": ["G²", "aqui", "lá", "log da razão"]
  },
  "workbenches": {
    "algorithms": "Busca de padrões",
    "trie": "Tries"
  },
  "trie": {
    "purpose": "Insira, remova e procure palavras, e veja os nós se dividirem e se fundirem.",
    "kind": "Tipo",
    "kinds": {
      "patricia": "PATRICIA, como no índice",
      "plain": "Um nó por caractere",
      "sibling": "Filhos em lista",
      "ternary": "Ternária",
      "half-byte": "Meios bytes"
    },
    "word": "Palavra",
    "operations": {
      "insert": "Inserir",
      "erase": "Remover",
      "find": "Procurar"
    },
    "outcomes": {
      "insert true": "foi inserida.",
      "insert false": "já estava lá.",
      "erase true": "foi removida.",
      "erase false": "não estava lá.",
      "find true": "está lá.",
      "find false": "não está lá."
    },
    "links": {
      "sibling": "ou",
      "lower": "<",
      "higher": ">"
    },
    "key": "uma palavra termina aqui",
    "undo": "Desfazer",
    "clear": "Esvaziar",
    "legend": "Um nó com anel termina uma palavra. O último passo alterou, ou percorreu, os sombreados."
  },
  "welcome": {
    "title": "Pesquise no acervo",
    "examples": "Experimente",
    "work": "um título",
    "author": "um autor",
    "reference": "um lugar pelo número",
    "line": "uma frase",
    "all": "Todos",
    "resume": "Continue a ler"
  },
  "search": {
    "submit": "Buscar",
    "mode": "O que buscar",
    "modes": {
      "find": "Melhores resultados",
      "words": "Todas as ocorrências exatas",
      "passages": "Parágrafos com todas as palavras",
      "text": "Letras e sinais"
    },
    "show": "Ver",
    "forms": "Formas encontradas",
    "nearest": "O que mais se aproxima",
    "missing": "Falta:",
    "more": "Mais resultados",
    "read": "“{0}” foi lido como “{1}”.",
    "noHits": "Nenhuma ocorrência exata de “{0}”.",
    "within": "Dentro de",
    "anywhere": "Uma obra",
    "units": {
      "paragraph": "Um parágrafo",
      "sentence": "Uma frase"
    },
    "sample": "Amostra de {0}",
    "drawAgain": "Sortear outra",
    "placeholders": {
      "find": "Título, autor ou frase",
      "words": "Uma palavra ou uma frase",
      "passages": "Palavras soltas, em qualquer ordem",
      "text": "Letras, espaços, pontuação"
    },
    "completions": "Sugestões",
    "options": "Filtros e opções",
    "find": "Encontrar",
    "matches": {
      "exact": "As palavras como digitadas",
      "spelling": "Também na grafia antiga",
      "stem": "Palavras de mesmo radical (amor, amoroso)",
      "lemma": "Formas do mesmo verbete (ser, foi)"
    },
    "matchCase": "Distinguir maiúsculas",
    "matchAccents": "Distinguir acentos",
    "remove": "Remover {0}",
    "orders": {
      "position": "Lugar no texto",
      "left": "Contexto à esquerda",
      "right": "Contexto à direita",
      "match": "Forma encontrada"
    },
    "nothing": "Nada encontrado para “{0}”.",
    "syntax": [
      ["cora*  *mente", "palavras com essa forma"],
      ["olhos de *", "qualquer palavra ali"],
      ["amor|paixão", "uma ou outra"],
      ["resaca~", "uma letra de diferença; ~2, duas"],
      ["olhos NEAR/5 mar", "a até cinco palavras"],
      ["amor AND ciúme", "as duas num parágrafo; também OR e ( )"],
      ["amor -ciúme", "uma sem a outra"],
      ["am?r", "qualquer letra ali"],
      ["olhos *{0,3} mar", "até três palavras no meio"],
      ["/am(o|a)r(es)?/", "uma expressão regular"]
    ],
    "only": "Só em",
    "everyWord": "Todas as palavras"
  },
  "chart": {
    "open": "Distribuição por obra, ano e voz",
    "further": "Comparar e salvar",
    "title": "Ocorrências por",
    "unknown": "(não informado)",
    "perMillion": "{0} por milhão de palavras",
    "more": "mais {0}",
    "highest": "Barra mais alta: {0}.",
    "undated": "Em obras sem data: {0}.",
    "unshown": "Outros {0} não aparecem. “Comparar e salvar” exporta todos."
  },
  "works": {
    "find": "Título, autor, gênero ou ano",
    "submit": "Filtrar",
    "orders": {
      "title": "Título",
      "year": "Ano",
      "length": "Extensão"
    },
    "searchHere": "Buscar nestas obras",
    "which": "Há várias obras com esse nome."
  },
  "reader": {
    "hits": "Resultados da busca",
    "previousHit": "Resultado anterior",
    "nextHit": "Próximo resultado",
    "chapters": "Capítulos",
    "previousChapter": "Capítulo anterior",
    "nextChapter": "Próximo capítulo",
    "restart": "Ler do início",
    "contents": "Sumário",
    "cite": "Copiar citação",
    "copy": "Copiar link",
    "copied": "Copiado",
    "searchHere": "Buscar nesta obra",
    "original": "Abrir a página da obra",
    "searchPiece": "Buscar neste texto",
    "searchDivision": "Buscar nesta parte",
    "notLoaded": "A página seguinte não carregou.",
    "retry": "Tentar de novo"
  },
  "vocabulary": {
    "purpose": "Todas as palavras que começam de certo modo, e quantas vezes aparecem.",
    "prefix": "Palavras que começam com",
    "submit": "Listar",
    "orders": {
      "count": "Frequência",
      "alpha": "Ordem alfabética"
    },
    "lcp": "Maior prefixo comum",
    "shared": "Maior começo que alguma palavra tem",
    "longestWord": "Maior palavra com que começa"
  },
  "lexicon": {
    "purpose": "Conte de uma vez uma lista inteira de palavras ou expressões.",
    "list": "Uma em cada linha; também valem cium* e amor|paixão",
    "insideWords": "Também dentro das palavras",
    "submit": "Contar",
    "matched": "itens encontrados: {0} de {1}",
    "all": "Ver todas as {0}"
  },
  "reuse": {
    "purpose": "Veja que trechos de um texto vêm destas obras, e de onde.",
    "text": "Seu texto",
    "shortest": "Mínimo de palavras seguidas",
    "submit": "Encontrar as fontes",
    "sources": "Fontes",
    "nothing": "Nenhuma sequência com tantas palavras vem destas obras.",
    "share": "{0} das {1} palavras vêm das obras"
  },
  "compare": {
    "purpose": "O que mudou entre dois textos, ou duas edições.",
    "first": "Primeiro",
    "second": "Segundo",
    "source": "Origem",
    "ownText": "Um texto meu",
    "text": "Texto",
    "unit": "Unidade",
    "byWord": "Por palavra",
    "byCharacter": "Por caractere",
    "submit": "Comparar",
    "distance": "Distância de edição",
    "common": "Maior subsequência comum",
    "alike": "Em comum",
    "onlyFirst": "só no primeiro",
    "onlySecond": "só no segundo",
    "expand": "Mostrar o texto que não mudou",
    "ignored": "A comparação por palavra ignora a pontuação e os espaços. Para vê-los, compare por caractere."
  },
  "algorithms": {
    "purpose": "Acompanhe um algoritmo de busca passo a passo. É o mesmo código das buscas de verdade.",
    "algorithm": "Algoritmo",
    "pattern": "Padrão",
    "text": "Texto",
    "base": "Base",
    "modulus": "Módulo",
    "submit": "Executar",
    "worstCase": "Pior caso: {0}",
    "board": "O padrão sob o texto",
    "step": "Passo",
    "back": "← Voltar",
    "forward": "Avançar →",
    "play": "Animar",
    "pause": "Pausar",
    "window": "Janela em {0}.",
    "hash": "Seu hash é {0}.",
    "match": "Uma ocorrência.",
    "mismatch": "O padrão tem “{0}” onde o texto tem “{1}”.",
    "shift": "Desloca {0} (regra: {1}).",
    "rules": {
      "next": "próxima posição",
      "border": "borda",
      "bad character": "mau caractere",
      "good suffix": "bom sufixo",
      "period": "período",
      "broken period": "período quebrado",
      "last character": "último caractere",
      "next character": "próximo caractere",
      "matched part": "parte já casada",
      "skip": "salto",
      "right part": "parte direita",
      "transition": "transição",
      "known part": "parte conhecida",
      "last characters": "últimos caracteres",
      "roll": "hash rolante"
    },
    "titles": {
      "Naive": "Força bruta",
      "Naive, from the right": "Força bruta, da direita",
      "Knuth-Morris-Pratt, strong borders": "Knuth-Morris-Pratt, bordas fortes",
      "Knuth-Morris-Pratt automaton": "Autômato de Knuth-Morris-Pratt",
      "Boyer-Moore automaton": "Autômato de Boyer-Moore",
      "Boyer-Moore, weak good suffix only": "Boyer-Moore, só bom sufixo fraco",
      "Boyer-Moore, with periods": "Boyer-Moore, com períodos",
      "Horspool on pairs": "Horspool por pares",
      "Sunday, from the right": "Sunday, da direita",
      "Least cost": "Menor custo",
      "Smith, adaptive order": "Smith, ordem adaptativa",
      "Boyer-Moore, bad character only": "Boyer-Moore, só mau caractere",
      "Boyer-Moore, good suffix only": "Boyer-Moore, só bom sufixo"
    },
    "trust": "Confiar no hash",
    "families": {
      "naive": "Todas as janelas",
      "prefix": "Pelo que casou à esquerda",
      "suffix": "Pelo que casou à direita",
      "skip": "Por um caractere do texto",
      "order": "Pela ordem de comparação",
      "hash": "Por um hash"
    },
    "tablesTitle": "Tabelas",
    "tables": {
      "base": "Base",
      "border": "Maior borda",
      "cut": "Posição crítica",
      "good_suffix": "Salto do bom sufixo",
      "guard": "Posição da sentinela",
      "last_occurrence": "Última ocorrência",
      "last_shift": "Salto pelo último caractere",
      "match_shift": "Salto após uma ocorrência",
      "matched_shift": "Salto pela parte casada",
      "modulus": "Módulo",
      "next_shift": "Salto pelo próximo caractere",
      "order": "Ordem de comparação",
      "other_last_shift": "Para outro último caractere",
      "other_next_shift": "Para outro próximo caractere",
      "other_shift": "Salto para outro caractere",
      "pattern_hash": "Hash do padrão",
      "period": "Período",
      "resume": "Onde a comparação recomeça",
      "shift": "Salto",
      "stop_shift": "Salto após uma parada",
      "gram_shift": "Salto pelo par que começa aqui",
      "gram_size": "Caracteres por grama",
      "period_above": "Menor período acima",
      "skip_place": "Posição do laço de saltos",
      "states": "Estados",
      "states_at_least": "Estados, no mínimo",
      "strong_border": "Borda forte",
      "transition": "Próximo estado",
      "suffix": "Maior sufixo"
    },
    "bounds": {
      "O(n) expected": "O(n), em média",
      "O(n) reads": "O(n) leituras"
    }
  },
  "tools": "Ferramentas",
  "thousands": ".",
  "needsScript": "A busca precisa de JavaScript. As obras podem ser lidas sem ele.",
  "facets": {
    "author": "Autores",
    "genre": "Gêneros",
    "form": "Formas",
    "folder": "Pastas",
    "tags": "Temas"
  },
  "notFound": {
    "title": "Esta página não existe",
    "advice": "O endereço pode ter mudado. Busque um título, ou uma frase de que se lembre."
  },
  "figures": {
    "match": "Na forma “{0}”",
    "left": "Depois de “{0}”",
    "right": "Antes de “{0}”",
    "near": "“{1}” a até {0} palavras",
    "run": "Em “{0}”",
    "bin": "Trecho {0} de {1}"
  },
  "tooLong": {
    "sender":
      "Este texto é longo demais para um link, e o endereço não o guarda. Para compartilhar o resultado, exporte-o.",
    "receiver": "Este link foi feito de um texto longo demais para caber nele. Peça o texto e cole-o aqui."
  },
  "guessedEncoding": "{0} não está em UTF-8, e foi lido como {1}. Se estiver ilegível, salve-o em UTF-8."
};
