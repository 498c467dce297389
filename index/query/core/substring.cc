#include "index/query/core/substring.h"

#include <algorithm>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/query/core/phrase.h"
#include "index/text/characters.h"
#include "index/text/words.h"

namespace verbete {
namespace {

// Rough costs in nanoseconds, from the substring rows of the benchmark.
constexpr std::uint64_t kPlanCost = 500;
constexpr std::uint64_t kCandidateCost = 3;
constexpr std::uint64_t kGapCheckCost = 10;
constexpr std::uint64_t kVerifyCost = 120;
constexpr std::uint64_t kScannedBytesPerNanosecond = 25;
constexpr std::uint64_t kScanMatchCost = 10;
/// Below this either way is instant, and the index is the usual one.
constexpr std::uint64_t kNegligibleCost = 100'000;

/// What stands before each word of `text`, and after the last.
std::vector<ByteRange> gaps_in(std::string_view text) {
  std::vector<ByteRange> gaps;
  gaps.reserve(text.size() / 2 + 2);
  std::size_t at = 0;
  for (bool more = true; more;) {
    const std::size_t begin = at;
    const std::string_view word = next_word(text, at);
    gaps.push_back({begin, offset_in(text, word)});
    more = !word.empty();
  }
  return gaps;
}

/// The first word may be only the end of one, and the last only the beginning of one.
void choose_anchor_words(const Index& index, SubstringPlan& plan) {
  const std::size_t words = plan.gaps.size() - 1;
  plan.phrase.reserve(words);
  for (std::size_t i = 0; i < words; ++i) {
    if (i == 0 && !plan.starts_between_words()) {
      plan.phrase.push_back(WordSet::any_word(index));
      plan.takes_any_first_word = true;
    } else if (i + 1 == words && !plan.ends_between_words()) {
      plan.phrase.emplace_back(index, index.trie.terms(plan.word(i)));
    } else {
      const std::optional<TermId> term = index.trie.find(plan.word(i));
      plan.phrase.emplace_back(index, term ? IdRange{*term, *term + 1} : IdRange{});
    }
  }
  const std::uint64_t candidates = max_matches(plan.phrase);
  if (plan.starts_between_words() || candidates < kPlanCost / kCandidateCost) return;
  // Listing the keys with that ending pays only if there are far fewer of them than places to
  // check.
  const std::string ending = std::string(plan.word(0)) + '\0';
  if (index.fragments->cost(ending) * (words <= 2 ? 2 : 8) > candidates) return;
  std::vector<TermId> terms;
  index.fragments->find(index.vocabulary.keys, ending, [&](TermId term) { terms.push_back(term); });
  plan.phrase[0] = WordSet::of_terms(index, terms);
  plan.takes_any_first_word = false;
}

/// About how often the phrase occurs, if its two rarest words go together four times as often as
/// chance would have it.
std::uint64_t expected_matches(const Index& index, Phrase phrase) {
  const std::size_t rarest = rarest_slot(phrase);
  std::uint64_t next_rarest = index.tokens.size();
  for (std::size_t slot = 0; slot < phrase.size(); ++slot) {
    if (slot != rarest) next_rarest = std::min(next_rarest, 4 * phrase[slot].occurrences());
  }
  return phrase[rarest].occurrences() * next_rarest / std::max<TokenId>(index.tokens.size(), 1);
}

}  // namespace

std::string_view SubstringPlan::name() const {
  return kind == Kind::kVocabulary ? "vocabulary" : kind == Kind::kAnchor ? "anchor" : "scan";
}

bool loosens_safely(std::string_view pattern, Folding folding) {
  std::size_t at = 0;
  if (character(next_character(pattern, at)).kind == CharacterKind::kMark) return false;
  // Folding case turns the iota under a Greek vowel into a letter, which keys have dropped.
  return !(folding.keep_accents && pattern.find("ι") != std::string::npos) &&
         (folding.is_default() || !searchable(pattern).empty());
}

std::string require_pattern(std::string_view text, Folding folding) {
  std::string pattern = searchable(text, folding);
  if (pattern.empty())
    throw QueryError("the pattern is empty; give some text to search for",
                     QueryError::Kind::kInvalid, "no-word");
  return pattern;
}

SubstringPlan plan_substring(const SearchContext& context, std::string_view text) {
  const Index& index = context.index;
  SubstringPlan plan{.pattern = require_pattern(text, context.folding)};
  plan.loose = context.folding.is_default() ? plan.pattern : searchable(text);
  plan.cost = index.text_bytes() / kScannedBytesPerNanosecond;
  const std::string_view loose = plan.loose;
  plan.gaps = gaps_in(loose);
  if (plan.gaps.size() == 1 || !index.fragments || !loosens_safely(plan.pattern, context.folding))
    return plan;

  // Each candidate may be compared to the pattern's end: past this the index would not be linear.
  const std::uint64_t most_candidates =
      std::max<std::uint64_t>(index.text_bytes(), kNegligibleCost) / loose.size();
  if (plan.word(0).size() == loose.size()) {
    const std::uint64_t candidates = index.fragments->cost(loose);
    if (candidates > most_candidates) return plan;
    plan.kind = SubstringPlan::Kind::kVocabulary;
    plan.cost = kPlanCost + candidates * kCandidateCost;
    return plan;
  }

  // Letters beside a space are common, and the table of grams has their count.
  if (loose.size() <= 3 && context.scope.is_whole() && context.folding.is_default() &&
      index.text_bytes() > kNegligibleCost * kScannedBytesPerNanosecond)
    return plan;
  // Listing the keys that end as a very long first word does would not be linear either.
  const std::string_view first = plan.word(0);
  if (first.size() > 8 &&
      index.fragments->cost(first) * first.size() > 8 * most_candidates * loose.size())
    return plan;

  choose_anchor_words(index, plan);
  const std::uint64_t candidates = max_matches(plan.phrase);
  const std::uint64_t matches = plan.expected_matches = expected_matches(index, plan.phrase);
  const bool reads_no_text = context.trusts_search_text();
  const std::uint64_t cost = kPlanCost + candidates * kCandidateCost +
                             matches * (reads_no_text ? kGapCheckCost : kVerifyCost);
  plan.cost += matches * (reads_no_text ? kScanMatchCost : kVerifyCost);
  if (candidates <= most_candidates && cost < std::max(plan.cost, kNegligibleCost)) {
    plan.kind = SubstringPlan::Kind::kAnchor;
    plan.cost = cost;
  }
  return plan;
}

MatchesPtr find_substring(const SearchContext& context, SubstringPlan plan) {
  if (plan.kind == SubstringPlan::Kind::kVocabulary) return find_in_vocabulary(context, plan);
  if (plan.kind == SubstringPlan::Kind::kAnchor)
    return find_around_anchor(context, std::move(plan));
  return scan_likely_blocks(context, std::move(plan.pattern));
}

}  // namespace verbete
