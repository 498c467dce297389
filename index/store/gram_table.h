// Which runs of up to three bytes the search text has, and in which blocks. A scan for punctuation,
// or for letters on both sides of a space, then takes its total from here and reads only the blocks
// that fill its page. That makes `?!` 20 times as fast, and `a e` 80 times.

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
struct Index;

class GramTable {
 public:
  explicit GramTable(const Index& index);

  /// How often `pattern` occurs, if it is short and its bytes are common enough to be told apart.
  std::optional<std::uint64_t> count(std::string_view pattern) const;

  /// The blocks that have each of its first pairs of bytes: in no other can it begin.
  std::vector<IdRange> blocks_for(std::string_view pattern) const;

 private:
  static constexpr std::size_t kClasses = 64;

  std::size_t class_of(char byte) const { return classes_[static_cast<unsigned char>(byte)]; }
  void choose_classes(std::span<const Block> blocks);

  // Each of the 63 commonest bytes has a class of its own. The others share 0 with a text's end.
  std::array<std::uint8_t, 256> classes_{};
  std::vector<std::uint32_t> counts_;  // How often each run of three classes occurs.
  BlockId blocks_ = 0;
  // For each 64 blocks and each pair of classes, a bit for each block that has the pair.
  std::vector<std::uint64_t> holders_;
};

}  // namespace verbete
