#pragma once

#include <span>
#include <vector>

#include "index/query/core/matches.h"

namespace verbete {

struct Passage {
  Span span;  ///< A paragraph, or the stretch of a long one around its matches.
  double score;
  std::vector<Span> matches;  ///< Ascending and apart.
  bool cut_before;
  bool cut_after;
};

/// What is shown of the paragraph with those `words`: all of a short one, or else some sixty words
/// around `focus`. `matches` ascend.
Passage cut_passage(const Index& index, IdRange words, IdRange focus,
                    std::span<const Match> matches);

}  // namespace verbete
