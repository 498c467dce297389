#include "index/query/passages/suggest.h"

#include <tuple>

#include "index/query/core/page_collector.h"
#include "index/query/core/prefix.h"
#include "index/query/core/word.h"

namespace verbete {

Paged<NearKey> suggest(const SearchContext& context, std::string_view text, Page page, bool swaps) {
  require_words(text);
  const auto before = [](const NearKey& a, const NearKey& b) {
    return std::tie(a.distance, b.count, a.term) < std::tie(b.distance, a.count, b.term);
  };
  PageCollector<NearKey, decltype(before)> collector(page, context.budget, before);
  for (NearKey near : keys_within(context, key_of(text), kMostEdits, swaps)) {
    near.count = count_term(context, near.term);
    if (near.count > 0) collector.add(near);
  }
  return std::move(collector).take();
}

}  // namespace verbete
