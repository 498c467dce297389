#include "index/query/study/collocations.h"

#include <cmath>

#include "index/query/core/page_collector.h"

namespace verbete {

std::uint64_t for_each_neighbour(const SearchContext& context, Matches& matches,
                                 std::uint32_t window, const std::function<void(TokenId)>& visit) {
  // Windows overlap, and a word counts once however many hold it.
  BitArray visited(context.index.tokens.size());
  context.budget.hold(context.index.tokens.size() / 8);
  const auto visit_between = [&](TokenId begin, TokenId end) {
    for (IdRange range : overlapping(context.scope.tokens(), {begin, end})) {
      for (range = range.clipped_to({begin, end}); !range.empty(); ++range.begin) {
        if (!visited.has(range.begin)) visit(range.begin);
        visited.add(range.begin);
      }
    }
  };
  std::uint64_t count = 0;
  matches.for_each([&](const Match& match) {
    context.budget.spend(2 * std::size_t{window});
    ++count;
    const IdRange bounds = match.bounds(context);
    const auto [first, after] = match.words;
    visit_between(first - std::min(window, first - bounds.begin), first);
    visit_between(after, after + std::min(window, bounds.end - after));
  });
  return count;
}

Collocations find_collocations(const SearchContext& context, Matches& matches,
                               const CollocationOptions& options) {
  const Forms forms(context);
  std::vector<std::uint32_t> counts(forms.size());
  context.budget.hold(counts.size() * sizeof counts[0]);
  Collocations result{for_each_neighbour(context, matches, options.window,
                                         [&](TokenId token) { ++counts[forms.at(token)]; })};

  const auto before = [](const Collocate& a, const Collocate& b) {
    return std::tie(b.score, b.count, a.form) < std::tie(a.score, a.count, b.form);
  };
  PageCollector<Collocate, decltype(before)> collector(options.page, context.budget, before);
  for (FormId form = 0; form < counts.size(); ++form) {
    if (counts[form] == 0 || counts[form] < options.min_count) continue;
    const auto apart = static_cast<double>(result.matches + forms.count(form));
    collector.add(
        {form, counts[form], 14 + std::log2(2 * static_cast<double>(counts[form]) / apart)});
  }
  result.words = std::move(collector).take();
  return result;
}

}  // namespace verbete
