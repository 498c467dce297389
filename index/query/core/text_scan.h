#pragma once

#include <functional>

#include "index/query/core/context.h"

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
  TextScan(const SearchContext& context, std::size_t longest)
      : context_(context), lookahead_(longest - 1) {}

  /// From the scope's first block to its last.
  IdRange extent() const { return hull(context_.scope.blocks()); }
  /// Calls `visit` with each stretch of those `blocks` that are in scope, in order.
  void for_each_stretch(IdRange blocks, const std::function<void(const Stretch&)>& visit);
  /// Where the `size` bytes at `offset` of a block's search text are in its document.
  Span locate(BlockId block, std::size_t offset, std::size_t size);

 private:
  const SearchText& text_of(BlockId block);

  SearchContext context_;
  std::size_t lookahead_;
  SearchText refolded_;
  std::optional<BlockId> refolded_block_;
};

}  // namespace verbete
