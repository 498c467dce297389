#include <md4c-html.h>
#include <yaml-cpp/yaml.h>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/clean.h"
#include "corpus/decode/metadata.h"
#include "corpus/formats/format.h"
#include "corpus/markup/html_text.h"

namespace verbete {
namespace {

constexpr std::size_t kMaxFrontMatterBytes = 65536;

std::string value_of(const YAML::Node& node) {
  // yaml-cpp gives some escapes, such as \_, as bytes of Latin-1.
  if (node.IsScalar()) return to_clean_text(node.Scalar());
  std::vector<std::string> items;
  if (node.IsSequence()) {
    for (const YAML::Node& item : node) {
      if (item.IsScalar()) items.push_back(value_of(item));
    }
  }
  return join(items, "; ");
}

/// Takes YAML front matter off `text`. A rule and a paragraph at the top are not front matter.
void take_front_matter(std::string_view& text, Document& document) {
  const std::size_t start = text.find('\n');
  if (start == std::string_view::npos || trim(text.substr(0, start)) != "---") return;
  const std::size_t end = std::min(text.find("\n---", start), text.find("\n...", start));
  if (end > kMaxFrontMatterBytes) return;
  try {
    const YAML::Node fields = YAML::Load(std::string(text.substr(start, end - start)));
    if (!fields.IsMap() && !fields.IsNull()) return;
    for (const auto& field : fields) {
      std::string name = ascii_lower(value_of(field.first));
      if (name == "date") name = "year";
      if (name == "lang") name = "language";
      if (name == "authors") name = "author";
      if (is_one_of(name, "title author year language genre")) {
        offer_field(document.metadata, name, value_of(field.second));
      }
    }
    text.remove_prefix(std::min(text.find('\n', end + 1), text.size()));
  } catch (const YAML::Exception& error) {
    document.warnings.push_back(
        "line " + std::to_string(error.mark.line + 1) +
        ": the front matter is not YAML, and was read as text: " + printable(error.msg));
  }
}

/// Jekyll's attribute lines, such as `{:.poetry}`, are markup that md4c does not know.
std::string without_attribute_lines(std::string_view text) {
  std::vector<std::string_view> lines = split(text, '\n');
  std::erase_if(lines, [](std::string_view line) {
    return trim(line).starts_with("{:") && trim(line).ends_with('}');
  });
  return join(lines, "\n");
}

/// Nor does it know footnotes. Without their labels, notes are paragraphs and split no sentence.
std::string without_note_labels(std::string_view text) {
  std::string kept;
  for (auto at = text.find("[^"); at != std::string_view::npos; at = text.find("[^")) {
    const std::size_t size = text.substr(at, 40).find_first_of("] \n");
    const bool is_label = size != std::string_view::npos && text[at + size] == ']';
    kept += text.substr(0, is_label ? at : at + 2);
    text.remove_prefix(at + (is_label ? size + 1 : 2));
    if (is_label && kept.ends_with('\n') && text.starts_with(':')) {
      kept += '\n';
      text.remove_prefix(1);
    }
  }
  return kept.append(text);
}

std::string to_html(const std::string& markdown) {
  std::string html = "<body>";
  const auto append = [](const MD_CHAR* text, MD_SIZE size, void* out) {
    static_cast<std::string*>(out)->append(text, size);
  };
  if (md_html(markdown.data(), static_cast<MD_SIZE>(markdown.size()), append, &html,
              MD_FLAG_TABLES | MD_FLAG_STRIKETHROUGH, 0) != 0) {
    throw InputError("its Markdown cannot be read");
  }
  return html;
}

}  // namespace

Document read_markdown(Source source) {
  const Decoded decoded = decode(std::move(source.bytes), {.forced = source.forced_encoding});
  const std::string text = clean(decoded.text);
  std::string_view body = trim(text).starts_with("---") ? trim(text) : text;
  Document front;
  take_front_matter(body, front);

  const MarkupTree tree =
      MarkupTree::from_html(to_html(without_note_labels(without_attribute_lines(body))));
  TextBuilder builder;
  add_html(tree.root(), builder);
  Document document = std::move(builder).finish();
  front.metadata.merge(document.metadata);
  document.metadata = std::move(front.metadata);
  document.warnings = std::move(front.warnings);
  offer_field(document.metadata, "title", tree.root().find("h1").content());
  record_decoding(decoded, document);
  return document;
}

}  // namespace verbete
