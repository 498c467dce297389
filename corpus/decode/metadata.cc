#include "corpus/decode/metadata.h"

#include <algorithm>
#include <charconv>

#include "corpus/base/ascii.h"
#include "corpus/base/language.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/clean.h"

namespace verbete {
namespace {

constexpr std::size_t kMostValues = 200;

/// Appends what the escape after the backslash at `at` stands for, and returns where it ends.
std::size_t append_escape(std::string_view text, std::size_t at, std::string& out) {
  const char kind = text[++at];
  const std::string_view digits = text.substr(at + 1, kind == 'x' ? 2 : kind == 'u' ? 4 : 0);
  std::uint32_t code = 0;
  if (!digits.empty() &&
      std::from_chars(digits.begin(), digits.end(), code, 16).ptr == digits.end()) {
    append_character(out, code >= 0xD800 && code < 0xE000 ? U'\uFFFD' : code);
    return at + digits.size();
  }
  out += kind == 'n' ? '\n' : kind == 't' || kind == 'r' ? ' ' : kind;
  return at;
}

}  // namespace

std::string as_field(std::string_view value) {
  std::string text = clean(std::string(value));
  std::ranges::replace_if(
      text, [](unsigned char byte) { return byte < ' ' || byte == 0x7F; }, ' ');
  return single_line(text);
}

std::vector<std::string_view> values_in(std::string_view field) {
  std::vector<std::string_view> values = split(field, ';');
  for (std::string_view& value : values) value = trim(value);
  std::erase(values, "");
  return values;
}

std::vector<std::string_view> names_in(std::string_view field) {
  constexpr std::string_view kAnd = " & ";
  std::vector<std::string_view> names;
  for (std::string_view rest : values_in(field)) {
    for (auto at = rest.find(kAnd); at < rest.size() && contains(rest.substr(0, at), " ") &&
                                    contains(rest.substr(at + kAnd.size()), " ");
         at = rest.find(kAnd)) {
      names.push_back(rest.substr(0, at));
      rest.remove_prefix(at + kAnd.size());
    }
    names.push_back(rest);
  }
  return names;
}

void add_values(Metadata& metadata, std::string_view name, std::string_view values) {
  if (!is_valid_utf8(values)) return;
  const auto field = metadata.find(name);
  const std::string had = field == metadata.end() ? "" : field->second;
  const std::string more = as_field(values);
  std::vector<std::string_view> all = values_in(had);
  for (const std::string_view value : values_in(more)) {
    if (all.size() < kMostValues && std::ranges::count(all, value) == 0) all.push_back(value);
  }
  if (!all.empty()) metadata[std::string(name)] = join(all, "; ");
}

void add_tags(Metadata& metadata, std::string tags) {
  if (!contains(tags, ";")) std::ranges::replace(tags, ',', ';');
  add_values(metadata, "tags", tags);
}

std::optional<std::vector<std::string>> items_of_list(std::string_view text) {
  text = trim(text);
  if (!text.starts_with('[') || !text.ends_with(']')) return std::nullopt;
  std::vector<std::string> items;
  for (std::size_t at = 1; (at = text.find_first_not_of(", \n", at)) + 1 < text.size(); ++at) {
    const char quote = text[at];
    if (quote != '\'' && quote != '"') return std::nullopt;
    std::string& item = items.emplace_back();
    for (++at; at + 1 < text.size() && text[at] != quote; ++at) {
      if (text[at] == '\\') {
        at = append_escape(text, at, item);
      } else {
        item += text[at];
      }
    }
    if (at + 1 >= text.size()) return std::nullopt;
    item = clean(std::move(item));
  }
  return items;
}

std::string as_values(std::string_view value) {
  const std::optional<std::vector<std::string>> items = items_of_list(value);
  return items ? join(values_in(as_field(join(*items, ";"))), "; ") : as_field(value);
}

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
  std::string text = as_field(value);
  if (name == "year") text = year_in(text);
  if (name == "language") text = language_code(text);
  if (!text.empty()) metadata.emplace(name, std::move(text));
}

void record_decoding(const Decoded& decoded, Document& document) {
  document.encoding = decoded.encoding;
  if (!decoded.warning.empty()) document.warnings.push_back(decoded.warning);
}

}  // namespace verbete
