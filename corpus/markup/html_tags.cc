#include "corpus/markup/html_tags.h"

#include <algorithm>

#include "corpus/base/ascii.h"

namespace verbete {
namespace {

constexpr std::string_view kHoldNoMarkup = "script style noscript title textarea xmp";

/// Where the tag that starts at `at` ends.
std::size_t end_of_tag(std::string_view html, std::size_t at) {
  for (; at < html.size() && html[at] != '>'; ++at) {
    if (html[at] != '=') continue;
    while (at + 1 < html.size() && is_ascii_space(html[at + 1])) ++at;
    if (at + 1 < html.size() && (html[at + 1] == '"' || html[at + 1] == '\''))
      at = std::min(html.find(html[at + 1], at + 2), html.size() - 1);
  }
  return std::min(at + 1, html.size());
}

}  // namespace

std::optional<HtmlTag> find_tag(std::string_view html, std::size_t at) {
  for (at = html.find('<', at); at != std::string_view::npos; at = html.find('<', at + 1)) {
    if (html.substr(at).starts_with("<!--"))
      at = std::min(html.find("-->", at + 2), html.size() - 1);
    const bool closes = html.substr(at).starts_with("</");
    const std::string_view rest = html.substr(at + 1 + closes, 32);
    if (rest.empty() || !is_ascii_letter(rest[0])) continue;
    HtmlTag tag{ascii_lower(rest.substr(0, rest.find_first_of(" \t\r\n\f/>"))), closes, at,
                end_of_tag(html, at)};
    tag.resume = !closes && is_one_of(tag.name, kHoldNoMarkup)
                     ? find_end_tag(html, tag.end, tag.name)
                     : tag.end;
    return tag;
  }
  return std::nullopt;
}

std::size_t find_end_tag(std::string_view html, std::size_t at, std::string_view name) {
  for (at = html.find("</", at); at != std::string_view::npos; at = html.find("</", at + 2)) {
    if (ascii_lower(html.substr(at + 2, name.size())) == name) return at;
  }
  return html.size();
}

}  // namespace verbete
