// `olhos NEAR/5 Capitu` goes through the matches of its rarest clause, and reads the few tokens
// around each for the others. The cost is those matches times the distance.

#include "index/query/language/nearness.h"

#include <algorithm>

namespace verbete {
namespace {

/// Calls `found` with each match of `pattern` in scope that does not overlap `words` and is at most
/// `distance` words from them, ascending, until it returns true.
template <class Found>
void find_near(const SearchContext& context, const Pattern& pattern, IdRange words,
               std::uint32_t distance, Found found) {
  const IdRange bounds = context.bounds_of(words.begin);
  const IdRange starts =
      IdRange{words.begin - std::min(words.begin, distance + pattern.longest() - 1),
              words.end + distance}
          .clipped_to(bounds);
  context.budget.spend(std::size_t{starts.size()} * pattern.shortest());
  for (TokenId first = starts.begin; first < starts.end; ++first) {
    if (!pattern.may_begin_with(context.index.tokens[first])) continue;
    const TokenId end = first + pattern.length_at(context, first, bounds.end);
    const bool is_near = first >= words.end || (end <= words.begin && words.begin - end < distance);
    if (end > first && is_near && context.scope.contains(first) && found(IdRange{first, end}))
      return;
  }
}

}  // namespace

Nearness::Nearness(const SearchContext& context, const Operand& operand, const Widening& widening) {
  for (const Clause& clause : operand) {
    distances_.push_back(clause.within);
    patterns_.emplace_back(context, clause, widening);
    if (patterns_.back().max_matches() < max_matches()) rarest_ = patterns_.size() - 1;
  }
}

std::optional<TokenId> Nearness::first_neighbour(const SearchContext& context, std::size_t clause,
                                                 IdRange words) const {
  std::optional<TokenId> neighbour;
  find_near(context, patterns_[clause], words, distances_[clause],
            [&](IdRange near) { return (neighbour = near.begin).has_value(); });
  return neighbour;
}

bool Nearness::has_neighbours(const SearchContext& context, IdRange words) const {
  for (std::size_t clause = 1; clause < patterns_.size(); ++clause) {
    if (!first_neighbour(context, clause, words)) return false;
  }
  return true;
}

bool Nearness::has(const SearchContext& context, IdRange words) const {
  const Pattern& pattern = patterns_[0];
  const bool may_fit = words.size() >= pattern.shortest() && words.size() <= pattern.longest();
  return may_fit && pattern.length_at(context, words.begin, words.end) == words.size() &&
         has_neighbours(context, words);
}

void Nearness::for_each(const SearchContext& context, IdRange window,
                        const std::function<void(IdRange)>& visit) const {
  if (patterns_.size() == 1) return patterns_[0].for_each(context, window, visit);
  if (rarest_ == 0) {
    return patterns_[0].for_each(context, window, [&](IdRange words) {
      if (has_neighbours(context, words)) visit(words);
    });
  }
  // Going from a rarer clause, a match may be reached from several of its occurrences: it belongs
  // to the first. That one may lie outside the window.
  const TokenId reach = distances_[rarest_] + patterns_[0].longest() + patterns_[rarest_].longest();
  patterns_[rarest_].for_each(
      context, {window.begin - std::min(window.begin, reach), window.end + reach},
      [&](IdRange neighbour) {
        find_near(context, patterns_[0], neighbour, distances_[rarest_], [&](IdRange words) {
          if (window.contains(words.begin) &&
              first_neighbour(context, rarest_, words) == neighbour.begin &&
              has_neighbours(context, words))
            visit(words);
          return false;
        });
      });
}

}  // namespace verbete
