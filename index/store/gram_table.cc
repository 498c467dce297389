#include "index/store/gram_table.h"

#include <algorithm>
#include <bit>
#include <numeric>

#include "index/store/index.h"
#include "index/store/ranges.h"

namespace verbete {

void GramTable::choose_classes(std::span<const Block> blocks) {
  std::array<std::size_t, 256> sampled{};
  for (const Block& block : blocks) {
    for (const unsigned char byte : block.search_text.text().substr(0, 2048)) ++sampled[byte];
  }
  std::array<std::uint8_t, 256> bytes{};
  std::iota(bytes.begin(), bytes.end(), 0);
  std::stable_sort(bytes.begin(), bytes.end(),
                   [&](std::uint8_t a, std::uint8_t b) { return sampled[a] > sampled[b]; });
  for (std::size_t rank = 1; rank < kClasses; ++rank) classes_[bytes[rank - 1]] = rank;
}

GramTable::GramTable(const Index& index)
    : counts_(kClasses * kClasses * kClasses),
      blocks_(index.blocks.size()),
      holders_((blocks_ / 64 + 1) * kClasses * kClasses) {
  const std::vector<Block>& blocks = index.blocks;
  choose_classes(blocks);
  for (BlockId id = 0; id < blocks_; ++id) {
    const std::string_view text = blocks[id].search_text.text();
    const std::size_t own_size = blocks[id].search_text.own_size();
    std::array<bool, kClasses * kClasses> has_pair{};
    std::size_t gram = 0;
    for (std::size_t end = 0; end < text.size() + 2; ++end) {
      gram = (gram * kClasses + (end < text.size() ? class_of(text[end]) : 0)) % counts_.size();
      has_pair[gram % has_pair.size()] = true;
      counts_[gram] += end - 2 < own_size;
    }
    for (std::size_t pair = 0; pair < has_pair.size(); ++pair)
      holders_[id / 64 * has_pair.size() + pair] |= std::uint64_t{has_pair[pair]} << id % 64;
  }
}

std::optional<std::uint64_t> GramTable::count(std::string_view pattern) const {
  if (pattern.size() > 3) return std::nullopt;
  std::size_t first = 0;
  std::size_t grams = counts_.size();  // That begin with the pattern.
  for (const char byte : pattern) {
    if (class_of(byte) == 0) return std::nullopt;
    grams /= kClasses;
    first += class_of(byte) * grams;
  }
  return std::accumulate(counts_.data() + first, counts_.data() + first + grams, std::uint64_t{0});
}

std::vector<IdRange> GramTable::blocks_for(std::string_view pattern) const {
  pattern = pattern.substr(0, 32);
  std::vector<IdRange> found;
  for (BlockId first = 0; first < blocks_; first += 64) {
    std::uint64_t may_hold =
        blocks_ - first < 64 ? (std::uint64_t{1} << (blocks_ - first)) - 1 : ~std::uint64_t{0};
    for (std::size_t i = 1; i < pattern.size(); ++i)
      may_hold &= holders_[(first / 64 * kClasses + class_of(pattern[i - 1])) * kClasses +
                           class_of(pattern[i])];
    for (; may_hold != 0; may_hold &= may_hold - 1) {
      const BlockId block = first + std::countr_zero(may_hold);
      append_range(found, {block, block + 1});
    }
  }
  return found;
}

}  // namespace verbete
