#include "index/text/slip.h"

#include <algorithm>

#include "corpus/base/utf8.h"

namespace verbete {

bool is_slip_for(std::string_view typed, std::string_view key) {
  constexpr std::size_t kShortestWord = 4;
  if (std::min(typed.size(), key.size()) < kShortestWord - 1 || key.size() < kShortestWord)
    return false;
  const std::size_t same =
      character_start(key, std::ranges::mismatch(typed, key).in1 - typed.begin());
  typed.remove_prefix(same);
  key.remove_prefix(same);
  const auto from = [](std::string_view text, int characters) {
    for (; characters > 0; --characters) text.remove_prefix(after_character(text, 0));
    return text;
  };
  const bool is_swap = from(typed, 2) == from(key, 2) &&
                       from(typed, 1).starts_with(key.substr(0, after_character(key, 0))) &&
                       from(key, 1).starts_with(typed.substr(0, after_character(typed, 0)));
  return from(typed, 1) == key || typed == from(key, 1) || from(typed, 1) == from(key, 1) ||
         is_swap;
}

}  // namespace verbete
