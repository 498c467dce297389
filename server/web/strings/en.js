// The server reads these words too, so the object must stay JSON.

export default {
  "views": {
    "search": "Search",
    "works": "Works",
    "vocabulary": "List words",
    "lexicon": "Count a list",
    "reuse": "Reuse",
    "compare": "Compare",
    "algorithms": "Algorithms"
  },
  "nouns": {
    "hit": ["occurrence", "occurrences"],
    "exact": ["exact occurrence", "exact occurrences"],
    "piece": ["piece", "pieces"],
    "passage": ["passage", "passages"],
    "work": ["work", "works"],
    "author": ["author", "authors"],
    "word": ["word", "words"],
    "distinct": ["distinct", "distinct"],
    "phrase": ["phrase", "phrases"],
    "keyword": ["typical word", "typical words"],
    "node": ["node", "nodes"],
    "comparison": ["comparison", "comparisons"]
  },
  "fields": {
    "translator": "Translator",
    "editor": "Editor",
    "role": "Voice",
    "speaker": "Speaker",
    "division": "Division",
    "document": "Work",
    "author": "Author",
    "year": "Year",
    "genre": "Genre",
    "language": "Language",
    "tags": "Subject",
    "form": "Form",
    "folder": "Folder"
  },
  "skip": "Skip to content",
  "menu": "Sections",
  "darkTheme": "Dark theme",
  "footer": "Searched with Verbete",
  "unreachable": "The server did not answer. Check your connection and try again.",
  "refused": "The server answered with error {0}. Try again in a moment.",
  "openFile": "Open or drop a text file",
  "notText": "{0} is not plain text. Paste its text instead.",
  "any": "Any",
  "sortBy": "Sort by",
  "exportCsv": "Export CSV",
  "pages": "Pages",
  "previous": "← Previous",
  "next": "Next →",
  "range": "{0}–{1} of {2}",
  "oneOf": "{0} of {1}",
  "line": "l. {0}",
  "page": "p. {0}",
  "verse": "v. {0}",
  "roles": {
    "dialogue": "Dialogue",
    "narration": "Narration",
    "stage": "Stage directions",
    "speaker": "Speakers’ names",
    "heading": "Headings",
    "note": "Notes",
    "contents": "Tables of contents",
    "text": "Running text"
  },
  "problems": {
    "bad-request": "This request cannot be answered.",
    "syntax": "This search cannot be read. Check its operators and brackets.",
    "no-word": "There is no word to search for. For punctuation, choose “Letters and marks” in the options.",
    "no-lemmas": "This library has no list of word forms.",
    "unknown-speaker": "Nobody speaks by that name.",
    "unknown-division": "There is no such story or chapter.",
    "unknown-field": "The works have no such field.",
    "unknown-document": "There is no such work.",
    "bad-filter": "This filter cannot be read.",
    "payload-too-large": "That is too large.",
    "too-many-requests": "Too many requests. Try again in a moment.",
    "deadline": "That took too long. Narrow the search, or try again.",
    "out-of-memory": "The server is busy. Narrow the search, or try again.",
    "service-unavailable": "The server is busy. Try again in a moment."
  },
  "hints": {
    "symbol": "Symbols are part of no word, and were left out.",
    "asTyped": "Search exactly as typed",
    "filter": "No work passes these filters."
  },
  "analyses": {
    "hits": "Concordance",
    "trends": "Chart and compare",
    "strips": "Where in each work",
    "patterns": "Words beside it",
    "collocates": "Collocates",
    "phrases": "Recurring phrases",
    "keywords": "Typical words"
  },
  "trends": {
    "with": "Compare with",
    "placeholder": "one, another",
    "submit": "Draw",
    "by": "By",
    "measure": "Measure",
    "measures": {
      "per_million": "Per million words",
      "count": "Occurrences",
      "relative": "Times its own average"
    },
    "saveSvg": "Save SVG",
    "someGroups": "Of {1} groups with occurrences, {0} are drawn. The CSV has them all.",
    "someSeries": "Only {0} searches are drawn. Left out: {1}.",
    "notDrawn": "“{0}” is not drawn."
  },
  "strips": {
    "legend": "Each strip runs from a work’s first word to its last. The ticks are its chapters.",
    "deviation": "Spread over the works: DP {0} (0 is even, 1 is all in one place)."
  },
  "patterns": {
    "by": "Count",
    "sides": {
      "right": "The next word",
      "left": "The word before",
      "match": "The words found"
    },
    "none": "(no word)"
  },
  "collocates": {
    "legend": "At most five words away. The higher the logDice, the more typical the company."
  },
  "phrases": {
    "size": "Length",
    "all": "All phrases"
  },
  "keywords": {
    "choose": "Choose a work, a voice or a speaker.",
    "nothing": "Nothing is left to compare with.",
    "against": "Against",
    "rest": "All the rest",
    "others": {
      "same": "The rest of the same works",
      "narration": "Narration in the same works",
      "dialogue": "Other dialogue in the same works"
    },
    "sizes":
      "{0} words here, against {1}. G² is the strength of the evidence; each point of log ratio doubles the rate.",
    "columns": ["G²", "here", "there", "log ratio"]
  },
  "workbenches": {
    "algorithms": "String matchers",
    "trie": "Tries"
  },
  "trie": {
    "purpose": "Insert, erase and find words, and watch the nodes split and merge.",
    "kind": "Kind",
    "kinds": {
      "patricia": "PATRICIA, as in the index",
      "plain": "A node for each character",
      "sibling": "Children in a list",
      "ternary": "Ternary",
      "half-byte": "Half-bytes"
    },
    "word": "Word",
    "operations": {
      "insert": "Insert",
      "erase": "Erase",
      "find": "Find"
    },
    "outcomes": {
      "insert true": "was inserted.",
      "insert false": "was there already.",
      "erase true": "was erased.",
      "erase false": "was not there.",
      "find true": "is there.",
      "find false": "is not there."
    },
    "links": {
      "sibling": "or",
      "lower": "<",
      "higher": ">"
    },
    "key": "a word ends here",
    "undo": "Undo",
    "clear": "Empty it",
    "legend": "A ringed node ends a word. The last step changed, or passed through, the shaded ones."
  },
  "welcome": {
    "title": "Search the library",
    "examples": "Try",
    "work": "a title",
    "author": "an author",
    "reference": "a place by its numbers",
    "line": "a line",
    "all": "All",
    "resume": "Go on reading"
  },
  "search": {
    "submit": "Search",
    "mode": "What to search for",
    "modes": {
      "find": "Best results",
      "words": "Every exact occurrence",
      "passages": "Paragraphs with all the words",
      "text": "Letters and marks"
    },
    "show": "View",
    "forms": "Forms found",
    "nearest": "What comes nearest",
    "missing": "Missing:",
    "more": "More results",
    "read": "Read “{0}” as “{1}”.",
    "noHits": "No exact occurrence of “{0}”.",
    "within": "Within",
    "anywhere": "A work",
    "units": {
      "paragraph": "One paragraph",
      "sentence": "One sentence"
    },
    "sample": "Sample of {0}",
    "drawAgain": "Draw another",
    "placeholders": {
      "find": "Title, author or line",
      "words": "A word or a phrase",
      "passages": "Words you remember, in any order",
      "text": "Letters, spaces, punctuation"
    },
    "completions": "Completions",
    "options": "Filters and options",
    "find": "Find",
    "matches": {
      "exact": "The words as typed",
      "spelling": "Old spellings too",
      "stem": "Words with the same stem (love, lovely)",
      "lemma": "Forms of the same headword (be, was)"
    },
    "matchCase": "Match case",
    "matchAccents": "Match accents",
    "remove": "Remove {0}",
    "orders": {
      "position": "Place in the text",
      "left": "Left context",
      "right": "Right context",
      "match": "Match"
    },
    "nothing": "Nothing found for “{0}”.",
    "syntax": [
      ["cora*  *mente", "words of that shape"],
      ["olhos de *", "any one word there"],
      ["amor|paixão", "either word"],
      ["resaca~", "a letter off; ~2 for two"],
      ["olhos NEAR/5 mar", "at most five words apart"],
      ["amor AND ciúme", "both in a paragraph; also OR and ( )"],
      ["amor -ciúme", "the one without the other"],
      ["am?r", "any one letter there"],
      ["olhos *{0,3} mar", "up to three words between"],
      ["/am(o|a)r(es)?/", "a regular expression"]
    ],
    "only": "Only in",
    "everyWord": "Every word"
  },
  "chart": {
    "open": "Spread by work, year and voice",
    "further": "Compare and save",
    "title": "Occurrences by",
    "unknown": "(not given)",
    "perMillion": "{0} per million words",
    "more": "{0} more",
    "highest": "Highest bar: {0}.",
    "undated": "In undated works: {0}.",
    "unshown": "{0} more are not shown. “Compare and save” exports them all."
  },
  "works": {
    "find": "Title, author, genre or year",
    "submit": "Filter",
    "orders": {
      "title": "Title",
      "year": "Year",
      "length": "Length"
    },
    "searchHere": "Search these works",
    "which": "Several works go by that name."
  },
  "reader": {
    "hits": "Search results",
    "previousHit": "Previous result",
    "nextHit": "Next result",
    "chapters": "Chapters",
    "previousChapter": "Previous chapter",
    "nextChapter": "Next chapter",
    "restart": "Read from the start",
    "contents": "Contents",
    "cite": "Copy citation",
    "copy": "Copy link",
    "copied": "Copied",
    "searchHere": "Search this work",
    "original": "Open its own page",
    "searchPiece": "Search this piece",
    "searchDivision": "Search this part",
    "notLoaded": "The next page did not load.",
    "retry": "Try again"
  },
  "vocabulary": {
    "purpose": "Every word that begins a certain way, and how often it is used.",
    "prefix": "Words that begin with",
    "submit": "List",
    "orders": {
      "count": "Frequency",
      "alpha": "Alphabet"
    },
    "lcp": "Longest common prefix",
    "shared": "Longest beginning that some word has",
    "longestWord": "Longest word that it begins with"
  },
  "lexicon": {
    "purpose": "Count a whole list of words or phrases at once.",
    "list": "One on each line; cium* and amor|paixão work too",
    "insideWords": "Inside words too",
    "submit": "Count",
    "matched": "{0} of {1} entries found",
    "all": "See all {0}"
  },
  "reuse": {
    "purpose": "See which passages of a text come from these works, and from where.",
    "text": "Your text",
    "shortest": "Fewest words in a row",
    "submit": "Find sources",
    "sources": "Sources",
    "nothing": "No run of that many words comes from these works.",
    "share": "{0} of {1} words are borrowed"
  },
  "compare": {
    "purpose": "What changed between two texts, or two editions.",
    "first": "First",
    "second": "Second",
    "source": "Source",
    "ownText": "A text of my own",
    "text": "Text",
    "unit": "Unit",
    "byWord": "By word",
    "byCharacter": "By character",
    "submit": "Compare",
    "distance": "Edit distance",
    "common": "Longest common subsequence",
    "alike": "In common",
    "onlyFirst": "only in the first",
    "onlySecond": "only in the second",
    "expand": "Show the unchanged text",
    "ignored": "Comparing by word ignores punctuation and spacing. Compare by character to see those."
  },
  "algorithms": {
    "purpose": "Watch a string matcher work, step by step. This is the code that runs real searches.",
    "algorithm": "Algorithm",
    "pattern": "Pattern",
    "text": "Text",
    "base": "Base",
    "modulus": "Modulus",
    "submit": "Trace",
    "worstCase": "Worst case: {0}",
    "board": "The pattern under the text",
    "step": "Step",
    "back": "← Back",
    "forward": "Step →",
    "play": "Play",
    "pause": "Pause",
    "window": "Window at {0}.",
    "hash": "Its hash is {0}.",
    "match": "A match.",
    "mismatch": "The pattern has “{0}” where the text has “{1}”.",
    "shift": "Shift by {0} (rule: {1}).",
    "rules": {},
    "titles": {},
    "trust": "Trust the hash",
    "families": {
      "naive": "Every window",
      "prefix": "By what matched from the left",
      "suffix": "By what matched from the right",
      "skip": "By a character of the text",
      "order": "By the order of comparing",
      "hash": "By a hash"
    },
    "tablesTitle": "Tables",
    "tables": {
      "base": "Base",
      "border": "Longest border",
      "cut": "Critical position",
      "good_suffix": "Good-suffix shift",
      "guard": "Guard position",
      "last_occurrence": "Last occurrence",
      "last_shift": "Shift by the last character",
      "match_shift": "Shift after a match",
      "matched_shift": "Shift by the matched part",
      "modulus": "Modulus",
      "next_shift": "Shift by the next character",
      "order": "Order of comparison",
      "other_last_shift": "For any other last character",
      "other_next_shift": "For any other next character",
      "other_shift": "Shift for any other character",
      "pattern_hash": "Hash of the pattern",
      "period": "Period",
      "resume": "Where comparing resumes",
      "shift": "Shift",
      "stop_shift": "Shift after a stop",
      "gram_shift": "Shift by the pair that starts here",
      "gram_size": "Characters in a gram",
      "period_above": "Least period above",
      "skip_place": "Place of the skip loop",
      "states": "States",
      "states_at_least": "States, at least",
      "strong_border": "Strong border",
      "transition": "Next state",
      "suffix": "Longest suffix"
    },
    "bounds": {}
  },
  "tools": "Tools",
  "thousands": ",",
  "needsScript": "Searching needs JavaScript. The works can be read without it.",
  "facets": {
    "author": "Authors",
    "genre": "Genres",
    "form": "Forms",
    "folder": "Folders",
    "tags": "Subjects"
  },
  "notFound": {
    "title": "There is no such page",
    "advice": "Its address may have changed. Search for a title, or for a line that you remember."
  },
  "figures": {
    "match": "Written “{0}”",
    "left": "After “{0}”",
    "right": "Before “{0}”",
    "near": "“{1}” within {0} words",
    "run": "In “{0}”",
    "bin": "Part {0} of {1}"
  },
  "tooLong": {
    "sender":
      "This text is too long for a link, so the address does not hold it. To share the result, export it.",
    "receiver":
      "This link was made from a text that was too long for it to hold. Ask for the text, and paste it here."
  },
  "guessedEncoding": "{0} is not UTF-8, and was read as {1}. If it looks garbled, save it as UTF-8."
};
