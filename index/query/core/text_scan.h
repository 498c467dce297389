#pragma once

#include <functional>
#include <string_view>

#include "index/query/core/query.h"

namespace verbete {

/// Some of a document's search text, small enough that the deadline is checked often.
struct Stretch {
  std::string_view text;  ///< Runs on past `own_size`, so that matches that begin here can end.
  std::size_t own_size;
  const SearchText& whole;
  DocumentId document;

  /// Where the `size` bytes at `offset` of `text` are in the document.
  Span locate(const Index& index, std::size_t offset, std::size_t size) const;
};

/// Visits the scope's search text in order, ready for patterns of up to `longest` bytes. The stored
/// text serves for the default folding; any other is folded on the way.
void for_each_stretch(const Query& query, std::size_t longest,
                      const std::function<void(const Stretch&)>& visit);

}  // namespace verbete
