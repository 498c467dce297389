#include "index/query/core/prefix.h"

#include "index/query/core/page_collector.h"
#include "index/query/core/word.h"

namespace verbete {

PrefixResult find_prefix(const SearchContext& context, std::string_view text, PrefixOrder order,
                         Page page) {
  const IdRange terms = context.index.trie.terms(key_of(text));
  PrefixResult result;
  if (context.scope.is_whole() && (order == PrefixOrder::kAlpha || page.limit == 0)) {
    result = {terms.size(), context.index.postings.count(terms), {}};
    for (std::uint64_t n = page.offset; n < terms.size() && page.holds(n); ++n) {
      const auto term = static_cast<TermId>(terms.begin + n);
      context.budget.append(result.page, {term, context.index.postings.count(term)});
    }
    return result;
  }

  const auto before = [order](const CountedTerm& a, const CountedTerm& b) {
    return order == PrefixOrder::kCount && a.count != b.count ? a.count > b.count : a.term < b.term;
  };
  PageCollector<CountedTerm, decltype(before)> collector(page, context.budget, before);
  for (TermId term = terms.begin; term < terms.end; ++term) {
    context.budget.spend(1);
    const std::uint64_t count = count_term(context, term);
    if (count == 0) continue;
    ++result.total;
    result.occurrences += count;
    collector.add({term, count});
  }
  result.page = std::move(collector).take().page;
  return result;
}

}  // namespace verbete
