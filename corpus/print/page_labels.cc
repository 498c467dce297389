#include "corpus/print/page_labels.h"

#include <yaml-cpp/yaml.h>

#include <algorithm>

#include "corpus/base/ascii.h"
#include "corpus/base/numerals.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/encoding.h"

namespace verbete {
namespace {

std::string in_style(std::size_t number, std::string_view style) {
  if (style.empty()) return "";
  return write_numeral(number, style == "/R" ? 'I' : style == "/r" ? 'i' : style.back());
}

/// From version 11, qpdf writes a string as `u:` and its text, or as `b:` and its bytes in hex.
/// Those bytes are UTF-16 after a mark, and otherwise Latin-1 but for the signs of kFrom128.
std::string text_of_string(std::string_view written) {
  constexpr std::u32string_view kFrom128 = U"•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž €";
  if (!written.starts_with("b:"))
    return std::string(written.substr(written.starts_with("u:") ? 2 : 0));
  const bool is_utf16 = ascii_lower(written).starts_with("b:feff");
  const std::size_t width = is_utf16 ? 4 : 2;
  std::string text;
  for (std::size_t at = is_utf16 ? 6 : 2; at + width <= written.size(); at += width) {
    std::uint32_t code = 0;
    std::from_chars(&written[at], &written[at] + width, code, 16);
    append_character(text, !is_utf16 && code - 128 < kFrom128.size() ? kFrom128[code - 128] : code);
  }
  return text;
}

}  // namespace

std::vector<std::string> read_page_labels(const std::string& output, std::size_t pages) {
  std::vector<std::string> labels;
  try {
    // JSON is YAML too, and that parser is already here.
    const YAML::Node runs = YAML::Load(output)["pagelabels"];
    for (std::size_t n = 0; runs.IsSequence() && n < runs.size(); ++n) {
      const YAML::Node label = runs[n]["label"];
      const std::string prefix = collapse_spaces(
          to_clean_text(text_of_string(label["/P"].as<std::string>("")).substr(0, 40)));
      const std::size_t end =
          std::min(n + 1 < runs.size() ? runs[n + 1]["index"].as<std::size_t>() : pages, pages);
      labels.resize(std::min(runs[n]["index"].as<std::size_t>(), pages));
      for (std::size_t number = label["/St"].as<std::uint32_t>(1); labels.size() < end; ++number)
        labels.push_back(prefix + in_style(number, label["/S"].as<std::string>("")));
    }
  } catch (const YAML::Exception&) {
    return {};
  }
  return labels;
}

}  // namespace verbete
