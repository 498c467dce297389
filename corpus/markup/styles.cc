#include "corpus/markup/styles.h"

#include <algorithm>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/language.h"
#include "corpus/base/letters.h"
#include "corpus/base/number_words.h"
#include "corpus/base/numerals.h"
#include "corpus/base/utf8.h"
#include "corpus/structure/captions.h"

namespace verbete {
namespace {

std::string in_words(std::uint32_t number, const std::string& language) {
  const std::array numbers{static_cast<int>(number)};
  const std::vector<std::string> spellings =
      number > kLargestInTable ? std::vector<std::string>()
                               : spell_numbers(language_code(language), numbers)[0];
  if (spellings.empty()) return std::to_string(number);
  std::string words = spellings[0];
  if (is_ascii_lower(words[0])) words[0] -= 'a' - 'A';
  return words;
}

}  // namespace

Look Look::over(const Look& base) const {
  const auto either = [](const auto& own, const auto& inherited) { return own ? own : inherited; };
  return {either(is_hidden, base.is_hidden),
          either(is_raised, base.is_raised),
          either(is_symbol, base.is_symbol),
          either(is_entry, base.is_entry),
          either(level, base.level),
          either(list, base.list),
          either(depth, base.depth),
          {either(languages[kWestern], base.languages[kWestern]),
           either(languages[kAsian], base.languages[kAsian]),
           either(languages[kComplex], base.languages[kComplex])}};
}

void Styles::define(std::string name, std::string parent, Look look) {
  styles_[std::move(name)] = {std::move(parent), std::move(look)};
}

const Look& Styles::resolve(const std::string& name, int depth) {
  constexpr int kMostAncestors = 32;
  Style& style = styles_[name];
  // The parent is forgotten first, so a circle of styles ends.
  if (const std::string parent = std::exchange(style.parent, {});
      !parent.empty() && depth < kMostAncestors)
    style.look = style.look.over(resolve(parent, depth + 1));
  return style.look;
}

void LanguageTally::add(std::string_view text, const Look& look) {
  char32_t letter = 0;
  for (std::size_t at = 0; at < text.size() && bare_letter(letter) < 'a';)
    letter = next_character(text, at);
  if (bare_letter(letter) < 'a') return;
  const bool is_asian = is_wide(letter) || (letter >= 0xAC00 && letter <= 0xD7AF);
  const bool is_complex = letter >= 0x590 && letter < 0x10A0;
  const Look::Script script = is_asian     ? Look::kAsian
                              : is_complex ? Look::kComplex
                                           : Look::kWestern;
  bytes_[{look.languages[script].value_or(""), letter}] += text.size();
}

std::string LanguageTally::commonest() const {
  std::map<std::string, std::size_t> by_code;
  for (const auto& [start, bytes] : bytes_) {
    // A template marks all that is typed in it, so Russian may be marked as English.
    const std::string code = language_code(start.first);
    by_code[may_be_written_with(code, start.second) ? code : ""] += bytes;
  }
  const auto most = std::ranges::max_element(by_code, {}, [](const auto& it) { return it.second; });
  return most == by_code.end() ? "" : most->first;
}

void ListCounter::restart(std::uint32_t depth, std::uint32_t number) {
  next_[std::min(depth, kDepths - 1)] = number;
}

std::string ListCounter::next(std::uint32_t depth, const std::string& language) {
  constexpr std::size_t kLongestPattern = 100;
  depth = std::min(depth, kDepths - 1);
  next_[depth] = next_[depth].value_or(levels_[depth].start) + 1;
  std::fill(next_.begin() + depth + 1, next_.end(), std::nullopt);
  std::string text = levels_[depth].pattern;
  text.resize(character_start(text, kLongestPattern));
  for (std::uint32_t each = 0; each <= depth; ++each) {
    const Level& level = levels_[each];
    const std::uint32_t number = next_[each].value_or(level.start + 1) - 1;
    if (const std::string place = "%" + std::to_string(each + 1); contains(text, place))
      replace_all(text, place,
                  level.one == 0     ? ""
                  : level.one == 'w' ? in_words(number, language)
                                     : write_numeral(number, level.one));
  }
  return text;
}

bool is_read_out(std::string_view number, bool is_heading) {
  return !bare_words(number).empty() && (is_heading || read_caption(number).is_named);
}

}  // namespace verbete
