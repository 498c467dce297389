// A query as it was typed, taken apart. From the inside out: a slot has alternatives, a clause is
// a phrase of slots, and an operand is clauses near one another. `olhos|olhar de NEAR/5 capitu` is
// one operand of two clauses, and its first slot has two alternatives.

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
  bool after_hyphen = false;   ///< A hyphen was typed before it.
  bool needs_hyphen = false;   ///< The text must have one too, as for `guarda-*`.
};

/// One word, or the several of a compound.
using Alternative = std::vector<QueryWord>;

struct Slot {
  std::vector<Alternative> alternatives;
  bool is_quoted = false;
  /// Quotes, a gap or a star's hyphen tie it to the slot before, even where words may stand apart.
  bool bound_to_previous = false;
  std::uint32_t slack = 0;  ///< How many other words may stand before it.
};

/// A phrase, and how many words it may be from its operand's first clause.
struct Clause {
  std::vector<Slot> slots;
  std::uint32_t within = 0;
};

using Operand = std::vector<Clause>;
inline constexpr std::size_t kMaxClauses = 8;

/// Parses the part of `query` from `start` up to `end`, which has no operator but in a group beside
/// a NEAR. Punctuation that means nothing is ignored, so that a pasted sentence is a phrase. It is
/// empty if there is no word. `patterns` counts the query's costly words. Throws QueryError, saying
/// where.
Operand parse_operand(std::string_view query, std::size_t start, std::size_t end, Syntax syntax,
                      std::size_t& patterns);

inline constexpr const char* kGroupBesideNear =
    "brackets beside NEAR may hold only words and phrases with OR between them";

/// Throws the QueryError for a fault at that character of a query.
[[noreturn]] void reject_query(std::size_t column, const std::string& problem);

bool is_query_quote(char32_t code);

/// Whether a regular expression begins at `at`. A slash between verses is punctuation.
bool opens_regex(std::string_view query, std::size_t at);

}  // namespace verbete
