#include "index/query/study/keywords.h"

#include <cmath>

#include "index/query/core/page_collector.h"

namespace verbete {
namespace {

std::vector<std::uint32_t> count_forms_in(const SearchContext& context, const Forms& forms,
                                          Ranges tokens) {
  const Index& index = context.index;
  context.budget.hold(forms.size() * sizeof(std::uint32_t));
  std::vector<std::uint32_t> counts(forms.size());
  // Most of the corpus is counted sooner by taking the rest from the totals.
  const bool by_the_rest = total_size(tokens) > index.tokens.size() / 2;
  std::vector<IdRange> rest;
  if (by_the_rest) {
    for (SpellingId id = 0; id < index.vocabulary.spellings.size(); ++id)
      counts[forms.of(id)] += index.vocabulary.counts[id];
    rest = difference(std::array{IdRange{0, index.tokens.size()}}, tokens);
  }
  for (const IdRange range : by_the_rest ? Ranges(rest) : tokens) {
    context.budget.spend(range.size());
    for (TokenId token = range.begin; token < range.end; ++token)
      by_the_rest ? --counts[forms.at(token)] : ++counts[forms.at(token)];
  }
  return counts;
}

}  // namespace

Keywords find_keywords(const SearchContext& context, const Scope& other, std::uint64_t min_count,
                       Page page) {
  const std::vector<IdRange> rest = difference(other.tokens(), context.scope.tokens());
  Keywords result{context.scope.token_count(), total_size(rest)};
  if (result.other_words == 0)
    throw QueryError(
        "there is nothing to compare with: the scope holds all the words of the other side",
        QueryError::Kind::kInvalid, "nothing-to-compare");
  const Forms forms(context);
  const std::vector<std::uint32_t> counts = count_forms_in(context, forms, context.scope.tokens());
  const std::vector<std::uint32_t> other_counts = count_forms_in(context, forms, rest);

  const auto before = [](const Keyword& a, const Keyword& b) {
    return std::tie(b.log_likelihood, a.form) < std::tie(a.log_likelihood, b.form);
  };
  PageCollector<Keyword, decltype(before)> collector(page, context.budget, before);
  const auto words = static_cast<double>(result.words);
  const auto other_words = static_cast<double>(result.other_words);
  for (FormId form = 0; form < counts.size(); ++form) {
    const double here = counts[form];
    const double there = other_counts[form];
    if (counts[form] < min_count || here * other_words <= there * words) continue;
    const double rate = (here + there) / (words + other_words);
    const double likelihood =
        2 * (here * std::log(here / (words * rate)) +
             (there == 0 ? 0 : there * std::log(there / (other_words * rate))));
    collector.add({form, counts[form], other_counts[form], likelihood,
                   std::log2(here / words / (std::max(there, 0.5) / other_words))});
  }
  result.typical = std::move(collector).take();
  return result;
}

}  // namespace verbete
