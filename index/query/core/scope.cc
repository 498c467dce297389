#include "index/query/core/scope.h"

#include <cassert>

namespace verbete {

Scope::Scope(const Index& index)
    : Scope(index, {{0, static_cast<DocumentId>(index.documents.size())}}) {}

Scope::Scope(const Index& index, std::vector<IdRange> documents)
    : documents_(std::move(documents)), corpus_tokens_(index.tokens.size()) {
  assert(ascend(documents_));
  for (const IdRange range : documents_) {
    append_range(blocks_, {index.document_first_blocks[range.begin],
                           index.document_first_blocks[range.end]});
    append_range(tokens_, {index.document_first_tokens[range.begin],
                           index.document_first_tokens[range.end]});
    append_range(positions_,
                 {index.document_origins[range.begin], index.document_origins[range.end]});
  }
  token_count_ = total_size(tokens_);
  is_whole_ = total_size(documents_) == index.documents.size();
}

Scope Scope::narrowed(const Index& index, Ranges documents) const {
  Scope whole(index, intersection(documents_, documents));
  return is_partial_ ? whole.narrowed_to_positions(index, positions_) : whole;
}

Scope Scope::narrowed_to_positions(const Index& index, Ranges positions) const {
  Scope part;
  part.corpus_tokens_ = corpus_tokens_;
  part.is_partial_ = true;
  part.positions_ = intersection(positions_, positions);
  part.tokens_.reserve(part.positions_.size());
  const auto end_of = [&](const Block& block) {
    return index.document_origins[block.document] + block.bytes.end;
  };
  auto block = index.blocks.begin();
  const auto block_at = [&](Position position) {
    if (end_of(*block) <= position)
      block = std::partition_point(block, index.blocks.end(),
                                   [&](const Block& each) { return end_of(each) <= position; });
    return static_cast<BlockId>(block - index.blocks.begin());
  };
  for (const IdRange range : part.positions_) {
    append_range(part.tokens_,
                 {index.word_starts.rank(range.begin), index.word_starts.rank(range.end)});
    const BlockId first = block_at(range.begin);
    append_range(part.blocks_, {first, block_at(range.end - 1) + 1});
    append_range(part.documents_, {index.blocks[first].document, block->document + 1});
  }
  part.token_count_ = total_size(part.tokens_);
  return part;
}

Scope Scope::narrowed_to_tokens(std::vector<IdRange> tokens) const {
  assert(ascend(tokens));
  Scope part;
  part.documents_ = documents_;
  part.corpus_tokens_ = corpus_tokens_;
  part.is_partial_ = true;
  part.tokens_ = is_whole_ ? std::move(tokens) : intersection(tokens_, tokens);
  part.token_count_ = total_size(part.tokens_);
  return part;
}

std::uint64_t Scope::count_tokens(IdRange tokens) const {
  std::uint64_t count = 0;
  for (const IdRange range : overlapping(tokens_, tokens)) count += range.clipped_to(tokens).size();
  return count;
}

std::uint64_t Scope::count(std::span<const TokenId> postings) const {
  std::uint64_t total = 0;
  for_each_run(postings, 0, [&](std::span<const TokenId> run) {
    total += run.size();
    return true;
  });
  return total;
}

Scope::Iterator Scope::gallop(Iterator begin, Iterator end, TokenId token) {
  std::ptrdiff_t span = 1;
  for (; span < end - begin && begin[span - 1] < token; span *= 8) begin += span;
  for (span = std::min(span, end - begin); span > 1; span -= span / 2) {
    begin += begin[span / 2 - 1] < token ? span / 2 : 0;
  }
  return begin + (begin != end && *begin < token ? 1 : 0);
}

}  // namespace verbete
