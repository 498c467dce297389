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
      VERBETE_ROUTE(pieces),
      VERBETE_ROUTE(speakers),
      VERBETE_ROUTE(stats),
      VERBETE_ROUTE(find),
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

const Route* route_at(std::string_view path) {
  for (const Route& route : routes()) {
    if (route.path == path) return &route;
  }
  return nullptr;
}

}  // namespace verbete
