#include "index/query/core/text_scan.h"

#include <algorithm>

namespace verbete {

const SearchText& TextScan::text_of(BlockId id) {
  const Block& block = context_.index.blocks[id];
  const std::string_view source = context_.index.documents[block.document].text;
  const bool reaches = lookahead_ <= Block::kLookahead || block.bytes.end == source.size();
  if (context_.folding.is_default() && reaches) return block.search_text;
  if (refolded_block_ != id) refolded_.assign(source, block.bytes, context_.folding, lookahead_);
  refolded_block_ = id;
  return refolded_;
}

void TextScan::for_each_stretch(IdRange blocks, const std::function<void(const Stretch&)>& visit) {
  // Larger than an ordinary block, so that only those with a huge word are cut.
  constexpr std::size_t kStretchBytes = 81920;
  for (IdRange range : overlapping(context_.scope.blocks(), blocks)) {
    range = range.clipped_to(blocks);
    for (BlockId id = range.begin; id < range.end; ++id) {
      const SearchText& whole = text_of(id);
      for (std::size_t at = 0; at < whole.own_size(); at += kStretchBytes) {
        const std::size_t own_size = std::min(kStretchBytes, whole.own_size() - at);
        context_.budget.spend(own_size);
        visit({whole.text().substr(at, own_size + lookahead_), own_size, id, at});
      }
    }
  }
}

Span TextScan::locate(BlockId block, std::size_t offset, std::size_t size) {
  context_.budget.spend(kLookupSteps);
  const DocumentId document = context_.index.blocks[block].document;
  const ByteRange range =
      text_of(block).locate(context_.index.documents[document].text, {offset, offset + size});
  return {document, static_cast<ByteOffset>(range.begin), static_cast<ByteOffset>(range.end)};
}

}  // namespace verbete
