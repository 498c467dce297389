// What a result of /v1/find shows.

#pragma once

#include "index/query/find/finder.h"
#include "index/query/passages/excerpt.h"

namespace verbete {

struct ResultView {
  /// For a passage, the stretch that has most of the query, with its runs marked. For a work or a
  /// division, how its text begins.
  Excerpt excerpt;
  std::vector<std::string_view>
      missing;  ///< The telling words that it and the names around it lack.
};

ResultView view_of(const Finder& finder, const Result& result);

struct Correction {
  std::string typed;
  std::string read;
};

/// Each slip, as the `best` result has it. With no result, as the likeliest word.
std::vector<Correction> corrections_of(const Finder& finder, const Result* best);

}  // namespace verbete
