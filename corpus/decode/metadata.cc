#include "corpus/decode/metadata.h"

#include "corpus/base/ascii.h"
#include "corpus/base/language.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/clean.h"

namespace verbete {
std::string year_in(std::string_view date) {
  if (all_digits(date) && date.size() <= 4) return std::string(date);
  // Calibre and .NET write these for "unknown".
  if (date.starts_with("0101-01-01") || date.starts_with("0100-12-31") || date.starts_with("000"))
    return {};
  for (std::size_t at = 0; at + 4 <= date.size(); ++at) {
    if (all_digits(date.substr(at, 4))) return std::string(date.substr(at, 4));
  }
  return {};
}

void People::add(std::string_view role, std::string_view name) {
  const std::string lower = ascii_lower(role);
  const std::string_view field = is_one_of(lower, "aut author creator cre") ? "author"
                                 : is_one_of(lower, "trl translator")       ? "translator"
                                 : is_one_of(lower, "edt editor")           ? "editor"
                                                                            : "";
  if (field.empty() || !is_valid_utf8(name)) return;
  std::vector<std::string>& names = names_[field];
  std::string line = single_line(name);
  if (!line.empty() && names.size() < 100 &&
      std::find(names.begin(), names.end(), line) == names.end())
    names.push_back(std::move(line));
}

void People::offer_to(Metadata& metadata) const {
  for (const auto& [field, names] : names_) offer_field(metadata, field, join(names, "; "));
}

void offer_field(Metadata& metadata, std::string_view name, std::string_view value) {
  if (!is_valid_utf8(value)) return;
  std::string text = single_line(clean(std::string(value)));
  if (name == "year") text = year_in(text);
  if (name == "language") text = language_code(text);
  if (!text.empty()) metadata.emplace(name, std::move(text));
}

void record_decoding(const Decoded& decoded, Document& document) {
  document.encoding = decoded.encoding;
  if (!decoded.warning.empty()) document.warnings.push_back(decoded.warning);
}

}  // namespace verbete
