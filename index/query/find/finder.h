// /v1/find takes whatever a visitor types, and puts first the place that she most likely means.
// Each step makes a value from those before it:
//
//   typed_query.h  the words, and what must be obeyed
//   words.h        what may stand for each word, and its weight
//   naming.h       the places whose names they meet
//   references.h   the places that their numbers lead to
//   score.h        how a result is scored
//   max_score.h    the passages that are worth scoring
//   ranking.h      the best results
//   result_view.h  what a result shows

#pragma once

#include <string>
#include <vector>

#include "index/query/find/score.h"
#include "index/query/passages/grouping.h"

namespace verbete {

/// One query, bound to a library. It never changes, and its members refer to one another.
struct Finder {
  /// Any text will do. What the context refers to, and the tables, outlive this.
  Finder(const SearchContext& where, const FindTables& find_tables, std::string_view text);
  Finder(const Finder&) = delete;
  Finder& operator=(const Finder&) = delete;

  const SearchContext asked;
  const FindTables& tables;
  const TypedQuery query;
  const SearchContext context;  ///< With the scope that quotes and operators leave.
  const Words words;
  const NameMatcher names;
  const std::vector<Naming> namings;
  const Scorer scorer;
  const PassageReader reader;

  /// The total is a lower bound, which only tells whether another page follows. `by_work` gives
  /// each work's best result, with its next two.
  Paged<Ranked<Result>> rank(Page page, bool by_work) const;

  /// Whether a place begins in scope, and obeys the quotes and operators by its names.
  bool admits(const Result& place) const;

  struct NamedShelf {
    WorkShelf shelf;
    std::uint64_t works;  ///< Those in scope.
  };
  /// The shelves that the query names, the surest first.
  std::vector<NamedShelf> shelves() const;
};

}  // namespace verbete
