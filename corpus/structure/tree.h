#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "corpus/document.h"

namespace verbete {

/// Fewer bytes than this under a heading are a subtitle or a signature, and not yet its text.
inline constexpr std::size_t kLeastText = 100;
inline constexpr std::size_t kLongestEpigraph = 550;

// The series that have no numbers. No caption has such a look.
inline constexpr std::string_view kTitleSeries = "Titles";
inline constexpr std::string_view kSubtitleSeries = "Lesser titles";
inline constexpr std::string_view kStockSeries = "Stock names";

struct Heading {
  static constexpr int kUncounted = -1;

  std::string title;
  ByteOffset start = 0;
  ByteOffset end = 0;
  std::string series;  ///< Headings that look alike have the same.
  int number = kUncounted;
  bool holds_nothing = false;  ///< As a preface does not.
  bool has_widest_space = false;
};

/// The third step in recognising headings: the depth of each in `text`, from 1.
std::vector<std::uint32_t> depths_of(std::span<const Heading> headings, std::string_view text);

}  // namespace verbete
