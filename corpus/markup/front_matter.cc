#include "corpus/markup/front_matter.h"

#include <yaml-cpp/yaml.h>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/metadata.h"

namespace verbete {
namespace {

constexpr std::size_t kMaxFrontMatterBytes = 65536;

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
  return join(items, "; ");
}

void offer_fields(const YAML::Node& fields, Metadata& metadata) {
  std::string date;
  for (const auto& field : fields) {
    std::string name = ascii_lower(value_of(field.first));
    if (name == "date") date = value_of(field.second);
    if (name == "lang") name = "language";
    if (is_one_of(name, "authors translators editors")) name.pop_back();
    if (is_one_of(name, "title author translator editor year language genre"))
      offer_field(metadata, name, value_of(field.second));
  }
  offer_field(metadata, "year", date);
}

/// TOML's strings, numbers, dates and lists on one line are YAML's too, and nothing else is wanted.
void offer_toml_fields(std::string_view toml, Metadata& metadata) {
  YAML::Node fields(YAML::NodeType::Map);
  for (const std::string_view line : split(toml, '\n')) {
    if (trim(line).starts_with('[') && trim(line) != "[params]") break;
    const std::size_t equals = line.find('=');
    try {
      if (equals != std::string_view::npos)
        fields[std::string(trim(line.substr(0, equals)))] =
            YAML::Load(std::string(line.substr(equals + 1)));
    } catch (const YAML::Exception&) {
      continue;  // A value of several lines.
    }
  }
  offer_fields(fields, metadata);
}

}  // namespace

void take_front_matter(std::string_view& text, Document& document) {
  const std::size_t start = text.find('\n');
  const std::string_view fence = trim(text.substr(0, start));
  if (start == std::string_view::npos || (fence != "---" && fence != "+++")) return;
  const std::size_t end = fence == "+++"
                              ? text.find("\n+++", start)
                              : std::min(text.find("\n---", start), text.find("\n...", start));
  if (end > kMaxFrontMatterBytes) return;
  try {
    if (fence == "+++") {
      offer_toml_fields(text.substr(start, end - start), document.metadata);
    } else {
      const YAML::Node fields = YAML::Load(std::string(text.substr(start, end - start)));
      if (!fields.IsMap() && !fields.IsNull()) return;
      offer_fields(fields, document.metadata);
    }
    text.remove_prefix(std::min(text.find('\n', end + 1), text.size()));
  } catch (const YAML::Exception& error) {
    document.warnings.push_back(
        "line " + std::to_string(error.mark.line + 1) +
        ": the front matter is not YAML, and was read as text: " + printable(error.msg));
  }
}

}  // namespace verbete
