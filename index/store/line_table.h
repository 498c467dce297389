#pragma once

#include <cstdint>
#include <vector>

#include "index/store/bit_array.h"

namespace verbete {

/// Where the lines end, in a byte for each line: positions are grouped in spans of 256, and only
/// their place in the span is kept. That is a fifth of what a PositionSet takes for prose.
class LineTable {
 public:
  LineTable() = default;

  explicit LineTable(const BitArray& ends);

  struct Line {
    std::uint32_t number;  ///< From 0.
    std::uint32_t start;
  };

  /// The line that holds `position`. Its line feed is part of a line.
  Line line_at(std::uint32_t position) const;

 private:
  static constexpr std::uint32_t kSpan = 256;

  std::vector<std::uint32_t> ends_before_;  // How many lines end before each span.
  std::vector<std::uint8_t> places_;
};

}  // namespace verbete
