#include "corpus/print/page_labels.h"

#include <yaml-cpp/yaml.h>

#include <algorithm>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/encoding.h"

namespace verbete {
namespace {

std::string roman_numeral(std::size_t number) {
  constexpr std::pair<std::size_t, const char*> kValues[] = {
      {1000, "M"}, {900, "CM"}, {500, "D"}, {400, "CD"}, {100, "C"}, {90, "XC"}, {50, "L"},
      {40, "XL"},  {10, "X"},   {9, "IX"},  {5, "V"},    {4, "IV"},  {1, "I"}};
  std::string numeral;
  for (const auto& [value, letters] : kValues) {
    for (; number >= value; number -= value) numeral += letters;
  }
  return numeral;
}

/// The styles are those of the PDF standard, in which the letter after `z` is `aa`.
std::string in_style(std::size_t number, std::string_view style) {
  if (style.empty()) return "";
  if (style == "/D" || number == 0 || number > 5000) return std::to_string(number);
  const std::string capitals =
      ascii_lower(style) == "/r"
          ? roman_numeral(number)
          : std::string((number - 1) / 26 + 1, static_cast<char>('A' + (number - 1) % 26));
  return is_ascii_upper(style.back()) ? capitals : ascii_lower(capitals);
}

}  // namespace

std::vector<std::string> read_page_labels(const std::string& output, std::size_t pages) {
  std::vector<std::string> labels;
  try {
    // JSON is YAML too, and that parser is already here.
    const YAML::Node runs = YAML::Load(output)["pagelabels"];
    for (std::size_t n = 0; runs.IsSequence() && n < runs.size(); ++n) {
      const YAML::Node label = runs[n]["label"];
      auto prefix = label["/P"].as<std::string>("");
      if (prefix.starts_with("u:")) prefix.erase(0, 2);  // So qpdf marks a text, from version 11.
      prefix = collapse_spaces(to_clean_text(prefix.substr(0, 40)));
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
