#include "corpus/base/numerals.h"

#include <algorithm>

namespace verbete {

int roman_value(std::string_view word) {
  int value = 0;
  for (; word.starts_with('M') && value < 5000; value += 1000) word.remove_prefix(1);
  int unit = 100;
  for (const std::string_view digits : {"CDM", "XLC", "IVX"}) {
    if (word.size() > 1 && word[0] == digits[0] && (word[1] == digits[1] || word[1] == digits[2])) {
      value += unit * (word[1] == digits[1] ? 4 : 9);
      word.remove_prefix(2);
    } else {
      if (word.starts_with(digits[1])) value += 5 * unit, word.remove_prefix(1);
      for (int i = 0; i < 4 && word.starts_with(digits[0]); ++i, value += unit)
        word.remove_prefix(1);
    }
    unit /= 10;
  }
  return word.empty() ? value : 0;
}

std::string write_numeral(std::size_t number, char one) {
  if (!contains("IiAa", {&one, 1}) || number == 0 || number > 5000) return std::to_string(number);
  if (one == 'A' || one == 'a')
    return std::string((number - 1) / 26 + 1, static_cast<char>(one + (number - 1) % 26));
  constexpr std::pair<std::size_t, const char*> kValues[] = {
      {1000, "M"}, {900, "CM"}, {500, "D"}, {400, "CD"}, {100, "C"}, {90, "XC"}, {50, "L"},
      {40, "XL"},  {10, "X"},   {9, "IX"},  {5, "V"},    {4, "IV"},  {1, "I"}};
  std::string numeral;
  for (const auto& [value, letters] : kValues) {
    for (; number >= value; number -= value) numeral += letters;
  }
  return one == 'I' ? numeral : ascii_lower(numeral);
}

int spelled_value(std::string_view words) {
  const std::span<const std::uint64_t> table = number_table();
  const std::uint64_t key = spelling_key(words);
  const auto entry = std::lower_bound(table.begin(), table.end(), key);
  return entry != table.end() && *entry - key <= kLargestInTable ? static_cast<int>(*entry - key)
                                                                 : 0;
}

}  // namespace verbete
