#include "corpus/structure/contents.h"

#include <algorithm>
#include <optional>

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

/// A hash that is the same for an entry and for the heading that it stands for. It is odd for a
/// named number, such as `Chapter 1`, and 0 for a line with no words.
std::uint64_t identity_of(std::string_view text) {
  const std::string_view word = letters_at(text, skip_spaces(text, 0));
  if (word.empty() || (!is_ascii_digit(word[0]) && !names_a_division(word)))
    return spelling_key(without_note_mark(without_page_number(text)));
  const Caption caption = read_caption(trim(text));
  if (caption.is_named) return spelling_key(caption.look + std::to_string(caption.number)) + 1;
  std::string words = bare_words(without_note_mark(without_page_number(text)));
  replace_all(words, " de ", "");  // A date may be written with it or without.
  return spelling_key(words);
}

bool may_open_contents(std::string_view text) {
  return is_among(character_at(text, skip_spaces(text, 0)), U"ÍISCTСО");
}

bool is_short(std::string_view text) { return trim(text).size() <= kLongestEntry; }

/// By identity, how many short paragraphs a book has.
using Copies = std::unordered_map<std::uint64_t, int>;

/// A table goes on while its entries stand elsewhere in the book too, and ends where the book
/// begins by repeating one of the first.
std::size_t end_of_table(const Document& document, std::size_t heading, const Copies& copies) {
  const auto is_known = [&](std::string_view line) {
    return is_short(line) &&
           (copies.contains(identity_of(line)) || read_caption(line).is_numbered());
  };
  std::vector<std::uint64_t> opening;
  std::size_t end = heading + 1;
  const std::size_t last = std::min(document.paragraphs.size(), heading + kMostEntries);
  for (std::size_t i = end; i < last && i < end + kMostUnknownEntries; ++i) {
    const std::string_view text = document.paragraph(i);
    const std::vector<std::string_view> lines = entries_in(text);
    const std::uint64_t whole = is_short(text) ? identity_of(text) : 0;
    const std::uint64_t first = identity_of(lines[0]);
    const auto repeated = std::ranges::find_if(opening, [&](std::uint64_t entry) {
      return entry == whole || (lines.size() < 3 && entry == first);
    });
    if (repeated != opening.end() && (repeated == opening.begin() || *repeated % 2 == 0)) break;

    const bool is_entry = copies.contains(whole) && copies.at(whole) > 1;
    const std::size_t known = is_entry ? 0 : std::ranges::count_if(lines, is_known);
    const bool is_list = (known > 1 && known * 3 >= lines.size()) ||
                         (i == heading + 1 && !is_short(text) && is_in_capitals(text));
    if (!is_entry && !is_list && !is_short(text)) break;
    if (is_entry || is_list) end = i + 1;
    const std::uint64_t entry =
        (is_entry && whole % 2 == 0) || !copies.contains(first) ? whole : first;
    if (opening.size() < 3 && end > i && entry != 0) opening.push_back(entry);
  }
  return end;
}

Copies count_copies(const Document& document) {
  Copies copies(document.paragraphs.size());
  for (std::size_t i = 0; i < document.paragraphs.size(); ++i) {
    const std::string_view text = trim(document.paragraph(i));
    if (is_short(text) && !text.ends_with(',') && !text.starts_with("—"))
      ++copies[identity_of(text)];
  }
  copies.erase(0);
  return copies;
}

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
  std::optional<Copies> copies;
  for (std::size_t i = 0; i < document.paragraphs.size(); ++i) {
    const std::string_view text = document.paragraph(i);
    if (!may_open_contents(text)) continue;
    const std::string_view heading = text.substr(0, text.substr(0, 64).find('\n'));
    if (!names_contents(heading)) continue;
    if (!copies) copies = count_copies(document);
    const bool holds_entries = trim(text).size() > trim(heading).size();
    const std::size_t end = holds_entries ? i + 1 : end_of_table(document, i, *copies);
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
  if (heading.size() > 24 || !may_open_contents(heading)) return false;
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
