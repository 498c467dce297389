#include "server/cli/access_log.h"

#include <unistd.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <memory>

#include "corpus/base/input_error.h"
#include "corpus/base/letters.h"
#include "server/api/route.h"

namespace verbete {
namespace {

constexpr int kLongestLogLine = 16'384;
constexpr std::size_t kLongestSearch = 300;
constexpr std::size_t kMostSearches = 200'000;
/// A search is finished once so many others, or so many seconds, have gone by.
constexpr std::size_t kMostRecent = 128;
constexpr int kSecondsOfTyping = 30;
constexpr int kSecondsInADay = 86'400;

/// The first time of day in the line, as in `[25/Dec/2026:14:03:59` or `2026-12-25T14:03:59`.
int second_in(std::string_view line) {
  for (std::size_t at = line.find(':'); at < line.size(); at = line.find(':', at + 1)) {
    if (at < 3 || is_ascii_digit(line[at - 3]) || line.substr(at).size() < 6 || line[at + 3] != ':')
      continue;
    const std::array parts{line.substr(at - 2, 2), line.substr(at + 1, 2), line.substr(at + 4, 2)};
    if (std::ranges::all_of(parts, all_digits))
      return static_cast<int>((leading_number(parts[0]) * 60 + leading_number(parts[1])) * 60 +
                              leading_number(parts[2]));
  }
  return 0;
}

/// The query of a search's first page, or nothing.
std::string query_in(std::string target) {
  // Both logs write an odd byte as `\xNN`.
  replace_all(target, "\\x", "%");
  try {
    const Target parts = split_target(target);
    if (!parts.path.ends_with("/v1/find")) return "";
    const Arguments arguments(route_at("/v1/find")->parameters, parts.path, parts.query, true);
    const bool is_first_page = arguments.number("offset") == 0 && arguments.text("limit") != "0";
    return is_first_page && arguments.text("q").size() <= kLongestSearch
               ? single_line(arguments.text("q"))
               : "";
  } catch (const std::runtime_error&) {
    return "";  // The server refused it too.
  }
}

}  // namespace

void SearchCounter::read(const std::string& path) {
  const std::unique_ptr<gzFile_s, int (*)(gzFile)> file(
      path == "-" ? gzdopen(dup(STDIN_FILENO), "rb") : gzopen(path.c_str(), "rb"), gzclose);
  if (!file) throw InputError("cannot read " + printable(path) + ": " + std::strerror(errno));
  std::array<char, kLongestLogLine> line{};
  while (gzgets(file.get(), line.data(), kLongestLogLine) != nullptr) add_line(line.data());
  int status = Z_OK;
  const std::string cause = gzerror(file.get(), &status);
  if (status != Z_OK) throw InputError("cannot read all of " + printable(cause));
}

void SearchCounter::add_line(std::string_view line) {
  const std::size_t method = line.find("GET ");
  if (method == std::string_view::npos || method == 0) return;
  const std::string_view target = line.substr(method + 4, line.find(' ', method + 4) - method - 4);
  std::string query = contains(target, "/v1/find?") ? query_in(std::string(target)) : "";
  if (query.empty()) return;
  // nginx begins the line with the address, and Verbete writes it before the method.
  const std::string_view before = trim(line.substr(0, method));
  const std::string_view address = before.ends_with('"') ? before.substr(0, before.find(' '))
                                                         : before.substr(before.rfind(' ') + 1);
  add({std::hash<std::string_view>()(address), second_in(before), std::move(query)});
}

void SearchCounter::add(Recent search) {
  for (auto other = recent_.rbegin(); other != recent_.rend(); ++other) {
    if (other->visitor != search.visitor ||
        (search.second - other->second + kSecondsInADay) % kSecondsInADay > kSecondsOfTyping)
      continue;
    if (search.query == other->query) break;
    // She has erased some of it, or has typed on.
    if (other->query.starts_with(search.query)) return;
    if (!search.query.starts_with(other->query)) continue;
    recent_.erase(std::next(other).base());
    break;
  }
  recent_.push_back(std::move(search));
  if (recent_.size() <= kMostRecent) return;
  count(recent_.front());
  recent_.pop_front();
}

void SearchCounter::count(const Recent& search) {
  ++times_[search.query];
  if (times_.size() < kMostSearches) return;
  for (std::uint64_t fewest = 1; times_.size() > kMostSearches / 2; ++fewest)
    std::erase_if(times_, [&](const auto& each) { return each.second <= fewest; });
}

std::vector<SearchCounter::Search> SearchCounter::take() && {
  for (const Recent& search : recent_) count(search);
  std::vector<Search> searches;
  searches.reserve(times_.size());
  for (const auto& [query, times] : times_) searches.push_back({query, times});
  std::ranges::sort(searches, [](const Search& a, const Search& b) {
    return std::tie(b.times, a.query) < std::tie(a.times, b.query);
  });
  return searches;
}

}  // namespace verbete
