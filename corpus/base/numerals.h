// Reads and writes numbers that are written in letters.

#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "corpus/base/letters.h"

namespace verbete {

/// The value of a Roman numeral in capitals, or 0 if `word` is none.
int roman_value(std::string_view word);

/// `number` in the style whose first numeral is `one`: 1, I, i, A or a. After `z` comes `aa`.
std::string write_numeral(std::size_t number, char one);

inline constexpr int kLargestInTable = 150;

/// The number that `words` spell out in any language that ICU has rules for, or 0: `Twenty-one`,
/// `vigésima primeira` and `ZEVENDE` are numbers. Case, accents and spaces do not matter.
int spelled_value(std::string_view words);

/// A hash of the letters of `words`, whose lowest byte is 0.
inline std::uint64_t spelling_key(std::string_view words) {
  std::uint64_t hash = 0;
  for (std::size_t at = 0; at < words.size();) {
    if (const char32_t base = bare_letter(next_character(words, at)); base != 0)
      hash = (hash ^ hash >> 29 ^ base) * 0x9E3779B97F4A7C15;
  }
  return hash & ~std::uint64_t{0xFF};
}

/// The key of each spelling plus its value, in ascending order. The build writes it.
std::span<const std::uint64_t> number_table();

}  // namespace verbete
