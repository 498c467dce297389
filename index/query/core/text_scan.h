#pragma once

#include <functional>

#include "index/query/core/query.h"

namespace verbete {

/// Some of a block's search text, small enough that the deadline is checked often.
struct Stretch {
  std::string_view text;  ///< Runs on past `own_size`, so that matches that begin here can end.
  std::size_t own_size;
  BlockId block;
  std::size_t origin;  ///< In the block's search text.
};

/// Reads the scope's search text, for patterns of up to `longest` bytes. The stored text serves for
/// the default folding; any other is folded on the way.
class TextScan {
 public:
  TextScan(const Query& query, std::size_t longest) : query_(query), lookahead_(longest - 1) {}

  /// From the scope's first block to its last.
  IdRange extent() const { return hull(query_.scope.blocks()); }
  /// In order.
  void for_each_stretch(IdRange blocks, const std::function<void(const Stretch&)>& visit);
  /// Where the `size` bytes at `offset` of a block's search text are in its document.
  Span locate(BlockId block, std::size_t offset, std::size_t size);

 private:
  const SearchText& text_of(BlockId block);

  Query query_;
  std::size_t lookahead_;
  SearchText refolded_;
  std::optional<BlockId> refolded_block_;
};

}  // namespace verbete
