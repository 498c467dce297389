#include "corpus/formats/doubts.h"

#include "corpus/base/letters.h"

namespace verbete {
namespace {

/// So much of the middle of a text is looked at, which keeps a start quick.
constexpr std::size_t kLookedAt = 16'384;

/// Whether Windows-1252 shows a byte that continues a character of UTF-8 as this.
bool stands_for_a_continuation(char32_t code) {
  return (code >= 0x80 && code <= 0xBF) || is_among(code, U"€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ");
}

/// A word that was UTF-8, was read as Windows-1252 and was saved so, such as `PapÃ©is`; or nothing.
std::string_view word_encoded_twice(std::string_view text) {
  for (const std::string_view lead : {"Ã", "Ð", "â€"}) {
    // A lead's first byte begins most accented letters, so its last is quicker to look for.
    for (auto last = text.find(lead.back()); last < text.size();
         last = text.find(lead.back(), last + 1)) {
      const std::size_t next = last + 1;
      if (!text.substr(0, next).ends_with(lead)) continue;
      const std::size_t at = next - lead.size();
      // A word in capitals may end as `IRMÃ”` does.
      const bool is_odd = lead == "â€" || is_small_letter(character_before(text, at)) ||
                          is_among(character_at(text, after_character(text, next)), U"ÐÑ");
      if (!is_odd || !stands_for_a_continuation(character_at(text, next))) continue;
      const std::size_t start = text.find_last_of(" \n", at) + 1;
      return text.substr(start, text.find_first_of(" \n", next) - start);
    }
  }
  return {};
}

bool looks_like_html(std::string_view text) {
  const std::string opening = ascii_lower(trim(text.substr(0, 512)));
  return opening.starts_with('<') &&
         (contains(opening, "<html") || contains(opening, "<!doctype html") ||
          contains(opening, "<body") || contains(opening, "</p>"));
}

}  // namespace

std::string doubt_about(const Document& document) {
  const std::string_view text = document.text;
  if (trim(text).empty())
    return document.format == "text" ? "it is empty; put the text in it, or delete it"
                                     : "it has no text to read, outside pictures, scripts and "
                                       "navigation; get it again, or "
                                       "leave it out with --exclude";
  if (document.format == "text" && looks_like_html(text))
    return "it is HTML, whose tags are counted as words; rename it to end in .html";
  const std::size_t start =
      character_start(text, (text.size() - std::min(text.size(), kLookedAt)) / 2);
  const std::string_view word =
      word_encoded_twice(text.substr(start, character_start(text, start + kLookedAt) - start));
  if (word.empty()) return "";
  return "it looks encoded twice, as in '" + excerpt(word) +
         "'; get the original again, or mend it with iconv -f utf-8 -t windows-1252";
}

}  // namespace verbete
