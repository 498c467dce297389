// md4c reads CommonMark. What the generators of sites add to that is rewritten first.

#include <md4c-html.h>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/decode/clean.h"
#include "corpus/decode/metadata.h"
#include "corpus/formats/format.h"
#include "corpus/markup/front_matter.h"
#include "corpus/markup/html_text.h"
#include "corpus/structure/divisions.h"

namespace verbete {
namespace {

constexpr std::size_t kLongestBraces = 400;

/// The size of the attributes (`{#id .wide}`, `{:.poem}`) or the tag of Liquid or Hugo that `rest`
/// begins with, or 0.
std::size_t braces_size(std::string_view rest) {
  rest = rest.substr(0, kLongestBraces);
  const bool is_attributes =
      rest.starts_with("{:") ||
      (rest.size() > 2 && contains("#.", rest.substr(1, 1)) && is_ascii_letter(rest[2])) ||
      rest.starts_with("{-}") || rest.starts_with("{ #") || rest.starts_with("{ .");
  const std::string_view closer = rest.starts_with("{%")   ? "%}"
                                  : rest.starts_with("{{") ? "}}"
                                  : is_attributes          ? "}"
                                                           : "";
  const std::size_t end = closer.empty() ? std::string_view::npos : rest.find(closer, 2);
  return end == std::string_view::npos ? 0 : end + closer.size();
}

/// The size of the footnote's label that `rest` begins with, or 0.
std::size_t note_label_size(std::string_view rest) {
  const std::size_t end =
      rest.starts_with("[^") ? rest.substr(0, 40).find_first_of("] ") : std::string_view::npos;
  return end != std::string_view::npos && rest[end] == ']' ? end + 1 : 0;
}

void append_line(std::string_view line, std::string& out) {
  for (std::size_t at = 0; at < line.size();) {
    const std::string_view rest = line.substr(at);
    std::size_t dropped = rest[0] == '{'   ? braces_size(rest)
                          : rest[0] == '[' ? note_label_size(rest)
                                           : 0;
    if (const std::size_t id = rest.substr(0, dropped).find('#');
        id < 4 && rest[0] == '{' && line.starts_with('#')) {
      out += "<a id=\"" +
             std::string(rest.substr(id + 1, rest.find_first_of(" }\"<", id) - id - 1)) + "\"></a>";
    }
    if (dropped == 0) {
      dropped = rest[0] == '`' ? std::min(rest.find('`', 1), rest.size() - 1) + 1
                               : std::min(rest.find_first_of("{[`", 1), rest.size());
      out += rest.substr(0, dropped);
    }
    at += dropped;
  }
  out += '\n';
}

std::string to_commonmark(std::string_view text) {
  std::string out;
  bool in_code = false;
  bool in_note = false;
  bool after_blank = true;
  for (std::string_view line : split(text, '\n')) {
    if (line.starts_with("```") || line.starts_with("~~~")) in_code = !in_code;
    const std::size_t label = in_code ? 0 : note_label_size(line);
    const bool opens_note = label > 0 && line.substr(label).starts_with(':');
    const bool is_blank = trim(line).empty();
    if (in_note && (opens_note || (after_blank && !is_blank && !is_ascii_space(line[0]))))
      out += "\n</div>\n\n", in_note = false;
    if (opens_note) out += "\n<div class=\"footnote\">\n\n", in_note = true;
    if (in_note) line = trim(line.substr(opens_note ? label + 1 : 0));
    after_blank = is_blank;
    if (in_code) {
      out.append(line).push_back('\n');
    } else if (!line.starts_with(":::") &&
               (is_blank || braces_size(trim(line)) < trim(line).size())) {
      append_line(line, out);
    }
  }
  return out;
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
  const Decoded decoded = decode(std::move(source.bytes), {.forced = source.encoding});
  const std::string text = clean(decoded.text);
  std::string_view body =
      trim(text).starts_with("---") || trim(text).starts_with("+++") ? trim(text) : text;
  Document front;
  take_front_matter(body, front);
  const MarkupTree tree = MarkupTree::from_html(to_html(to_commonmark(body)));
  TextBuilder builder;
  add_html(tree.root(), builder);
  Document document = std::move(builder).finish();
  front.metadata.merge(document.metadata);
  document.metadata = std::move(front.metadata);
  document.warnings = std::move(front.warnings);
  offer_field(document.metadata, "title", tree.root().find("h1").content());
  record_decoding(decoded, document);
  set_title_apart(document, false);
  return document;
}

}  // namespace verbete
