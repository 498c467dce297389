#pragma once

#include <stdexcept>
#include <string>

#include "index/query/core/budget.h"
#include "index/query/core/scope.h"
#include "index/store/index.h"

namespace verbete {

// What every kind of question shares. The texts that questions take are clean
// (corpus/decode/clean.h).

/// A question that cannot be answered as asked. The message names the cause and the cure.
class QueryError : public std::runtime_error {
 public:
  enum class Kind { kInvalid, kNotFound, kTooLarge };

  /// `code` is a word that stays the same while messages change. It is a literal.
  explicit QueryError(const std::string& message, Kind kind = Kind::kInvalid,
                      std::string_view code = {})
      : std::runtime_error(message), kind_(kind), code_(code) {}

  Kind kind() const { return kind_; }
  std::string_view code() const { return code_; }

 private:
  Kind kind_;
  std::string_view code_;
};

/// What a phrase, a NEAR or a window does not cross the end of. From the widest.
enum class Within { kDocument, kParagraph, kSentence };

/// Where and how a question is asked.
struct Query {
  const Index& index;
  const Scope& scope;
  Folding folding;
  Budget& budget;
  Within within = Within::kDocument;

  Query in(const Scope& other) const { return {index, other, folding, budget, within}; }
  /// To that unit, unless its own is narrower.
  Query confined(Within unit) const {
    return {index, scope, folding, budget, std::max(within, unit)};
  }

  /// The tokens of the unit that holds `token`.
  IdRange bounds_of(TokenId token) const;

  /// Whether a match found in the scope's blocks may yet be out of bounds, as admits() tells.
  bool is_selective() const { return scope.is_partial() || within != Within::kDocument; }
  bool admits(Span span) const;
};

/// Which of the results to return.
struct Page {
  /// A limit that no list reaches.
  static constexpr std::uint64_t kAll = std::uint64_t{1} << 60;

  std::uint64_t offset = 0;
  std::uint64_t limit = 20;

  /// How many results, from the first, it takes to fill it.
  std::uint64_t reach() const { return limit == 0 ? 0 : offset + limit; }
  bool holds(std::uint64_t n) const { return n >= offset && n - offset < limit; }
};

/// One page of a list, and the length of all of it.
template <class Item>
struct Paged {
  std::uint64_t total = 0;
  std::vector<Item> page;
};

}  // namespace verbete
