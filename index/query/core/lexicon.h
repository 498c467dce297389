#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "index/query/core/matches.h"

namespace verbete {

inline constexpr std::size_t kMaxLexiconHits = 100'000;

struct LexiconOptions {
  /// A method that is named is used even where looking each pattern up is cheaper.
  enum class Method { kFastest, kKarpRabin, kAhoCorasick };

  Method method = Method::kFastest;
  Page page{0, 0};     ///< Which of each pattern's matches to list.
  int hash_bits = 64;  ///< Tests lower it, to make hashes collide.
  /// If this is set, patterns are no substrings, and it gives the matches of each.
  std::function<MatchesPtr(std::string_view)> find_each = nullptr;
};

struct LexiconResult {
  std::vector<Paged<Span>> patterns;  ///< In the order given.
  std::uint64_t false_matches = 0;    ///< Equal hashes that verification rejected.
};

/// Finds many patterns at once. Those inside one word are matched in one pass over the keys,
/// and the rest over the text, unless they are so few that the index answers sooner for each.
/// Throws QueryError for an empty pattern, or if the pages would hold more than kMaxLexiconHits.
LexiconResult find_lexicon(const SearchContext& context, std::span<const std::string> patterns,
                           const LexiconOptions& options);

}  // namespace verbete
