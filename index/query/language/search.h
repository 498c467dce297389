#pragma once

#include <functional>
#include <string>
#include <vector>

#include "index/query/core/matches.h"
#include "index/query/language/conditions.h"
#include "index/query/language/word_classes.h"

namespace verbete {

struct SearchOptions {
  enum class Match { kExact, kStem, kSpelling, kLemma };

  Match match = Match::kExact;
  std::string language = "pt";           ///< For stems, where a document names none.
  const WordClasses* classes = nullptr;  ///< Needed for all but kExact.
  Syntax syntax = Syntax::kSimple;
  bool swaps = false;      ///< For `~`, two neighbours swapped are one edit.
  bool any_order = false;  ///< Words side by side are not a phrase, as in a passage.
};

/// A query of the language with its words looked up: ready to be asked of any scope.
class Search {
 public:
  /// The terms, for some of the documents: stems differ by language.
  struct Reading {
    std::vector<IdRange> documents;
    std::vector<Nearness> terms;
  };

  /// Throws QueryError.
  Search(const Query& query, std::string_view text, const SearchOptions& options);

  const Condition& condition() const { return condition_; }
  const std::vector<Reading>& readings() const { return readings_; }

  /// Calls `visit` with each reading, and the query narrowed to its documents.
  void for_each_reading(const Query& query,
                        const std::function<void(const Query&, const Reading&)>& visit) const;

 private:
  Condition condition_;
  std::vector<Reading> readings_;
};

/// With operators, the matches of the wanted terms in the paragraphs that meet the condition.
MatchesPtr find_matches(const Query& query, Search search);

}  // namespace verbete
