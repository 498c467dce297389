// A query as it was typed, taken apart. From the inside out: a place has alternatives, a clause
// is a phrase of places, and a term is clauses near one another.

#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace verbete {

enum class Syntax { kSimple, kExtended };

struct QueryWord {
  enum class Kind { kWord, kWildcard, kRegex, kFuzzy };

  Kind kind = Kind::kWord;
  std::string text;
  std::uint32_t distance = 0;  ///< For kFuzzy.
  std::size_t column = 0;      ///< In characters from 1, for messages.
  bool after_hyphen = false;   ///< As it was typed.
  bool needs_hyphen = false;   ///< In the text too, as in `guarda-*`.
};

/// One word, or the several of a compound.
using Alternative = std::vector<QueryWord>;

struct Place {
  std::vector<Alternative> alternatives;
  bool bound_to_previous =
      false;  ///< By quotes, a gap or a star's hyphen: even a passage keeps their order.
  std::uint32_t slack = 0;  ///< How many other words may stand before it.
};

/// A phrase, and for all but a term's first how near the first it must be.
struct Clause {
  std::vector<Place> places;
  std::uint32_t within = 0;
};

using Term = std::vector<Clause>;

/// Parses the part of `query` from `start` up to `end`, which has no AND, OR or NOT. Punctuation
/// that means nothing is ignored, so that a pasted sentence is a phrase. It is empty if there is no
/// word. `patterns` counts the query's costly words. Throws QueryError, saying where.
Term parse_term(std::string_view query, std::size_t start, std::size_t end, Syntax syntax,
                std::size_t& patterns);

/// Throws that QueryError.
[[noreturn]] void reject_query(std::size_t column, const std::string& problem);

bool is_query_quote(char32_t code);

/// Whether a regular expression begins at `at`. A slash between verses is punctuation.
bool opens_regex(std::string_view query, std::size_t at);

}  // namespace verbete
