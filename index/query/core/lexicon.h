#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "index/query/core/matches.h"

namespace verbete {

inline constexpr std::size_t kMaxLexiconHits = 100'000;

struct LexiconOptions {
  /// One that is named is used even where looking each pattern up is cheaper.
  enum class Method { kFastest, kKarpRabin, kAhoCorasick };

  bool whole_words = false;  ///< Match as find_word() does, not as substrings.
  Method method = Method::kFastest;
  Page page{0, 0};  ///< Of each pattern's matches.
  int hash_bits = 64;
  /// Reads each pattern as a query of its own kind instead.
  std::function<MatchesPtr(const Query&, std::string_view)> find_query = nullptr;
};

struct LexiconResult {
  std::vector<Paged<Span>> patterns;  ///< In the order given.
  std::uint64_t false_matches = 0;    ///< Equal hashes that verification rejected.
};

/// Finds many patterns at once. Those inside one word are matched in one pass over the keys,
/// and the rest over the text, unless they are so few that the index answers sooner for each.
/// Throws QueryError for an empty pattern, or if the pages would hold more than kMaxLexiconHits.
LexiconResult find_lexicon(const Query& query, std::span<const std::string> patterns,
                           const LexiconOptions& options);

/// The matches of just one of them.
MatchesPtr find_pattern(const Query& query, std::string_view pattern,
                        const LexiconOptions& options);

}  // namespace verbete
