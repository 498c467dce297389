#pragma once

#include <string_view>
#include <vector>

namespace verbete {

/// The first word at or after `at`, as a view into `text`; moves `at` past it. Empty at the end.
std::string_view next_word(std::string_view text, std::size_t& at);

std::vector<std::string_view> split_words(std::string_view text);

/// The start of some word after byte `at`, soon after it, or the end of the text.
std::size_t word_boundary_after(std::string_view text, std::size_t at);

}  // namespace verbete
