#include "corpus/markup/site_page.h"

#include <algorithm>
#include <vector>

#include "corpus/base/ascii.h"
#include "corpus/markup/html_text.h"

namespace verbete {
namespace {

/// The outermost elements that pass `test`.
void collect_outermost(Node node, bool (*test)(Node), std::vector<Node>& found) {
  if (node.name().empty() || node.has_attribute("data-pagefind-ignore")) return;
  if (test(node)) return found.push_back(node);
  for (Node child = node.first_child(); child; child = child.next())
    collect_outermost(child, test, found);
}

std::vector<Node> find_outermost(Node root, bool (*test)(Node)) {
  std::vector<Node> found;
  collect_outermost(root, test, found);
  return found;
}

bool is_frame(Node element) {
  constexpr std::string_view kNames =
      "header footer sidebar masthead site-header site-footer navbar";
  return is_one_of(element.name(), "header footer aside") ||
         has_word(element.attribute("role"), "banner contentinfo complementary search") ||
         (element.name() == "div" && (has_word(element.attribute("id"), kNames) ||
                                      has_word(element.attribute("class"), kNames)));
}

/// As in ARIA, a header or a footer inside an article or a section is that part's own.
std::vector<Node> find_frame(Node root) {
  std::vector<Node> parts = find_outermost(root, [](Node element) {
    return is_frame(element) || is_one_of(element.name(), "article section");
  });
  std::erase_if(parts, [](Node element) { return !is_frame(element); });
  root.for_each("aside", [&](Node aside) { parts.push_back(aside); });
  std::erase_if(parts, [](Node element) {
    return contains(element.attribute("role") + element.attribute("class"), "footnote");
  });
  return parts;
}

}  // namespace

void add_main_content(Node root, TextBuilder& builder) {
  std::vector<Node> content = find_outermost(
      root, [](Node element) { return element.has_attribute("data-pagefind-body"); });
  if (content.empty()) {
    content = find_outermost(root, [](Node element) {
      return element.name() == "main" || has_word(element.attribute("role"), "main");
    });
  }
  const std::vector<Node> frame = content.empty() ? find_frame(root) : std::vector<Node>();
  if (content.empty()) content.push_back(root);
  const auto skips = [&](Node element) {
    return element.has_attribute("data-pagefind-ignore") ||
           (is_frame(element) && std::find(frame.begin(), frame.end(), element) != frame.end());
  };
  for (const Node part : content) add_html(part, builder, {.skips = skips});
}

bool declines_indexing(Node root) {
  bool declines = false;
  root.for_each("meta", [&](Node meta) {
    std::string content = ascii_lower(meta.attribute("content"));
    const bool redirects =
        ascii_lower(meta.attribute("http-equiv")) == "refresh" && contains(content, "url");
    std::replace(content.begin(), content.end(), ',', ' ');
    declines =
        declines || redirects ||
        (ascii_lower(meta.attribute("name")) == "robots" && has_word(content, "noindex none"));
  });
  return declines;
}

std::string declared_address(Node root) {
  std::string address;
  root.for_each("link", [&](Node link) {
    if (address.empty() && has_word(ascii_lower(link.attribute("rel")), "canonical"))
      address = link.attribute("href");
  });
  return address.empty() ? meta_content(root, "og:url") : address;
}

std::string meta_content(Node root, std::string_view name) {
  std::string content;
  root.for_each("meta", [&](Node meta) {
    if (content.empty() && (meta.attribute("property") == name || meta.attribute("name") == name))
      content = meta.attribute("content");
  });
  return content;
}

}  // namespace verbete
