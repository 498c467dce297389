#pragma once

#include <functional>
#include <string>
#include <vector>

#include "index/query/language/expansion.h"

namespace verbete {

struct SearchOptions {
  enum class Match { kExact, kStem, kSpelling };

  Match match = Match::kExact;
  std::string language = "pt";                 ///< For stems, where a document names none.
  const SpellingClasses* spellings = nullptr;  ///< Needed for kSpelling.
};

/// A query of the language with its words looked up: ready to be asked of any scope.
class Search {
 public:
  /// The places of each clause, for some of the documents: stems differ by language.
  struct Reading {
    std::vector<IdRange> documents;  ///< Empty for all.
    std::vector<std::vector<WordSet>> phrases;
  };

  /// Throws QueryError.
  Search(const Query& query, std::string_view text, const SearchOptions& options);

  const std::vector<Clause>& clauses() const { return clauses_; }
  /// The words in a match: those of the first clause.
  std::uint32_t length() const { return static_cast<std::uint32_t>(clauses_[0].places.size()); }

  /// Calls `visit` with each reading, and the query narrowed to its documents.
  void for_each_reading(const Query& query,
                        const std::function<void(const Query&, const Reading&)>& visit) const;
  /// Calls `visit` with the first token of each match, in no order.
  void for_each_match(const Query& query, const std::function<void(TokenId)>& visit) const;

  /// `order` is `position`, `left`, `right`, `match` or a field. Ties go by position.
  Matches find(const Query& query, std::string_view order, Page page) const;

 private:
  std::vector<Clause> clauses_;
  std::vector<Reading> readings_;
};

}  // namespace verbete
