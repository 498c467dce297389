#include <algorithm>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/structure/editions.h"

namespace verbete {
namespace {

constexpr std::size_t kLongestAnnotation = 600;

bool is_kana(char32_t code) {
  return (code >= 0x3041 && code <= 0x30FF) || is_among(code, U"／″＼ 　");
}

bool is_kanji(char32_t code) {
  return (code >= 0x3400 && code <= 0x9FFF) || (code >= 0xF900 && code <= 0xFAFF) ||
         code >= 0x20000 || is_among(code, U"々〆〇ヶ※");
}

/// The size of what `rest` begins with, up to and including `closer` on the same line; or 0.
std::size_t annotation_size(std::string_view rest, std::string_view closer) {
  rest = rest.substr(0, kLongestAnnotation);
  const std::size_t end = rest.substr(0, rest.find('\n')).find(closer);
  return end == std::string_view::npos ? 0 : end + closer.size();
}

std::size_t ruby_size(std::string_view rest) {
  const std::size_t size = rest.starts_with("《") ? annotation_size(rest, "》") : 0;
  if (size <= 6) return 0;
  const std::u32string reading = to_characters(rest.substr(3, size - 6));
  return std::all_of(reading.begin(), reading.end(), is_kana) ? size : 0;
}

}  // namespace

std::string without_aozora_marks(std::string text) {
  // Those marks begin with these bytes, which a Western book does not have.
  if (text.find('\xE3') == std::string::npos || (!contains(text, "《") && !contains(text, "［＃")))
    return text;
  std::string kept;
  std::size_t bar = std::string::npos;  // Where in `kept` a ruby's base was said to begin.
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = std::string_view(text).substr(at);
    std::size_t dropped = rest.starts_with("［＃") ? annotation_size(rest, "］") : 0;
    if (const std::size_t ruby = ruby_size(rest);
        ruby > 0 && (bar != std::string::npos || is_kanji(character_before(kept, kept.size())))) {
      if (bar != std::string::npos) kept.erase(std::exchange(bar, std::string::npos), 3);
      dropped = ruby;
    }
    if (rest.starts_with("｜")) bar = kept.size();
    if (rest[0] == '\n') bar = std::string::npos;
    if (dropped == 0) kept += text[at];
    at += std::max<std::size_t>(dropped, 1);
  }
  return kept;
}

}  // namespace verbete
