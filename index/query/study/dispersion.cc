#include "index/query/study/dispersion.h"

#include <cmath>

namespace verbete {

Dispersion find_dispersion(const SearchContext& context, Matches& matches, std::uint32_t bins,
                           Page page) {
  const Index& index = context.index;
  Dispersion result;
  std::vector<Spread>& shown = result.documents.page;
  context.scope.for_each_document([&](DocumentId id) {
    if (!page.holds(result.documents.total++)) return;
    context.budget.hold(sizeof(Spread) + bins * sizeof(std::uint32_t));
    shown.push_back({id, 0, std::vector<std::uint32_t>(bins)});
  });

  std::vector<std::uint64_t> counts(index.documents.size());
  auto spread = shown.begin();
  matches.for_each([&](const Match& match) {
    const DocumentId id = match.document(index);
    ++result.matches;
    ++counts[id];
    while (spread != shown.end() && spread->document < id) ++spread;
    if (spread == shown.end() || spread->document != id) return;
    const IdRange words = index.tokens_of(id);
    ++spread->count;
    ++spread
          ->bins[std::min<std::uint64_t>(bins - 1, std::uint64_t{match.words.begin - words.begin} *
                                                       bins / std::max(words.size(), 1U))];
  });

  if (result.matches == 0 || context.scope.token_count() == 0) return result;
  double sum = 0;
  context.scope.for_each_document([&](DocumentId id) {
    const double expected = static_cast<double>(context.scope.count_tokens(index.tokens_of(id))) /
                            static_cast<double>(context.scope.token_count());
    sum +=
        std::abs(static_cast<double>(counts[id]) / static_cast<double>(result.matches) - expected);
  });
  result.deviation = sum / 2;
  return result;
}

}  // namespace verbete
