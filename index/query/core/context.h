#pragma once

#include <stdexcept>
#include <string>

#include "index/query/core/budget.h"
#include "index/query/core/scope.h"
#include "index/store/index.h"

namespace verbete {

// Every text that a function of index/query/ takes is clean, as corpus/decode/clean.h makes it.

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

/// The unit whose end a phrase, a NEAR or a window may not cross. The widest comes first.
enum class Within { kDocument, kParagraph, kSentence };

/// Where and how a query is asked. It is cheap to copy, and what it refers to outlives it.
struct SearchContext {
  const Index& index;
  const Scope& scope;
  Folding folding;
  Budget& budget;
  Within within = Within::kDocument;

  /// A copy with another scope, or another unit.
  SearchContext in(const Scope& other) const { return {index, other, folding, budget, within}; }
  SearchContext in(Within unit) const { return {index, scope, folding, budget, unit}; }
  /// A copy whose matches may not cross the end of `unit`. A narrower bound is kept.
  SearchContext confined(Within unit) const { return in(std::max(within, unit)); }

  /// The table, once it is made. Throws DeadlineExceeded if that is later than the budget allows.
  template <class Table>
  const Table& wait_for(const BackgroundTable<Table>& table) const {
    if (const Table* made = table.wait_until(index, budget.end_of_waiting())) return *made;
    throw DeadlineExceeded();
  }
  const ParagraphTable& paragraphs() const { return wait_for(index.tables->paragraphs); }
  const Names& names(DocumentId id) const { return wait_for(index.tables->names)[id]; }
  const Voices& voices(DocumentId id) const { return wait_for(index.tables->voices)[id]; }
  const Sentences& sentences(DocumentId id) const { return wait_for(index.tables->sentences)[id]; }

  /// The tokens of the unit that holds `token`.
  IdRange bounds_of(TokenId token) const;

  /// Whether `span` begins in scope, and ends in the unit that it begins in.
  bool admits(Span span) const;
  /// Whether admits() can say no to a span in the scope's documents.
  bool may_reject_matches() const { return scope.is_partial() || within != Within::kDocument; }
  /// Whether a match in the stored search text is a match, with no look at the original.
  bool trusts_search_text() const { return folding.is_default() && !may_reject_matches(); }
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
