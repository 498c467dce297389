#include "corpus/markup/html_bounds.h"

#include <algorithm>
#include <unordered_map>

#include "corpus/base/ascii.h"
#include "corpus/markup/html_tags.h"

namespace verbete {
namespace {

constexpr int kMostOpen = 100;
/// These are empty, or end one another.
constexpr std::string_view kNeverNested =
    "p br a li td tr dd dt th img hr meta link input wbr option col area source tbody thead html "
    "body head rt rp";

/// A script is kept if it has a comment, which changes where it ends.
bool is_never_read(std::string_view name, std::string_view content) {
  return name == "style" || name == "noscript" || (name == "script" && !contains(content, "<!--"));
}

}  // namespace

std::string bound_html(std::string_view html) {
  std::string bounded;
  bounded.reserve(html.size());
  std::unordered_map<std::string, int> open;
  bool svg_is_closed = true;
  std::size_t copied = 0;
  const auto leave_out = [&](std::size_t from, std::size_t to) {
    bounded += html.substr(copied, from - copied), copied = to;
  };
  for (auto tag = find_tag(html, 0); tag; tag = find_tag(html, tag->resume)) {
    auto& [name, closes, begin, end, resume] = *tag;
    if (is_one_of(name, kNeverNested)) continue;
    if (resume > end) {
      if (is_never_read(name, html.substr(end, resume - end))) leave_out(end, resume);
    } else if (is_one_of(name, "svg math isindex")) {
      if (name == "svg" && !closes && svg_is_closed && !html.substr(0, end).ends_with("/>")) {
        const std::size_t close = find_end_tag(html, end, name);
        svg_is_closed = close < html.size();
        if (svg_is_closed) resume = close;
      }
      leave_out(begin, resume);
    } else if (int& count = open[name]; closes) {
      count = std::max(count - 1, 0);
    } else if (count < kMostOpen) {
      ++count;
    } else {
      leave_out(begin, begin);
      bounded += "</" + name + ">";
    }
  }
  return bounded.append(html.substr(copied));
}

}  // namespace verbete
