#include "corpus/shelf/listing_pages.h"

#include <unordered_map>

#include "corpus/base/letters.h"

namespace verbete {
namespace {

constexpr std::size_t kOpeningBytes = 24;
constexpr std::size_t kLongestEntry = 200;
constexpr std::size_t kFewestEntries = 2;
/// A list also has its own heading, and dates.
constexpr double kBorrowedShare = 0.6;

std::string opening_words(std::string_view line) {
  return bare_words(line.substr(0, character_start(line, 2 * kOpeningBytes)))
      .substr(0, kOpeningBytes);
}

}  // namespace

std::vector<std::string> find_listing_pages(std::span<const Document> pages) {
  std::unordered_map<std::string, const Document*> titled;
  std::unordered_map<std::string, std::size_t> openings;
  for (const Document& page : pages) {
    titled.emplace(bare_words(page.title), &page);
    for (const std::string_view line : split(page.text, '\n')) ++openings[opening_words(line)];
  }
  // A date may stand before or after the title.
  const auto names_another = [&](const Document& page, const std::string& words) {
    for (std::size_t at = 0; at <= words.size() && words.size() <= kLongestEntry; ++at) {
      if (at < words.size() && words[at] != ' ') continue;
      for (const std::string& part :
           {words.substr(0, at), words.substr(std::min(at + 1, words.size()))}) {
        const auto found = titled.find(part);
        if (found != titled.end() && found->second != &page && 4 * part.size() >= words.size())
          return true;
      }
    }
    return false;
  };
  std::vector<std::string> lists;
  for (const Document& page : pages) {
    std::size_t entries = 0;
    std::size_t borrowed = 0;
    for (const std::string_view line : split(page.text, '\n')) {
      const bool is_entry = !line.empty() && line.size() <= 2 * kLongestEntry &&
                            names_another(page, bare_words(line));
      entries += is_entry ? 1 : 0;
      if (is_entry || openings[opening_words(line)] > 1) borrowed += line.size() + 1;
    }
    if (entries >= kFewestEntries &&
        static_cast<double>(borrowed) >= kBorrowedShare * static_cast<double>(page.text.size()))
      lists.push_back(page.id);
  }
  return lists;
}

}  // namespace verbete
