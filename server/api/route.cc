#include "server/api/route.h"

namespace verbete {

// Each is defined in routes/, in a file of its name.
#define VERBETE_ROUTE(name)      \
  [] {                           \
    extern Route name##_route(); \
    return name##_route();       \
  }()

std::span<const Route> routes() {
  // clang-format off
  static const std::vector<Route> list{
      VERBETE_ROUTE(word),
      VERBETE_ROUTE(prefix),
      VERBETE_ROUTE(lcp),
      VERBETE_ROUTE(substring),
      VERBETE_ROUTE(lexicon),
      VERBETE_ROUTE(documents),
      VERBETE_ROUTE(document),
      VERBETE_ROUTE(text),
      VERBETE_ROUTE(layout),
      VERBETE_ROUTE(titles),
      VERBETE_ROUTE(speakers),
      VERBETE_ROUTE(stats),
      VERBETE_ROUTE(search),
      VERBETE_ROUTE(passages),
      VERBETE_ROUTE(quotation),
      VERBETE_ROUTE(suggest),
      VERBETE_ROUTE(distribution),
      VERBETE_ROUTE(collocations),
      VERBETE_ROUTE(groups),
      VERBETE_ROUTE(dispersion),
      VERBETE_ROUTE(ngrams),
      VERBETE_ROUTE(keywords),
      VERBETE_ROUTE(reuse),
      VERBETE_ROUTE(compare),
      VERBETE_ROUTE(algorithms),
      VERBETE_ROUTE(trace),
      VERBETE_ROUTE(trie),
      VERBETE_ROUTE(healthz),
      VERBETE_ROUTE(metrics),
      VERBETE_ROUTE(openapi),
  };
  // clang-format on
  return list;
}

const Route* find_route(std::string_view path) {
  for (const Route& route : routes()) {
    if (route.path == path) return &route;
  }
  return nullptr;
}

std::string_view shape_names() {
  return R"({
    "Hit": {"document": "string", "title": "string", "url?": "string", "section": "string?",
            "path": ["string"], "anchor?": "string", "page?": "string", "speaker?": "string",
            "verse?": "string", "line": "integer", "position": "integer", "start": "integer",
            "end": "integer", "left": "string", "match": "string", "right": "string",
            "edits?": "integer"},
    "Passage": {"document": "string", "title": "string", "url?": "string", "section": "string?",
                "path": ["string"], "anchor?": "string", "page?": "string", "speaker?": "string",
                "verse?": "string", "line": "integer", "start": "integer", "end": "integer",
                "score": "number", "cut_before": "boolean", "cut_after": "boolean",
                "segments": [{"text": "string", "match": "boolean"}],
                "count?": "integer", "others?": ["Passage"]},
    "Document": {"id": "string", "title": "string", "words": "integer", "lines": "integer",
                 "bytes": "integer", "format": "string", "hard_wrapped": "boolean",
                 "metadata": {"*": "string"},
                 "sections?": [{"title": "string", "line": "integer", "start": "integer",
                                "end": "integer", "level": "integer", "id": "string"}],
                 "speakers?": ["string"]},
    "TrieNode": {"label": "string", "key": "boolean", "link": "string", "children": ["TrieNode"]},
    "Side": ["string", {"document": "string"}],
    "Problem": {"type": "string", "title": "string", "status": "integer", "code": "string",
                "detail": "string"}})";
}

}  // namespace verbete
