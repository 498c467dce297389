#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace verbete {

/// One way to fill one place of a phrase.
struct Alternative {
  enum class Kind { kWord, kWildcard, kRegex, kFuzzy };

  Kind kind = Kind::kWord;
  std::string text;
  std::uint32_t distance = 0;  ///< For kFuzzy.
  std::size_t column = 0;      ///< In characters from 1, for messages.
};

struct Place {
  std::vector<Alternative> alternatives;
  bool quoted_with_previous = false;
};

/// A phrase, and for all but the first how near the first it must be.
struct Clause {
  std::vector<Place> places;
  std::uint32_t within = 0;
};

/// Parses the query language. Punctuation that means nothing in it is ignored, so that a pasted
/// sentence is a phrase. Throws QueryError, saying where.
std::vector<Clause> parse_query(std::string_view text);

/// Throws that QueryError.
[[noreturn]] void reject_query(std::size_t column, const std::string& problem);

}  // namespace verbete
