#include "corpus/markup/html_repair.h"

#include <algorithm>

#include "corpus/base/ascii.h"

namespace verbete {
namespace {

/// None of these changes the text. The parser drops what follows the first two, shows Word's
/// conditions as text, and nests each unclosed `wbr` or `font` in the one before.
constexpr std::string_view kHarmfulTags = "/body /html ![if ![endif] wbr /wbr font /font";
constexpr std::size_t kLongestTag = 512;

/// The size of the harmful tag that `rest` begins with, or 0.
std::size_t harmful_tag_size(std::string_view rest) {
  const std::string_view start = rest.substr(1, 9);
  const std::string name = ascii_lower(start.substr(0, start.find_first_of(" \t\r\n/>", 1)));
  if (!is_one_of(name, kHarmfulTags)) return 0;
  const std::size_t end = rest.substr(0, kLongestTag).find_first_of("<>", 1);
  return end != std::string_view::npos && rest[end] == '>' ? end + 1 : 0;
}

}  // namespace

std::string repair_html(std::string_view html) {
  std::string repaired;
  repaired.reserve(html.size());
  for (std::size_t at = 0; at < html.size();) {
    const std::size_t skipped = html[at] == '<' ? harmful_tag_size(html.substr(at)) : 0;
    // The parser drops control characters, which would join the words around a form feed.
    const bool is_control =
        static_cast<unsigned char>(html[at]) < ' ' && html[at] != '\n' && html[at] != '\r';
    if (skipped == 0 && html[at] != '\0') repaired += is_control ? ' ' : html[at];
    at += std::max<std::size_t>(skipped, 1);
  }
  return repaired;
}

}  // namespace verbete
