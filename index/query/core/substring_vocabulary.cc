// A pattern inside one word is counted among the keys. `ara` is once in `cara` and twice in
// `arara`, so its total is the count of the one and twice that of the other. The cost is that of
// the keys that hold the pattern, however often they occur; only the matches that are read are
// found in the text.

#include <algorithm>

#include "corpus/base/ascii.h"
#include "index/query/core/phrase.h"
#include "index/query/core/substring.h"
#include "index/query/core/windowed_matches.h"

namespace verbete {
namespace {

/// Counting one repeating spelling in a window costs about as much as reading this many tokens.
constexpr std::size_t kTokensPerRepeat = 200;

std::uint32_t count_in(std::string_view text, std::string_view pattern) {
  std::uint32_t count = 0;
  for (auto at = text.find(pattern); at != std::string_view::npos; at = text.find(pattern, at + 1))
    ++count;
  return count;
}

/// The words that hold a pattern.
struct HoldingWords {
  WordSet words;
  /// A spelling is here once for each time, after the first, that it does. Ascending.
  std::vector<SpellingId> repeats;
};

HoldingWords find_holding_words(const SearchContext& context, const SubstringPlan& plan) {
  const Index& index = context.index;
  const Vocabulary& vocabulary = index.vocabulary;
  std::vector<TermId> terms;
  terms.reserve(index.fragments->cost(plan.loose));
  context.budget.spend(terms.capacity());
  index.fragments->find(vocabulary.keys, plan.loose, [&](TermId term) { terms.push_back(term); });
  std::vector<SpellingId> repeats;
  WordSet loose = WordSet::of_terms(index, terms, &repeats);
  if (context.folding.is_default()) {
    std::sort(repeats.begin(), repeats.end());
    return {std::move(loose), std::move(repeats)};
  }

  std::vector<SpellingId> spellings;
  loose.append_spellings(spellings);
  repeats.clear();
  std::erase_if(spellings, [&](SpellingId spelling) {
    context.budget.spend(kFoldSteps * vocabulary.spellings[spelling].size());
    const std::uint32_t times =
        count_in(searchable(vocabulary.spellings[spelling], context.folding), plan.pattern);
    if (times > 1) repeats.insert(repeats.end(), times - 1, spelling);
    return times == 0;
  });
  return {{index, spellings}, std::move(repeats)};
}

/// A code is a token, and which of the pattern's occurrences in it.
class VocabularyMatches final : public WindowedMatches {
 public:
  VocabularyMatches(const SearchContext& context, const SubstringPlan& plan)
      : context_(context), pattern_(plan.pattern), holders_(find_holding_words(context, plan)) {
    std::uint64_t total = holders_.words.occurrences();
    for (const SpellingId spelling : holders_.repeats)
      total += context.index.vocabulary.counts[spelling];

    start(context.scope.extent(), context.scope.share_of(total), context.scope.is_whole());
  }

 private:
  void search(IdRange window, Found& found) override {
    const Index& index = context_.index;
    if (found.only_counts() && window.size() < kTokensPerRepeat * holders_.repeats.size())
      return found.add_count(count_by_reading(window));
    if (found.only_counts()) {
      found.add_count(count_occurrences(context_, holders_.words, window));
      for (auto at = holders_.repeats.begin(); at != holders_.repeats.end();) {
        const auto after = std::upper_bound(at, holders_.repeats.end(), *at);
        found.add_count((after - at) *
                        count_occurrences(context_, {index, std::span(at, 1)}, window));
        at = after;
      }
      return;
    }
    for_each_phrase(context_, {&holders_.words, 1}, window, [&](TokenId token) {
      const auto [first, last] =
          std::equal_range(holders_.repeats.begin(), holders_.repeats.end(), index.tokens[token]);
      for (std::uint32_t n = 0; n <= last - first; ++n) found.add(encode(token, n));
    });
  }

  /// For a pattern that very many words repeat, adding up a table over the tokens is the quickest.
  std::uint64_t count_by_reading(IdRange window) {
    const Index& index = context_.index;
    if (times_.empty()) {
      context_.budget.hold(index.vocabulary.spellings.size() * sizeof times_[0]);
      times_.resize(index.vocabulary.spellings.size());
      for (SpellingId spelling = 0; spelling < times_.size(); ++spelling)
        times_[spelling] = holders_.words.contains(spelling);
      for (const SpellingId spelling : holders_.repeats) ++times_[spelling];
    }
    context_.budget.spend(window.size());
    std::uint64_t count = 0;
    for (IdRange range : overlapping(context_.scope.tokens(), window)) {
      for (range = range.clipped_to(window); !range.empty(); ++range.begin)
        count += times_[index.tokens[range.begin]];
    }
    return count;
  }

  Match match_at(Code code) override {
    const Index& index = context_.index;
    const TokenId token = major_of(code);
    if (token != token_) read_word(token);
    for (; taken_ <= minor_of(code); ++taken_)
      at_ = text_.find(pattern_, taken_ == 0 ? 0 : at_ + 1);
    ByteRange range{at_, at_ + pattern_.size()};
    if (text_.data() == folded_.text().data())
      range = folded_.locate(index.vocabulary.spellings[index.tokens[token]], range);
    const Position start = index.word_starts.select(token);
    return {{token, token + 1},
            {static_cast<Position>(start + range.begin), static_cast<Position>(start + range.end)}};
  }

  void read_word(TokenId token) {
    const Index& index = context_.index;
    const std::string_view word = index.vocabulary.spellings[index.tokens[token]];
    context_.budget.spend(kFoldSteps * word.size());
    token_ = token;
    taken_ = 0;
    // Where every character of the word is one byte, its offsets are its key's.
    if (context_.folding.is_default() && std::all_of(word.begin(), word.end(), is_ascii)) {
      text_ = index.vocabulary.keys[index.term_at(token)];
    } else {
      folded_.assign(word, {0, word.size()}, context_.folding);
      text_ = folded_.text();
    }
  }

  SearchContext context_;
  std::string pattern_;
  HoldingWords holders_;
  std::vector<std::uint32_t> times_;  // That each spelling holds the pattern, once it is needed.
  // The word last read, as search text, and the last of the occurrences taken from it.
  std::optional<TokenId> token_;
  SearchText folded_;
  std::string_view text_;
  std::uint32_t taken_ = 0;
  std::size_t at_ = 0;
};

}  // namespace

MatchesPtr find_in_vocabulary(const SearchContext& context, const SubstringPlan& plan) {
  return std::make_unique<VocabularyMatches>(context, plan);
}

}  // namespace verbete
