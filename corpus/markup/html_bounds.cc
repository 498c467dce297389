#include "corpus/markup/html_bounds.h"

#include <algorithm>
#include <unordered_map>
#include <utility>
#include "corpus/base/ascii.h"

namespace verbete {
namespace {

constexpr int kMostOpen = 100;
/// These are empty, or end one another.
constexpr std::string_view kNeverNested =
    "p br a li td tr dd dt th img hr meta link input wbr option col area source tbody thead html "
    "body head rt rp";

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

/// Where the next end tag of that name starts, or the end of the page.
std::size_t find_end_tag(std::string_view html, std::size_t at, std::string_view name) {
  for (at = html.find("</", at); at != std::string_view::npos; at = html.find("</", at + 2)) {
    if (ascii_lower(html.substr(at + 2, name.size())) == name) return at;
  }
  return html.size();
}

}  // namespace

std::string bound_html(std::string_view html, ProseAside& prose) {
  std::string bounded;
  bounded.reserve(html.size());
  std::unordered_map<std::string, int> open;
  bool svg_is_closed = true;
  bool follows_tag = false;
  std::size_t copied = 0;
  const auto leave_out = [&](std::size_t from, std::size_t to) {
    bounded += html.substr(copied, from - copied), copied = to;
  };
  for (std::size_t at = html.find('<'), end = 0; at != std::string_view::npos;
       at = html.find('<', end)) {
    if (std::exchange(follows_tag, false)) {
      leave_out(end, at);
      prose.append_with_tickets(html.substr(end, at - end), bounded);
    }
    end = at + 1;
    if (html.substr(at).starts_with("<!--")) end = std::min(html.find("-->", at + 2), html.size());
    const bool closes = html.substr(at).starts_with("</");
    const std::string_view rest = html.substr(at + 1 + closes, 32);
    if (rest.empty() || !is_ascii_letter(rest[0])) continue;
    const std::string name = ascii_lower(rest.substr(0, rest.find_first_of(" \t\r\n\f/>")));
    end = end_of_tag(html, at);
    follows_tag = true;
    if (is_one_of(name, kNeverNested)) continue;

    if (!closes && is_one_of(name, "script style noscript title textarea xmp")) {
      const std::size_t close = find_end_tag(html, end, name);
      // A comment in a script changes where it ends.
      const bool is_unread = name == "style" || name == "noscript" ||
                             (name == "script" && !contains(html.substr(end, close - end), "<!--"));
      if (is_unread) leave_out(end, close);
      end = close;
    } else if (is_one_of(name, "svg math isindex")) {
      if (name == "svg" && !closes && svg_is_closed && !html.substr(0, end).ends_with("/>")) {
        const std::size_t close = find_end_tag(html, end, name);
        svg_is_closed = close < html.size();
        if (svg_is_closed) end = close;
      }
      leave_out(at, end);
    } else if (int& count = open[name]; closes) {
      count = std::max(count - 1, 0);
    } else if (count < kMostOpen) {
      ++count;
    } else {
      leave_out(at, at);
      bounded += "</" + name + ">";
    }
  }
  return bounded.append(html.substr(copied));
}

}  // namespace verbete
