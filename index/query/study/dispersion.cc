#include "index/query/study/dispersion.h"

#include <cmath>

namespace verbete {

std::uint32_t bin_of(const Index& index, const Match& match, std::uint32_t bins) {
  const IdRange words = index.tokens_of(match.document(index));
  return std::min<std::uint64_t>(
      bins - 1, std::uint64_t{match.words.begin - words.begin} * bins / std::max(words.size(), 1U));
}

Dispersion find_dispersion(const SearchContext& context, Matches& matches, std::uint32_t bins,
                           Page page) {
  const Index& index = context.index;
  Dispersion result;
  std::vector<Spread>& shown = result.documents.page;
  context.scope.for_each_document([&](DocumentId id) {
    if (!page.holds(result.documents.total++)) return;
    context.budget.hold(sizeof(Spread) + 3 * sizeof(std::uint32_t) * bins);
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
    const std::uint32_t word = match.words.begin - index.tokens_of(id).begin;
    ++spread->count;
    if (spread->bins[bin_of(index, match, bins)]++ == 0) spread->reaches.emplace_back(word, word);
    spread->reaches.back().second = word;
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
