// `olhos NEAR/5 Capitu` goes through the matches of its rarest clause, and reads the tokens around
// each for the others. Where those stretches overlap they are read once, so two common words cost
// about one reading of the text, however great the distance.

#include "index/query/language/nearness.h"

#include <algorithm>

namespace verbete {
namespace {

/// Where a match of `pattern` that is at most `distance` words from `words` may begin.
IdRange starts_near(const Pattern& pattern, IdRange words, std::uint32_t distance) {
  return {words.begin - std::min(words.begin, distance + pattern.longest() - 1),
          words.end + distance};
}

/// Whether they do not overlap, and are at most `distance` words apart.
bool are_near(IdRange a, IdRange b, std::uint32_t distance) {
  return a.end <= b.begin ? b.begin - a.end < distance
                          : b.end <= a.begin && a.begin - b.end < distance;
}

/// Calls `found` with each match of `pattern` in scope that begins in `starts` and lies in
/// `bounds`, ascending, until it returns true. Returns whether it did.
template <class Found>
bool read_matches(const SearchContext& context, const Pattern& pattern, IdRange starts,
                  IdRange bounds, Found found) {
  starts = starts.clipped_to(bounds);
  context.budget.spend(std::size_t{starts.size()} * pattern.shortest());
  for (TokenId first = starts.begin; first < starts.end; ++first) {
    if (!pattern.may_begin_with(context.index.tokens[first])) continue;
    const TokenId end = first + pattern.length_at(context, first, bounds.end);
    if (end > first && context.scope.contains(first) && found(IdRange{first, end})) return true;
  }
  return false;
}

}  // namespace

Nearness::Nearness(const SearchContext& context, const Operand& operand, const Widening& widening) {
  for (const Clause& clause : operand) {
    distances_.push_back(clause.within);
    patterns_.emplace_back(context, clause, widening);
    if (patterns_.back().max_matches() < max_matches()) rarest_ = patterns_.size() - 1;
  }
}

bool Nearness::has_neighbours(const SearchContext& context, IdRange words,
                              Neighbours& latest) const {
  const IdRange bounds = context.bounds_of(words.begin);
  for (std::size_t clause = 1; clause < patterns_.size(); ++clause) {
    const auto is_near = [&](IdRange other) {
      return are_near(words, latest[clause] = other, distances_[clause]);
    };
    const IdRange known = latest[clause];
    if (!known.empty() && bounds.contains(known.begin) && is_near(known)) continue;
    const Pattern& pattern = patterns_[clause];
    if (!read_matches(context, pattern, starts_near(pattern, words, distances_[clause]), bounds,
                      is_near))
      return false;
  }
  return true;
}

bool Nearness::has(const SearchContext& context, IdRange words) const {
  const Pattern& pattern = patterns_[0];
  const bool may_fit = words.size() >= pattern.shortest() && words.size() <= pattern.longest();
  if (!may_fit || pattern.length_at(context, words.begin, words.end) != words.size()) return false;
  Neighbours none;
  return has_neighbours(context, words, none);
}

void Nearness::for_each(const SearchContext& context, IdRange window,
                        const std::function<void(IdRange)>& visit) const {
  if (patterns_.size() == 1) return patterns_[0].for_each(context, window, visit);
  Neighbours latest;
  const auto try_words = [&](IdRange words) {
    if (has_neighbours(context, words, latest)) visit(words);
    return false;
  };
  if (rarest_ == 0) return patterns_[0].for_each(context, window, try_words);

  // A match of the rarest clause may lie outside the window, and be near one inside it.
  const TokenId reach = distances_[rarest_] + patterns_[0].longest() + patterns_[rarest_].longest();
  std::vector<IdRange> rare;
  patterns_[rarest_].for_each(context,
                              {window.begin - std::min(window.begin, reach), window.end + reach},
                              [&](IdRange words) { context.budget.append(rare, words); });
  context.budget.spend(kSortSteps * rare.size());
  std::ranges::sort(rare, {}, &IdRange::begin);
  for (IdRange unread = window; const IdRange words : rare) {
    const IdRange bounds = context.bounds_of(words.begin);
    const IdRange starts = starts_near(patterns_[0], words, distances_[rarest_]).clipped_to(bounds);
    latest[rarest_] = words;
    read_matches(context, patterns_[0], starts.clipped_to(unread), bounds, try_words);
    unread.begin = std::clamp(starts.end, unread.begin, unread.end);
  }
}

}  // namespace verbete
