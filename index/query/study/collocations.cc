#include "index/query/study/collocations.h"

#include <cmath>

#include "index/query/core/page_collector.h"

namespace verbete {

Collocations find_collocations(const SearchContext& context, Matches& matches,
                               const CollocationOptions& options) {
  const Index& index = context.index;
  const Forms forms(context);
  // Windows overlap, and a word counts once however many hold it.
  BitArray counted(index.tokens.size());
  std::vector<std::uint32_t> counts(forms.size());
  context.budget.hold(index.tokens.size() / 8 + counts.size() * sizeof counts[0]);
  const auto count_between = [&](TokenId begin, TokenId end) {
    for (IdRange range : overlapping(context.scope.tokens(), {begin, end})) {
      for (range = range.clipped_to({begin, end}); !range.empty(); ++range.begin) {
        counts[forms.at(range.begin)] += counted.has(range.begin) ? 0 : 1;
        counted.add(range.begin);
      }
    }
  };

  Collocations result;
  matches.for_each([&](const Match& match) {
    context.budget.spend(2 * std::size_t{options.window});
    ++result.matches;
    const IdRange bounds = match.bounds(context);
    const auto [first, after] = match.words;
    count_between(first - std::min(options.window, first - bounds.begin), first);
    count_between(after, after + std::min(options.window, bounds.end - after));
  });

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
