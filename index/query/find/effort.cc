#include "index/query/find/effort.h"

#include <algorithm>
#include <cmath>

#include "index/query/core/phrase.h"
#include "index/query/find/weights.h"

namespace verbete {
namespace {

/// The allowance is how many postings the leading clues may have. It is never less than this.
constexpr double kLeastAllowance = 3000;
/// Counting a posting costs far less than scoring a candidate, so it may go on this much longer.
constexpr double kCountedPerLeading = 5;
/// A glance gets this share of the allowance, and no counting.
constexpr double kShareOfAGlance = 0.3;
/// Until this share is spent, the next clue leads even if it overdraws. The rarest may all be
/// mistaken words, or those of a title.
constexpr double kTooLittle = 0.3;
/// A clue with more postings than this share of the paragraphs is too common, unless it fits the
/// allowance.
constexpr double kCommon = 0.2;

double full_allowance(const Index& index) {
  return std::max(kLeastAllowance, 2 * std::sqrt(index.tokens.size()));
}

}  // namespace

double too_many_postings(const Index& index, const FindTables& tables) {
  return std::max(full_allowance(index), kCommon * tables.paragraphs.size());
}

Effort plan_effort(const SearchContext& context, const FindTables& tables, const Clues& clues,
                   bool is_a_glance) {
  const double whole = full_allowance(context.index);
  const double allowance = is_a_glance ? kShareOfAGlance * whole : whole;
  const double most_counted = is_a_glance ? allowance : kCountedPerLeading * allowance;
  const double too_little = is_a_glance ? 0 : kTooLittle * allowance;
  const double common = too_many_postings(context.index, tables);
  double heaviest = 0;
  for (const Word& word : clues.words) heaviest = std::max(heaviest, word.weight);

  Effort effort;
  double walked = 0;
  for (const Clue& clue : clues.clues) {
    double postings = 0;
    for (const Phrase phrase : clue.phrases)
      postings += context.scope.share_of(max_matches(phrase));
    const bool leads = walked <= too_little || walked + postings < allowance;
    walked += postings;
    // A word that tells little beside the rarest is left out too.
    if (postings > common || clue.rarity < weights::kTelling * heaviest ||
        (!leads && walked > most_counted))
      break;
    effort.leading += leads;
    ++effort.counted;
  }
  return effort;
}

}  // namespace verbete
