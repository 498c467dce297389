#include "index/query/core/text_scan.h"

namespace verbete {
namespace {

/// Larger than an ordinary block, so that only those with a huge word are cut.
constexpr std::size_t kStretchBytes = 81920;

}  // namespace

Span Stretch::locate(const Index& index, std::size_t offset, std::size_t size) const {
  offset += text.data() - whole.text().data();
  const ByteRange range = whole.locate(index.documents[document].text, {offset, offset + size});
  return {document, static_cast<ByteOffset>(range.begin), static_cast<ByteOffset>(range.end)};
}

void for_each_stretch(const Query& query, std::size_t longest,
                      const std::function<void(const Stretch&)>& visit) {
  const std::size_t lookahead = longest - 1;
  SearchText refolded;
  for (const IdRange range : query.scope.blocks()) {
    for (BlockId id = range.begin; id < range.end; ++id) {
      const Block& block = query.index.blocks[id];
      const std::string_view source = query.index.documents[block.document].text;
      const bool stored = query.folding.makes_keys() &&
                          (lookahead <= Block::kLookahead || block.bytes.end == source.size());
      if (!stored) refolded.assign(source, block.bytes, query.folding, lookahead);
      const SearchText& whole = stored ? block.search_text : refolded;
      for (std::size_t at = 0; at < whole.own_size(); at += kStretchBytes) {
        const std::size_t own_size = std::min(kStretchBytes, whole.own_size() - at);
        query.deadline.spend(own_size);
        visit({whole.text().substr(at, own_size + lookahead), own_size, whole, block.document});
      }
    }
  }
}

}  // namespace verbete
