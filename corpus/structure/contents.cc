#include "corpus/structure/contents.h"

#include <algorithm>
#include <map>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"

namespace verbete {
namespace {

constexpr std::size_t kParagraphsBeforeContents = 40;
constexpr std::size_t kMostEntries = 1000;
constexpr std::size_t kLongestEntry = 120;
/// Between two chapters of a list there may be an entry or two that were not recognised.
constexpr std::size_t kGapInList = 40;

bool names_contents(std::string_view paragraph) {
  return paragraph.size() < 20 &&
         is_one_of(trim(paragraph), "ÍNDICE Índice INDICE SUMÁRIO Sumário CONTENTS Contents");
}

/// The same however a title is cased, wrapped and punctuated.
std::string skeleton(std::string_view title) {
  std::string letters = ascii_lower(title);
  std::erase_if(letters, [](char c) { return !is_ascii_lower(c) && !is_ascii_digit(c); });
  return letters;
}

/// By entry, the paragraphs in capitals that repeat it.
using Entries = std::map<std::string, std::vector<std::size_t>>;

/// Reads entries from `paragraph` on, and moves it to where the book begins by repeating one of the
/// first. Without that, there is no telling the list from the text, and nothing is returned.
Entries read_entries(const Document& document, std::size_t& paragraph) {
  std::vector<std::string> listed;
  for (; paragraph < document.paragraphs.size() && listed.size() < kMostEntries; ++paragraph) {
    if (document.paragraph(paragraph).size() > kLongestEntry) break;
    std::string entry = skeleton(document.paragraph(paragraph));
    if (std::find(listed.begin(), listed.end(), entry) - listed.begin() <
        std::min<std::ptrdiff_t>(3, std::ssize(listed))) {
      Entries entries;
      for (std::string& each : listed) entries.try_emplace(std::move(each));
      return entries;
    }
    if (!entry.empty()) listed.push_back(std::move(entry));
  }
  return {};
}

void add_listed_titles(Document& document, std::size_t contents) {
  std::size_t body = contents + 1;
  Entries entries = read_entries(document, body);
  if (entries.empty()) return;
  for (std::size_t i = body; i < document.paragraphs.size(); ++i) {
    const std::string_view text = document.paragraph(i);
    if (text.size() > kLongestEntry || std::any_of(text.begin(), text.end(), is_ascii_lower))
      continue;
    if (const auto entry = entries.find(skeleton(text)); entry != entries.end())
      entry->second.push_back(i);
  }

  std::vector<Section>& sections = document.sections;
  std::erase_if(sections, [&](const Section& section) {
    return section.start > document.paragraphs[contents] &&
           section.start < document.paragraphs[body];
  });
  for (const auto& [entry, places] : entries) {
    if (places.empty() || places.size() > 2) continue;  // A speaker's name comes again and again.
    Section found{single_line(document.paragraph(places[0])), document.paragraphs[places[0]]};
    const auto after =
        std::partition_point(sections.begin(), sections.end(),
                             [&](const Section& section) { return section.start <= found.start; });
    const bool known = after != sections.begin() &&
                       after[-1].start >= document.paragraphs[places[0] - 1] &&
                       after[-1].title.ends_with(found.title);
    if (!known) sections.insert(after, std::move(found));
  }
}

void drop_listed_chapters(Document& document) {
  const std::vector<ByteOffset>& starts = document.paragraphs;
  std::vector<Section> all = std::exchange(document.sections, {});
  bool in_list = false;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const std::size_t paragraph =
        std::lower_bound(starts.begin(), starts.end(), all[i].start) - starts.begin();
    in_list = (in_list || (paragraph > 0 && names_contents(document.paragraph(paragraph - 1)))) &&
              i + 1 < all.size() &&
              all[i + 1].start - all[i].start <= all[i].title.size() + kGapInList &&
              ascii_lower(all[i].title.substr(0, 3)) == ascii_lower(all[i + 1].title.substr(0, 3));
    if (!in_list) document.sections.push_back(std::move(all[i]));
  }
}

}  // namespace

void apply_table_of_contents(Document& document) {
  for (std::size_t i = 0; i < std::min(document.paragraphs.size(), kParagraphsBeforeContents);
       ++i) {
    if (!names_contents(document.paragraph(i))) continue;
    add_listed_titles(document, i);
    break;
  }
  drop_listed_chapters(document);
}

}  // namespace verbete
