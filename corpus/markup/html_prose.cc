#include "corpus/markup/html_prose.h"

#include <algorithm>
#include <charconv>
#include <utility>

namespace verbete {
namespace {

constexpr std::string_view kTicket = "\U0010FFFD";  // For private use. The run's number follows.
constexpr std::size_t kShortestRun = 32;

/// The parser would leave it as it is.
bool is_plain_prose(char byte) {
  return static_cast<unsigned char>(byte) >= ' ' ? byte != '&' && byte != '>' : byte == '\n';
}

}  // namespace

void ProseAside::append_with_tickets(std::string_view text, std::string& html) {
  while (!text.empty()) {
    // A run starts after a word, so that it cuts no entity, and the parser sees what comes first.
    const std::size_t start = std::min(text.find(' ', text.find_first_not_of(' ')), text.size());
    const std::string_view run(text.begin() + start,
                               std::find_if_not(text.begin() + start, text.end(), is_plain_prose));
    html += text.substr(0, start);
    if (run.size() < kShortestRun || run.find_first_not_of(" \n") == std::string_view::npos) {
      html += run;
    } else {
      html.append(" ").append(kTicket).append(std::to_string(runs_.size())).append(".");
      runs_.push_back(run.substr(1));
    }
    text.remove_prefix(start + run.size());
  }
}

std::string ProseAside::redeem(std::string_view text) {
  std::string whole;
  for (auto at = text.find(kTicket); at != std::string_view::npos; at = text.find(kTicket)) {
    const std::string_view rest = text.substr(at + kTicket.size());
    std::size_t number = runs_.size();
    const std::size_t digits =
        std::from_chars(rest.data(), rest.data() + rest.size(), number).ptr - rest.data();
    const bool is_ours = number < runs_.size() && rest.substr(digits).starts_with('.');
    whole.append(text.substr(0, at)).append(is_ours ? std::exchange(runs_[number], {}) : kTicket);
    text = rest.substr(is_ours ? digits + 1 : 0);
  }
  return whole.append(text);
}

}  // namespace verbete
