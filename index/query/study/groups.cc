#include "index/query/study/groups.h"

#include <unordered_map>

#include "index/query/core/page_collector.h"

namespace verbete {

WordGroups group_matches(const SearchContext& context, Matches& matches, GroupBy by, Page page) {
  const Forms forms(context);
  WordGroups result;
  std::vector<std::uint32_t> singles(forms.size());
  context.budget.hold(singles.size() * sizeof singles[0]);
  std::unordered_map<std::u32string, std::uint64_t> others;
  matches.for_each([&](const Match& match) {
    ++result.matches;
    IdRange words = match.words;
    if (by == GroupBy::kLeft)
      words = IdRange{words.begin - std::min(words.begin, 1U), words.begin}.clipped_to(
          match.bounds(context));
    if (by == GroupBy::kRight)
      words = IdRange{words.end, words.end + 1}.clipped_to(match.bounds(context));
    if (by != GroupBy::kMatch && !context.scope.contains(words.begin)) words = {};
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
