#pragma once

#include <functional>
#include <string>
#include <vector>

#include "index/query/core/matches.h"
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
  const std::vector<Reading>& readings() const { return readings_; }

  /// Calls `visit` with each reading, and the query narrowed to its documents.
  void for_each_reading(const Query& query,
                        const std::function<void(const Query&, const Reading&)>& visit) const;

 private:
  std::vector<Clause> clauses_;
  std::vector<Reading> readings_;
};

MatchesPtr find_matches(const Query& query, Search search);

}  // namespace verbete
