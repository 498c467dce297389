#include "corpus/markup/front_matter.h"

#include <toml++/toml.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <array>
#include <optional>
#include <sstream>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/metadata.h"

namespace verbete {
namespace {

constexpr std::size_t kMaxFrontMatterBytes = 65536;

/// The last semicolon shows that even one item, such as `Love, Lost`, is a list already.
std::string as_list(const std::vector<std::string>& items) { return join(items, "; ") + ";"; }

std::string value_of(const YAML::Node& node) {
  // yaml-cpp gives some escapes, such as \_, as bytes of Latin-1.
  if (node.IsScalar()) return to_clean_text(node.Scalar());
  if (node.IsMap()) return node["name"] && node["name"].IsScalar() ? value_of(node["name"]) : "";
  std::vector<std::string> items;
  if (node.IsSequence()) {
    for (const YAML::Node& item : node) {
      if (!item.IsSequence() && !value_of(item).empty()) items.push_back(value_of(item));
    }
  }
  return as_list(items);
}

std::string value_of(const toml::node& node) {
  if (node.is_string()) return to_clean_text(node.value_or(std::string()));
  if (const toml::table* table = node.as_table())
    return to_clean_text((*table)["name"].value_or(std::string()));
  std::vector<std::string> items;
  if (const toml::array* list = node.as_array()) {
    for (const toml::node& item : *list) {
      if (!item.is_array() && !value_of(item).empty()) items.push_back(value_of(item));
    }
    return as_list(items);
  }
  return (std::ostringstream() << toml::node_view(node)).str();
}

using NamesAndValues = std::vector<std::pair<std::string, std::string>>;

void offer_fields(const NamesAndValues& fields, Metadata& metadata) {
  std::string date;
  for (const auto& [key, value] : fields) {
    std::string name = ascii_lower(key);
    if (name == "date") date = value;
    if (name == "lang") name = "language";
    if (is_one_of(name, "authors translators editors")) name.pop_back();
    if (is_one_of(name, "title author translator editor year language genre"))
      offer_field(metadata, name, value.substr(0, value.size() - value.ends_with(';')));
    if (is_one_of(name, "tags tag categories category keywords")) add_tags(metadata, value);
  }
  offer_field(metadata, "year", date);
}

/// Hugo keeps a page's own fields under `params`, and Zola under `extra` and `taxonomies`.
constexpr std::array kGroupsOfFields{"params", "extra", "taxonomies"};

NamesAndValues read_toml(std::string_view text) {
  const toml::table top = toml::parse(text);
  NamesAndValues fields;
  for (const auto& [key, value] : top) fields.emplace_back(key.str(), value_of(value));
  for (const char* group : kGroupsOfFields) {
    if (!top[group].is_table()) continue;
    for (const auto& [key, value] : *top[group].as_table())
      fields.emplace_back(key.str(), value_of(value));
  }
  return fields;
}

/// Nothing if `text` is rather a heading or a line of prose between two rules, which YAML would
/// take for a comment or a field.
std::optional<NamesAndValues> read_yaml(std::string_view text) {
  const YAML::Node top = YAML::Load(std::string(text));
  if (!top.IsMap()) return trim(text).empty() ? std::optional(NamesAndValues()) : std::nullopt;
  NamesAndValues fields;
  for (const auto& field : top) fields.emplace_back(value_of(field.first), value_of(field.second));
  for (const char* group : kGroupsOfFields) {
    if (!top[group] || !top[group].IsMap()) continue;
    for (const auto& field : top[group])
      fields.emplace_back(value_of(field.first), value_of(field.second));
  }
  const auto is_usual = [](const auto& field) {
    return field.first == ascii_lower(field.first) || field.first == "Title";
  };
  return !text.starts_with("\n\n") || std::ranges::any_of(fields, is_usual) ? std::optional(fields)
                                                                            : std::nullopt;
}

/// Hugo's has no fence: it is an object, whose last brace ends a line. JSON is YAML too.
void take_json(std::string_view& text, Metadata& metadata) {
  const std::string_view first = trim(text.substr(0, text.find('\n')));
  const std::size_t end = first.ends_with('}') ? text.find('\n') : text.find("\n}") + 2;
  if (end < 2 || end > kMaxFrontMatterBytes || !trim(text.substr(1, 100)).starts_with('"')) return;
  try {
    offer_fields(read_yaml(text.substr(0, end)).value_or(NamesAndValues()), metadata);
    text.remove_prefix(end);
  } catch (const YAML::Exception&) {
    // It is text that begins with a brace.
  }
}

}  // namespace

void take_front_matter(std::string_view& text, Document& document) {
  if (text.starts_with('{')) return take_json(text, document.metadata);
  const std::size_t start = text.find('\n');
  const std::string_view fence = trim(text.substr(0, start));
  if (start == std::string_view::npos || !is_one_of(fence, "--- +++ ---json ---yaml")) return;
  const std::size_t end = fence == "+++"
                              ? text.find("\n+++", start)
                              : std::min(text.find("\n---", start), text.find("\n...", start));
  if (end > kMaxFrontMatterBytes) return;
  const auto warn = [&](std::size_t line, const std::string& language, std::string_view problem) {
    document.warnings.push_back("line " + std::to_string(line) + ": the front matter is not " +
                                language + ", and was read as text: " + printable(problem));
  };
  try {
    const std::string_view inside = text.substr(start, end - start);
    const std::optional<NamesAndValues> fields =
        fence == "+++" ? read_toml(inside) : read_yaml(inside);
    if (!fields) return;
    offer_fields(*fields, document.metadata);
    text.remove_prefix(std::min(text.find('\n', end + 1), text.size()));
  } catch (const YAML::Exception& error) {
    warn(error.mark.line + 1, "YAML", error.msg);
  } catch (const toml::parse_error& error) {
    warn(error.source().begin.line, "TOML", error.description());
  }
}

}  // namespace verbete
