#include "index/query/study/collocations.h"

#include <cmath>
#include <tuple>

#include "index/query/core/page_collector.h"
#include "index/query/core/prefix.h"

namespace verbete {

Collocations find_collocations(const Query& query, Matches& matches,
                               const CollocationOptions& options) {
  const Index& index = query.index;
  Collocations result;
  std::vector<std::uint64_t> counts(index.vocabulary.keys.size());
  const auto count_between = [&](TokenId begin, TokenId end) {
    for (TokenId token = begin; token < end; ++token) ++counts[index.term_at(token)];
  };
  matches.for_each([&](const Match& match) {
    query.budget.spend(2 * std::size_t{options.window});
    ++result.matches;
    const IdRange document = index.tokens_of(match.document(index));
    const auto [first, after] = match.words;
    count_between(first - std::min(options.window, first - document.begin), first);
    count_between(after, after + std::min(options.window, document.end - after));
  });

  const auto before = [](const Collocate& a, const Collocate& b) {
    return std::tie(b.score, b.count, a.term) < std::tie(a.score, a.count, b.term);
  };
  PageCollector<Collocate, decltype(before)> collector(options.page, query.budget, before);
  for (TermId term = 0; term < counts.size(); ++term) {
    if (counts[term] == 0 || counts[term] < options.min_count) continue;

    const auto apart = static_cast<double>(result.matches + count_term(query, term));
    collector.add(
        {term, counts[term], 14 + std::log2(2 * static_cast<double>(counts[term]) / apart)});
  }
  result.words = std::move(collector).take();
  return result;
}

}  // namespace verbete
