#include "index/query/core/substring.h"

#include <algorithm>

#include "corpus/base/utf8.h"
#include "index/query/core/phrase.h"
#include "index/text/characters.h"
#include "index/text/words.h"

namespace verbete {
namespace {

// Rough costs in nanoseconds, from the substring rows of the benchmark.
constexpr std::uint64_t kPlanCost = 500;
constexpr std::uint64_t kCandidateCost = 3;
constexpr std::uint64_t kVerifyCost = 120;
constexpr std::uint64_t kScannedBytesPerNanosecond = 25;
constexpr std::uint64_t kScanMatchCost = 10;
/// Below this either way is instant, and the index is the usual one.
constexpr std::uint64_t kNegligibleCost = 100'000;

/// The first word may be only the end of one, and the last only the beginning of one.
void choose_anchor_words(const Index& index, const std::vector<std::string_view>& words,
                         SubstringPlan& plan) {
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i == 0 && !plan.starts_between_words) {
      plan.phrase.push_back(WordSet::any_word(index));
    } else if (i + 1 == words.size() && !plan.ends_between_words) {
      plan.phrase.emplace_back(index, index.trie.terms(words[i]));
    } else {
      const std::optional<TermId> term = index.trie.find(words[i]);
      plan.phrase.emplace_back(index, term ? IdRange{*term, *term + 1} : IdRange{});
    }
  }
  if (plan.starts_between_words) return;
  // Listing the keys with that ending pays only if there are fewer of them than places to verify.
  const std::string ending = std::string(words[0]) + '\0';
  const std::uint64_t places = rarity(plan.phrase);
  const std::uint64_t to_verify = words.size() <= 2 ? places * 8 : places / 2;
  if (index.fragments->cost(ending) > to_verify) return;
  std::vector<TermId> terms;
  index.fragments->find(index.vocabulary.keys, ending, [&](TermId term) { terms.push_back(term); });
  plan.phrase[0] = WordSet::of_terms(index, terms);
}

/// About how often the phrase occurs, if its two rarest words go together four times as often as
/// chance would have it.
std::uint64_t expected_matches(const Index& index, Phrase phrase) {
  const std::size_t rarest = rarest_place(phrase);
  std::uint64_t next_rarest = index.tokens.size();
  for (std::size_t place = 0; place < phrase.size(); ++place) {
    if (place != rarest) next_rarest = std::min(next_rarest, 4 * phrase[place].occurrences());
  }
  return phrase[rarest].occurrences() * next_rarest / std::max<TokenId>(index.tokens.size(), 1);
}

}  // namespace

std::string_view SubstringPlan::name() const {
  return kind == Kind::kVocabulary ? "vocabulary" : kind == Kind::kAnchor ? "anchor" : "scan";
}

bool loosens_safely(std::string_view pattern, Folding folding) {
  std::size_t at = 0;
  if (character(next_character(pattern, at)).kind == Kind::kMark) return false;
  // Folding case turns the iota under a Greek vowel into a letter, which keys have dropped.
  return !(folding.keep_accents && pattern.find("ι") != std::string::npos) &&
         (folding.makes_keys() || !searchable(pattern).empty());
}

std::string require_pattern(std::string_view text, Folding folding) {
  std::string pattern = searchable(text, folding);
  if (pattern.empty())
    throw QueryError("the pattern is empty; give some text to search for",
                     QueryError::Kind::kInvalid, "no-word");
  return pattern;
}

SubstringPlan plan_substring(const Query& query, std::string_view text) {
  const Index& index = query.index;
  SubstringPlan plan{.pattern = require_pattern(text, query.folding)};
  plan.loose = query.folding.makes_keys() ? plan.pattern : searchable(text);
  plan.cost = index.text_bytes() / kScannedBytesPerNanosecond;
  const std::string_view loose = plan.loose;
  const std::vector<std::string_view> words = split_words(loose);
  if (words.empty() || !index.fragments || !loosens_safely(plan.pattern, query.folding))
    return plan;

  // Each candidate may be compared to the pattern's end: past this the index would not be linear.
  const std::uint64_t most_candidates =
      std::max<std::uint64_t>(index.text_bytes(), kNegligibleCost) / loose.size();
  if (words[0].size() == loose.size()) {
    const std::uint64_t candidates = index.fragments->cost(loose);
    if (candidates > most_candidates) return plan;
    plan.kind = SubstringPlan::Kind::kVocabulary;
    plan.cost = kPlanCost + candidates * kCandidateCost;
    return plan;
  }

  // Letters beside a space are common, and the table of grams has their count.
  if (loose.size() <= 3 && query.scope.is_whole() && query.folding.makes_keys() &&
      index.text_bytes() > kNegligibleCost * kScannedBytesPerNanosecond)
    return plan;
  if (index.fragments->cost(words[0]) * words[0].size() > 8 * most_candidates * loose.size())
    return plan;
  plan.starts_between_words = words.front().begin() != loose.begin();
  plan.ends_between_words = words.back().end() != loose.end();
  choose_anchor_words(index, words, plan);
  const std::uint64_t candidates = rarity(plan.phrase);
  const std::uint64_t matches = expected_matches(index, plan.phrase);
  const std::uint64_t cost = kPlanCost + candidates * kCandidateCost + matches * kVerifyCost;
  plan.cost += matches * (query.folding.makes_keys() ? kScanMatchCost : kVerifyCost);
  if (candidates <= most_candidates && cost < std::max(plan.cost, kNegligibleCost)) {
    plan.kind = SubstringPlan::Kind::kAnchor;
    plan.cost = cost;
  }
  return plan;
}

MatchesPtr find_substring(const Query& query, SubstringPlan plan) {
  if (plan.kind == SubstringPlan::Kind::kVocabulary) return find_in_vocabulary(query, plan);
  if (plan.kind == SubstringPlan::Kind::kAnchor) return find_around_anchor(query, std::move(plan));
  return scan_likely_blocks(query, std::move(plan.pattern));
}

}  // namespace verbete
