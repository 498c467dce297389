#pragma once

#include <span>
#include <vector>

#include "index/query/core/matches.h"

namespace verbete {

/// What a result shows of its paragraph.
struct Excerpt {
  Span span;                  ///< The paragraph, or the stretch of a long one around its matches.
  std::vector<Span> matches;  ///< They ascend, and do not overlap.
  bool cut_before;            ///< Whether the paragraph has words before the span.
  bool cut_after;
};

/// What is shown of the paragraph with those `words`: all of a short one, or else `usual_size`
/// words around `focus`, and up to twice as many to hold all of it. `matches` ascend.
Excerpt cut_excerpt(const Index& index, IdRange words, IdRange focus,
                    std::span<const Match> matches, std::uint32_t usual_size);

}  // namespace verbete
