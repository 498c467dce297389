#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "index/store/ids.h"

namespace verbete {

struct Block;

/// What runs of up to three bytes the search text has. It spares a scan for punctuation, or for
/// letters on both sides of a space, most of its reading.
class GramTable {
 public:
  GramTable() = default;
  explicit GramTable(std::span<const Block> blocks);

  /// How often `pattern` occurs, if it is short and its bytes are common enough to be told apart.
  std::optional<std::uint64_t> count(std::string_view pattern) const;

  /// The blocks that have each of its first pairs of bytes: in no other can it begin.
  std::vector<IdRange> blocks_for(std::string_view pattern) const;

 private:
  static constexpr std::size_t kClasses = 64;

  std::size_t class_of(char byte) const { return classes_[static_cast<unsigned char>(byte)]; }
  void choose_classes(std::span<const Block> blocks);

  std::array<std::uint8_t, 256> classes_{};  // The rarer bytes share 0 with the end of a text.
  std::vector<std::uint32_t> counts_;        // Of each three classes.
  BlockId blocks_ = 0;
  std::vector<std::uint64_t>
      holders_;  // For each 64 blocks and each two classes, a bit for each block.
};

}  // namespace verbete
