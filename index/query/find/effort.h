// How much of the index a query without quotes or operators walks. Its rarest clues lead: a
// paragraph that has one of them is a candidate. The next rarest are counted in those paragraphs,
// and the rest are not walked. So a query usually costs the square root of the corpus's size. One
// with no rare word costs the postings of its rarest, up to too_many_postings().

#pragma once

#include "index/query/find/clues.h"

namespace verbete {

struct Effort {
  std::uint32_t leading = 0;  ///< So many of the first clues lead,
  std::uint32_t counted = 0;  ///< and so many are counted, the leading ones among them.
};

/// A clue with more postings than this does not even lead.
double too_many_postings(const Index& index, const FindTables& tables);

/// A glance will do where the passages matter less, as beside a place that was asked for by name.
Effort plan_effort(const SearchContext& context, const FindTables& tables, const Clues& clues,
                   bool is_a_glance);

}  // namespace verbete
