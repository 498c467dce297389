#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace verbete {

/// Karp-Rabin's hash, modulo 2^32, rolled over several stretches of a text at once: one in each
/// lane of a vector.
struct HashLanes {
  /// Beyond this length, a text can be written to collide modulo 2^32 whatever the base.
  static constexpr std::size_t kLongestPattern = 64;

  HashLanes(std::string_view pattern, std::uint32_t odd_base);

  /// Gives, ascending, those of the first windows of `text` that hash as the pattern does. Returns
  /// how many windows it looked at: none if the text is short.
  std::size_t find(std::string_view text, std::vector<std::uint32_t>& windows) const;

  std::size_t size;
  std::uint32_t base;
  std::uint32_t leaving_factor = 1;  ///< The base to the power of the size.
  std::uint32_t target = 0;
};

}  // namespace verbete
