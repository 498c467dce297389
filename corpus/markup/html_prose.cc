#include "corpus/markup/html_prose.h"

#include <algorithm>
#include <charconv>
#include <utility>

#include "corpus/markup/html_tags.h"

namespace verbete {
namespace {

constexpr std::size_t kShortestRun = 32;

/// The parser would leave it as it is.
bool is_plain_prose(char byte) {
  return static_cast<unsigned char>(byte) >= ' ' ? byte != '&' && byte != '>' : byte == '\n';
}

}  // namespace

// The page's own hash keeps its text from being taken for a ticket.
ProseAside::ProseAside(std::string_view html)
    : ticket_("\U0010FFFD" + std::to_string(std::hash<std::string_view>()(html) % 10'000) + "-") {
  std::size_t copied = 0;
  for (auto tag = find_tag(html, 0); tag; tag = find_tag(html, copied)) {
    with_tickets_ += html.substr(copied, tag->resume - copied);
    copied = std::min(html.find('<', tag->resume), html.size());
    append_between_tags(html.substr(tag->resume, copied - tag->resume));
  }
  with_tickets_ += html.substr(copied);
}

void ProseAside::append_between_tags(std::string_view text) {
  while (!text.empty()) {
    // A run starts after a word, so that it cuts no entity, and the parser sees what comes first.
    const std::size_t start = std::min(text.find(' ', text.find_first_not_of(' ')), text.size());
    const std::string_view run(text.begin() + start,
                               std::find_if_not(text.begin() + start, text.end(), is_plain_prose));
    with_tickets_ += text.substr(0, start);
    if (run.size() < kShortestRun || run.find_first_not_of(" \n") == std::string_view::npos) {
      with_tickets_ += run;
    } else {
      with_tickets_.append(" ").append(ticket_).append(std::to_string(runs_.size())).append(".");
      runs_.push_back(run.substr(1));
    }
    text.remove_prefix(start + run.size());
  }
}

std::string ProseAside::redeem(std::string_view text) {
  std::string whole;
  for (auto at = text.find(ticket_); at != std::string_view::npos; at = text.find(ticket_)) {
    const std::string_view rest = text.substr(at + ticket_.size());
    std::size_t number = runs_.size();
    const std::size_t digits =
        std::from_chars(rest.data(), rest.data() + rest.size(), number).ptr - rest.data();
    const bool is_ours = number < runs_.size() && rest.substr(digits).starts_with('.');
    whole.append(text.substr(0, at))
        .append(is_ours ? std::exchange(runs_[number], {}) : std::string_view(ticket_));
    text = rest.substr(is_ours ? digits + 1 : 0);
  }
  return whole.append(text);
}

}  // namespace verbete
