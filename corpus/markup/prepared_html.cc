#include "corpus/markup/prepared_html.h"

#include <algorithm>
#include <charconv>
#include <unordered_map>

#include "corpus/base/ascii.h"
#include "corpus/markup/html_tags.h"

namespace verbete {
namespace {

constexpr int kMostOpen = 100;
/// These elements are empty, or end one another.
constexpr std::string_view kNeverNested =
    "p br a li td tr dd dt th img hr meta link input wbr option col area source tbody thead html "
    "body head rt rp";

/// A ticket is this character for private use, a run's number and a full stop.
constexpr std::string_view kTicket = "\U0010FFFD";
constexpr std::size_t kShortestRun = 32;

/// A script is kept if it has a comment, which changes where it ends.
bool is_never_read(std::string_view name, std::string_view content) {
  return name == "style" || name == "noscript" || (name == "script" && !contains(content, "<!--"));
}

/// Whether the parser would leave `byte` as it is.
bool is_plain_prose(char byte) {
  return static_cast<unsigned char>(byte) >= ' ' ? byte != '&' && byte != '>' : byte == '\n';
}

}  // namespace

PreparedHtml::PreparedHtml(std::string_view html) {
  rewrite(html, true);
  if (has_false_tickets()) rewrite(html, false);
}

/// Whether the page's own text could give the ticket's character, as it is or by its number.
bool PreparedHtml::has_false_tickets() const {
  std::size_t tickets = 0;
  for (auto at = markup_.find(kTicket); at != std::string::npos; at = markup_.find(kTicket, at + 1))
    ++tickets;
  return tickets > runs_.size() || contains(markup_, "1114109") ||
         contains(ascii_lower(markup_), "10fffd");
}

void PreparedHtml::rewrite(std::string_view html, bool with_tickets) {
  markup_.clear();
  runs_.clear();
  std::unordered_map<std::string, int> open;
  bool svg_is_closed = true;
  std::size_t copied = 0;
  const auto leave_out = [&](std::size_t from, std::size_t to) {
    markup_ += html.substr(copied, from - copied);
    copied = to;
  };
  for (auto tag = find_tag(html, 0); tag; tag = find_tag(html, tag->resume)) {
    auto& [name, closes, begin, end, resume] = *tag;
    if (resume > end) {
      if (is_never_read(name, html.substr(end, resume - end))) leave_out(end, resume);
    } else if (is_one_of(name, "svg math isindex")) {
      if (name == "svg" && !closes && svg_is_closed && !html.substr(0, end).ends_with("/>")) {
        const std::size_t close = find_end_tag(html, end, name);
        svg_is_closed = close < html.size();
        if (svg_is_closed) resume = close;
      }
      leave_out(begin, resume);
    } else if (!is_one_of(name, kNeverNested)) {
      int& count = open[name];
      if (!closes && count == kMostOpen) {
        leave_out(begin, begin);
        markup_ += "</" + name + ">";
      }
      count = std::clamp(count + (closes ? -1 : 1), 0, kMostOpen);
    }
    if (!with_tickets) continue;
    leave_out(resume, std::min(html.find('<', resume), html.size()));
    append_with_tickets(html.substr(resume, copied - resume));
  }
  markup_ += html.substr(copied);
}

void PreparedHtml::append_with_tickets(std::string_view text) {
  while (!text.empty()) {
    // A run starts after a word, so that it cuts no entity, and the parser sees what comes first.
    const std::size_t start = std::min(text.find(' ', text.find_first_not_of(' ')), text.size());
    const std::string_view run(text.begin() + start,
                               std::find_if_not(text.begin() + start, text.end(), is_plain_prose));
    markup_ += text.substr(0, start);
    if (run.size() < kShortestRun || run.find_first_not_of(" \n") == std::string_view::npos) {
      markup_ += run;
    } else {
      markup_.append(" ").append(kTicket).append(std::to_string(runs_.size())).append(".");
      runs_.push_back(run.substr(1));
    }
    text.remove_prefix(start + run.size());
  }
}

std::string PreparedHtml::redeem(std::string_view text) const {
  std::string whole;
  for (std::size_t at = 0; !runs_.empty() && (at = text.find(kTicket)) != std::string_view::npos;) {
    std::size_t number = 0;
    const char* stop = std::from_chars(text.begin() + at + kTicket.size(), text.end(), number).ptr;
    whole.append(text.substr(0, at)).append(runs_.at(number));
    text = {std::min(stop + 1, text.end()), text.end()};
  }
  return whole.append(text);
}

}  // namespace verbete
