#include "corpus/markup/html_text.h"

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"

namespace verbete {
namespace {

constexpr std::string_view kUnread =
    "title script style nav template noscript svg select button textarea iframe object rt rp";
constexpr std::string_view kBlocks =
    "p div section article main header footer aside blockquote address figure figcaption ul ol li "
    "dl dt dd table caption tr pre hr center form fieldset legend details summary hgroup body";

bool has_word(const std::string& list, std::string_view words) {
  if (list.empty()) return false;
  const std::vector<std::string_view> parts = split(list, ' ');
  return std::any_of(parts.begin(), parts.end(), [&](auto part) { return is_one_of(part, words); });
}

/// A number or a sign, raised, that links to a place in the book.
bool is_note_mark(Node element) {
  const bool is_link = element.name() == "a";
  if (!is_link && element.name() != "sup") return false;
  const Node link = is_link ? element : element.child("a");
  if (!contains(link.attribute("href"), "#") || (is_link && !link.child("sup"))) return false;
  const std::string mark = single_line(element.content());
  return mark.size() <= 8 && std::count_if(mark.begin(), mark.end(), is_ascii_letter) <= 1;
}

/// Page numbers and note marks are left out because they sit inside sentences, even words.
bool is_unread(Node element) {
  return is_one_of(element.name(), kUnread) || is_note_mark(element) ||
         has_word(element.attribute("role"), "navigation doc-toc doc-pagebreak doc-noteref") ||
         has_word(element.attribute("type"), "toc pagebreak noteref") ||
         has_word(element.attribute("class"),
                  "pagenum pageno fnanchor footnote-ref x-ebookmaker-pageno");
}

void add_node(Node node, bool preformatted, TextBuilder& builder) {
  const std::string_view name = node.name();
  if (name.empty()) {
    return preformatted ? builder.add_preformatted(node.text()) : builder.add(node.text());
  }
  if (is_unread(node)) return;
  if (name == "br") return builder.end_line();
  // Gutenberg sets a chapter's first letter as a picture.
  if (name == "img" && node.attribute("alt").size() == 1) return builder.add(node.attribute("alt"));

  const bool heading = is_one_of(name, "h1 h2 h3 h4 h5 h6");
  const bool verse = has_word(node.attribute("class"), "verse line") && name != "p" &&
                     !node.find("br") && !node.find("p");
  const auto mark_edge = [&] {
    if (verse && name == "div") return builder.end_line();
    if (is_one_of(name, kBlocks)) return builder.end_paragraph();
    if (name == "td" || name == "th") builder.add(" ");
  };
  heading ? builder.begin_heading() : mark_edge();
  for (Node child = node.first_child(); child; child = child.next()) {
    add_node(child, preformatted || name == "pre", builder);
  }
  heading ? builder.end_heading() : mark_edge();
}

}  // namespace

void add_html(Node node, TextBuilder& builder) {
  // The parser may split a page into several roots.
  for (; node; node = node.next()) add_node(node, false, builder);
  builder.end_paragraph();
}

}  // namespace verbete
