#include "corpus/structure/contents.h"

#include <algorithm>
#include <optional>
#include <unordered_map>
#include <unordered_set>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/numerals.h"
#include "corpus/base/utf8.h"
#include "corpus/structure/captions.h"

namespace verbete {
namespace {

constexpr std::size_t kMostEntries = 2000;
constexpr std::size_t kLongestEntry = 160;
constexpr std::size_t kMostUnknownEntries = 6;

std::string_view without_page_number(std::string_view line) {
  line = trim(line);
  const std::string_view rest = line.substr(0, line.find_last_not_of("0123456789") + 1);
  const bool set_apart =
      rest.ends_with("  ") || rest.ends_with("..") || rest.ends_with(". ") || rest.ends_with('\t');
  return set_apart && rest.size() > 5 ? rest : line;
}

std::vector<std::string_view> entries_in(std::string_view paragraph) {
  std::vector<std::string_view> lines = split(trim(paragraph), '\n');
  std::transform(lines.begin(), lines.end(), lines.begin(), without_page_number);
  return lines;
}

/// The same for an entry and for the heading that it stands for.
std::string identity_of(std::string_view text) {
  const std::string_view word = letters_at(text, skip_spaces(text, 0));
  const Caption caption = names_a_division(word) || (!word.empty() && is_ascii_digit(word[0]))
                              ? read_caption(trim(text))
                              : Caption();
  if (caption.kind == Caption::Kind::kDate) {
    const std::string words = bare_words(without_note_mark(text));
    std::vector<std::string_view> parts = split(words, ' ');
    std::erase(parts, "de");
    return join(parts, " ");
  }
  if (!caption.is_named) return title_key(without_page_number(text));
  return "#" + caption.look + " " + std::to_string(caption.number);
}

class TableFinder {
 public:
  explicit TableFinder(const Document& document) : document_(document) {
    for (std::size_t i = 0; i < document.paragraphs.size(); ++i) {
      if (is_short(i)) by_opening_.emplace_back(opening_for(document.paragraph(i)), i);
    }
    std::sort(by_opening_.begin(), by_opening_.end());
  }

  /// A table goes on while its entries stand elsewhere in the book too, and ends where the book
  /// begins by repeating one of the first.
  std::size_t end_of_table(std::size_t heading) const {
    std::vector<std::string> opening;
    std::size_t end = heading + 1;
    const std::size_t last = std::min(document_.paragraphs.size(), heading + kMostEntries);
    for (std::size_t i = end; i < last && i < end + kMostUnknownEntries; ++i) {
      const std::string_view text = document_.paragraph(i);
      const std::vector<std::string_view> lines = entries_in(text);
      const std::string whole = is_short(i) ? identity_of(text) : "";
      const std::string first = identity_of(lines[0]);
      const auto repeated =
          std::find_if(opening.begin(), opening.end(), [&](const std::string& entry) {
            return entry == whole || (lines.size() < 3 && entry == first);
          });
      if (repeated != opening.end() && (repeated == opening.begin() || !repeated->starts_with('#')))
        break;

      const bool is_entry = is_short(i) && copies(text) > 1;
      const bool is_list =
          !is_entry &&
          (lists_headings(lines) || (i == heading + 1 && !is_short(i) && is_in_capitals(text)));
      if (!is_entry && !is_list && !is_short(i)) break;
      if (is_entry || is_list) end = i + 1;
      if (opening.size() < 3 && end > i)
        opening.push_back(is_entry && !whole.starts_with('#') ? whole
                          : copies(lines[0]) > 0              ? first
                                                              : whole);
      std::erase(opening, "");
    }
    return end;
  }

 private:
  bool is_short(std::size_t i) const {
    return trim(document_.paragraph(i)).size() <= kLongestEntry;
  }

  static std::uint32_t opening_for(std::string_view text) {
    return is_ascii_digit(static_cast<char>(character_at(text, skip_spaces(text, 0))))
               ? 0
               : opening_of(text, 3);
  }

  /// How many short paragraphs have the identity of `text`. Only those that open as it does are
  /// read.
  int copies(std::string_view text) const {
    const std::uint32_t opening = opening_for(text);
    if (counted_.insert(opening).second) {
      for (auto at =
               std::lower_bound(by_opening_.begin(), by_opening_.end(), std::pair(opening, 0U));
           at != by_opening_.end() && at->first == opening; ++at)
        ++copies_[identity_of(document_.paragraph(at->second))];
    }
    const std::string identity = identity_of(text);
    return identity.empty() ? 0 : copies_[identity];
  }

  bool lists_headings(const std::vector<std::string_view>& lines) const {
    const std::size_t known = std::count_if(lines.begin(), lines.end(), [&](std::string_view line) {
      return line.size() <= kLongestEntry && (copies(line) > 0 || read_caption(line).is_numbered());
    });
    return lines.size() > 1 && known * 3 >= lines.size() && known > 1;
  }

  const Document& document_;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> by_opening_;  // Each short paragraph.
  mutable std::unordered_set<std::uint32_t> counted_;
  mutable std::unordered_map<std::string, int> copies_;
};

void add_titles(std::string_view paragraph, Contents& contents) {
  const std::vector<std::string_view> lines = entries_in(paragraph);
  for (std::size_t first = 0; first < lines.size(); ++first) {
    std::string joined;
    for (std::size_t i = first; i < std::min(lines.size(), first + 4); ++i) {
      joined.append(" ").append(lines[i]);
      ++contents.titles[title_key(joined)];
      // The book may leave out the number that the table gives.
      const std::string_view number = letters_at(joined, 1);
      if (roman_value(number) > 0 || all_digits(number))
        ++contents.titles[title_key(joined.substr(1 + number.size()))];
    }
  }
}

}  // namespace

Contents find_contents(const Document& document) {
  Contents contents;
  std::optional<TableFinder> finder;
  for (std::size_t i = 0; i < document.paragraphs.size(); ++i) {
    const std::string_view text = document.paragraph(i);
    const std::string_view heading = text.substr(0, text.substr(0, 64).find('\n'));
    if (!names_contents(heading)) continue;
    if (!finder) finder.emplace(document);
    const bool holds_entries = trim(text).size() > trim(heading).size();
    const std::size_t end = holds_entries ? i + 1 : finder->end_of_table(i);
    if (holds_entries) add_titles(text.substr(heading.size()), contents);
    for (std::size_t entry = i + 1; entry < end; ++entry)
      add_titles(document.paragraph(entry), contents);
    contents.tables.push_back({i, end});
    i = end - 1;
  }
  contents.titles.erase("");
  for (const auto& title : contents.titles) contents.openings.insert(opening_of(title.first));
  return contents;
}

int Contents::times_listed(std::string_view text) const {
  if (titles.empty() || !openings.contains(opening_of(without_note_mark(text)))) return 0;
  const auto title = titles.find(title_key(text));
  return title == titles.end() ? 0 : title->second;
}

bool names_contents(std::string_view heading) {
  heading = trim(heading);
  if (heading.size() > 24 || !is_among(character_at(heading, 0), U"ÍISCTСО")) return false;
  const std::string words = std::ranges::count(heading, ' ') > 2 ? "" : bare_words(heading);
  return is_one_of(words,
                   "indice sumario contents contenido sommaire inhalt содержание оглавление") ||
         words == "table of contents" || words == "table des matieres";
}

std::string_view without_note_mark(std::string_view title) {
  title = trim(title);
  const std::size_t bracket = title.ends_with(']') ? title.rfind('[') : 0;
  if (bracket > 0 && bracket < title.size() && title.size() - bracket < 6)
    title = title.substr(0, bracket);
  return trim(title.substr(0, title.find_last_not_of('*') + 1));
}

std::string title_key(std::string_view title) { return bare_words(without_note_mark(title)); }

}  // namespace verbete
