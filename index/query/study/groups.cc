#include "index/query/study/groups.h"

#include <unordered_map>

#include "index/query/core/page_collector.h"

namespace verbete {

IdRange words_to_group_by(const SearchContext& context, const Match& match, GroupBy by) {
  if (by == GroupBy::kMatch) return match.words;
  const auto [first, after] = match.words;
  const IdRange word = (by == GroupBy::kLeft ? IdRange{first - std::min(first, 1U), first}
                                             : IdRange{after, after + 1})
                           .clipped_to(match.bounds(context));
  return context.scope.contains(word.begin) ? word : IdRange();
}

WordGroups group_matches(const SearchContext& context, Matches& matches, GroupBy by, Page page) {
  const Forms forms(context);
  WordGroups result;
  std::vector<std::uint32_t> singles(forms.size());
  context.budget.hold(singles.size() * sizeof singles[0]);
  std::unordered_map<std::u32string, std::uint64_t> others;
  matches.for_each([&](const Match& match) {
    ++result.matches;
    const IdRange words = words_to_group_by(context, match, by);
    context.budget.spend(words.size());
    if (words.size() == 1) return static_cast<void>(++singles[forms.at(words.begin)]);
    std::u32string key;
    for (TokenId token = words.begin; token < words.end; ++token) key.push_back(forms.at(token));
    if (others[key]++ == 0)
      context.budget.hold(kNodeBytes + sizeof(decltype(key)) + key.size() * sizeof key[0]);
  });

  const auto before = [](const WordGroup& a, const WordGroup& b) {
    return std::forward_as_tuple(b.count, a.forms.empty(), a.forms) <
           std::forward_as_tuple(a.count, b.forms.empty(), b.forms);
  };
  PageCollector<WordGroup, decltype(before)> collector(page, context.budget, before);
  for (FormId form = 0; form < singles.size(); ++form) {
    if (singles[form] > 0) collector.add({std::u32string(1, form), singles[form]});
  }
  for (const auto& [key, count] : others) collector.add({key, count});
  result.groups = std::move(collector).take();
  return result;
}

}  // namespace verbete
