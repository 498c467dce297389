#pragma once

#include "index/query/core/context.h"

namespace verbete {

struct Quoted {
  IdRange words;
  std::uint32_t edits;
};

/// The places within a third of the quotation's length in word edits: fewest edits first, then in
/// corpus order. Of those that overlap, the one with fewest edits stays, then the one nearest the
/// quotation in length, then the first. Throws QueryError.
Paged<Quoted> find_quotation(const SearchContext& context, std::string_view text, Page page);

}  // namespace verbete
