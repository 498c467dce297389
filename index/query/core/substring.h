// A substring is found by one of three plans, which all give the same matches.
//
//   `mente`       lies inside a word, so it is sought among the keys, and their postings are added
//   up. `os de ress`  crosses words, so it is the phrase `*os de ress*`, with the spaces checked
//   after.
//   `?!`          has no word to go by, so the search text is scanned.
//
// The planner estimates what each would cost, and takes the scan wherever the index could take
// longer than reading the text. So no substring costs more than time linear in the corpus.

#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "index/match/algorithms.h"
#include "index/query/core/matches.h"
#include "index/query/core/word_set.h"

namespace verbete {

/// How one substring will be found: the one place that chooses between the index and a scan.
struct SubstringPlan {
  enum class Kind {
    kVocabulary,  ///< It lies inside a word: find the keys that hold it, and add up their counts.
    kAnchor,      ///< It crosses words: find them as a phrase, and verify what is around them.
    kScan,        ///< Read the search text.
  };

  Kind kind = Kind::kScan;
  std::string pattern;  ///< As search text in the query's folding.
  std::string loose;    ///< The same, folded as keys are.
  // These four are for an anchor.
  std::vector<WordSet> phrase;
  bool takes_any_first_word = false;  ///< Set where too many keys end as the first word does.
  std::vector<ByteRange> gaps;  ///< The bytes of `loose` before each word, and after the last.
  std::uint64_t expected_matches = 0;  ///< About how often the phrase occurs.

  std::uint64_t cost = 0;  ///< Roughly, in nanoseconds.

  std::string_view name() const;
  bool starts_between_words() const { return gaps.front().end > 0; }
  bool ends_between_words() const { return gaps.back().begin < loose.size(); }
  std::string_view gap(std::size_t n) const {
    return {&loose[gaps[n].begin], gaps[n].end - gaps[n].begin};
  }
  std::string_view word(std::size_t n) const {
    return {&loose[gaps[n].end], gaps[n + 1].begin - gaps[n].end};
  }
};

/// `text` as search text. Throws QueryError if nothing is left of it.
std::string require_pattern(std::string_view text, Folding folding);

/// The plan that should be quickest in this context. It gives the right matches in any scope.
SubstringPlan plan_substring(const SearchContext& context, std::string_view text);

/// Every plan gives the same matches, overlapping ones too.
MatchesPtr find_substring(const SearchContext& context, SubstringPlan plan);

MatchesPtr find_in_vocabulary(const SearchContext& context, const SubstringPlan& plan);
MatchesPtr find_around_anchor(const SearchContext& context, SubstringPlan plan);
/// Reads only the blocks that the index's table of grams leaves, and takes the total from it if it
/// can. Until the table is made, it reads them all.
MatchesPtr scan_likely_blocks(const SearchContext& context, std::string pattern);

/// Whether every match of `pattern` in `folding` is also a match when both are folded as keys are.
bool loosens_safely(std::string_view pattern, Folding folding);

/// Reads the search text with `algorithm` alone. `observer`, if given, outlives the cursor, and
/// sees each byte searched once provided that the matches are only counted.
MatchesPtr scan_for_substring(const SearchContext& context, std::string pattern,
                              const Algorithm& algorithm, SearchObserver* observer = nullptr);

}  // namespace verbete
