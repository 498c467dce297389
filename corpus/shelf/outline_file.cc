#include "corpus/shelf/outline_file.h"

#include <algorithm>
#include <map>
#include <set>
#include <span>
#include <unordered_map>

#include "corpus/base/letters.h"
#include "corpus/structure/contents.h"
#include "corpus/structure/marks.h"
#include "corpus/structure/structure.h"

namespace verbete {
namespace {

constexpr std::size_t kLongestHeadingLine = 500;
constexpr std::uint32_t kDeepestLevel = 100;

/// Where a heading may stand.
struct Spot {
  std::uint32_t line;
  ByteOffset start;
  ByteOffset end;                  ///< It is `start` if the text does not hold the heading.
  const Section* known = nullptr;  ///< The section that the document has there, if any.
};

/// The lines of one document and its own sections, by their words.
class SpotFinder {
 public:
  explicit SpotFinder(const Document& document) : document_(document) {
    for (const std::string_view line : split(document.text, '\n')) {
      const auto start = static_cast<ByteOffset>(offset_in(document.text, line));
      lines_.push_back({words_of(line), start, static_cast<ByteOffset>(start + line.size())});
      const std::string& words = lines_.back().words;
      if (!words.empty())
        by_first_word_[words.substr(0, words.find(' '))].push_back(lines_.size() - 1);
    }
    for (const Section& section : document.sections)
      known_[title_key(section.title)].push_back(&section);
  }

  /// A heading is whole lines. Only if there are none may it open a paragraph, before a stop.
  std::vector<Spot> find(const std::string& title) {
    const std::string words = title_key(title);
    std::vector<Spot> spots;
    for (const Section* section : known_[words]) {
      const Mark* mark = mark_at(document_, section->start);
      const bool is_written = mark != nullptr && mark->voice.role == Role::kHeading;
      const ByteOffset next = section == &document_.sections.back() ? UINT32_MAX : section[1].start;
      spots.push_back(
          {static_cast<std::uint32_t>(last_from(lines_, section->start) - lines_.data() + 1),
           section->start, is_written ? std::min(mark->end, next) : section->start, section});
    }
    const std::vector<std::uint32_t>& firsts = by_first_word_[words.substr(0, words.find(' '))];
    for (const auto end_of : {&SpotFinder::end_of_whole_lines, &SpotFinder::end_of_opening}) {
      for (const std::uint32_t first : firsts) {
        const ByteOffset end = (this->*end_of)(first, words);
        if (end > 0 && std::ranges::count(spots, first + 1, &Spot::line) == 0)
          spots.push_back({first + 1, lines_[first].start, end});
      }
      if (!spots.empty()) break;
    }
    return spots;
  }

 private:
  struct Line {
    std::string words;
    ByteOffset start;
    ByteOffset end;
  };

  static std::string words_of(std::string_view line) {
    return title_key(line.substr(0, character_start(line, kLongestHeadingLine)));
  }

  // These two give 0 if the heading does not begin on that line.
  ByteOffset end_of_whole_lines(std::uint32_t first, std::string_view rest) const {
    for (const Line& line : std::span(lines_).subspan(first)) {
      if (rest == line.words) return line.end;
      if (line.words.empty()) continue;
      if (!rest.starts_with(line.words + ' ')) break;
      rest.remove_prefix(line.words.size() + 1);
    }
    return 0;
  }
  ByteOffset end_of_opening(std::uint32_t first, std::string_view words) const {
    const Line& line = lines_[first];
    const std::string_view text = document_.text.substr(line.start, line.end - line.start);
    for (std::size_t at = 0;
         at < std::min(text.size(), kLongestHeadingLine) && line.words.starts_with(words);) {
      if (is_among(next_character(text, at), U".:—–。") && bare_words(text.substr(0, at)) == words)
        return line.start + at;
    }
    return 0;
  }

  const Document& document_;
  std::vector<Line> lines_;
  std::unordered_map<std::string, std::vector<std::uint32_t>> by_first_word_;
  std::unordered_map<std::string, std::vector<const Section*>> known_;
};

/// A spot for each row, or none. An edit moves all the headings below it alike, so each is sought
/// first where the one above it was moved to. The sure ones are placed first, lest a heading that
/// is gone take the place of its namesake.
std::vector<std::optional<Spot>> place_rows(const Document& document,
                                            std::span<const OutlineRow> rows) {
  SpotFinder finder(document);
  std::map<std::string_view, std::vector<Spot>> spots;
  std::map<std::string_view, std::size_t> uses;
  for (const OutlineRow& row : rows) {
    if (uses[row.title]++ == 0) spots[row.title] = finder.find(row.title);
  }
  std::vector<std::optional<Spot>> placed(rows.size());
  std::set<std::pair<ByteOffset, const Section*>> taken;
  for (const bool must_be_sure : {true, false}) {
    std::int64_t moved = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const auto distance = [&](const Spot& spot) {
        const std::int64_t shift = std::int64_t{spot.line} - rows[i].line;
        return std::tuple(taken.contains({spot.start, spot.known}),
                          std::min(std::abs(shift), std::abs(shift - moved)), shift != moved);
      };
      const std::vector<Spot>& choices = spots[rows[i].title];
      if (!placed[i] && !choices.empty()) {
        const Spot& nearest = *std::ranges::min_element(choices, {}, distance);
        const bool is_sure = std::get<1>(distance(nearest)) == 0 || uses[rows[i].title] == 1;
        if ((is_sure || !must_be_sure) && taken.emplace(nearest.start, nearest.known).second)
          placed[i] = nearest;
      }
      if (placed[i]) moved = std::int64_t{placed[i]->line} - rows[i].line;
    }
  }
  return placed;
}

/// Whether a section ends where markup or the book's closing words say, and not just at the next.
bool ends_by_itself(const Document& document, const Section& section) {
  const Section* next = last_from(document.sections, section.end);
  return next->start != section.end;
}

/// Returns the numbers of the rows whose headings are not there.
std::vector<std::size_t> correct_outline(Document& document, std::span<const OutlineRow> rows) {
  const std::vector<std::optional<Spot>> placed = place_rows(document, rows);
  std::vector<std::size_t> gone;
  std::vector<Section> sections;
  std::vector<Mark> headings;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::optional<Spot>& spot = placed[i];
    if (!spot) {
      gone.push_back(i);
      continue;
    }
    const Section* known = spot->known;
    Section section =
        known && known->title == rows[i].title ? *known : Section{rows[i].title, spot->start};
    if (known) section.anchor = known->anchor;
    section.level = rows[i].level;
    const bool keeps_end =
        known && known->level == section.level && ends_by_itself(document, *known);
    section.end = keeps_end ? known->end : Section::kNone;
    sections.push_back(std::move(section));
    if (spot->end > spot->start) headings.push_back({spot->start, spot->end, {Role::kHeading}});
  }
  for (const Section& own : document.sections) {
    if (own.level == 0 && std::ranges::count(sections, own.start, &Section::start) == 0)
      sections.push_back(own);
  }
  std::ranges::stable_sort(sections, {}, &Section::start);
  Document marked;
  add_marks(marked, std::move(headings));
  replace_sections(document, std::move(sections), std::move(marked.marks));
  // A reload must not take the corrected document for what its file says.
  document.origin.content = {};
  return gone;
}

/// A spreadsheet may write 1234 as `1,234`, `1.234` or `1234.0`. It is 0 if the cell has no number.
std::uint32_t number_in(const Metadata& cells, std::string_view names) {
  const auto cell = std::ranges::find_if(
      cells, [&](const auto& each) { return is_one_of(bare_words(each.first), names); });
  std::string digits = cell == cells.end() ? "" : cell->second;
  const std::size_t point = digits.find_last_of(".,");
  if (point < digits.size() && digits.size() - point != 4) digits.resize(point);
  std::erase_if(digits, [](char c) { return !is_ascii_digit(c); });
  return leading_number(digits);
}

}  // namespace

std::vector<OutlineRow> outline_of(const Document& document) {
  std::vector<OutlineRow> rows;
  std::uint32_t line = 1;
  ByteOffset counted = 0;
  for (const Section& section : document.sections) {
    line += std::ranges::count(document.text.substr(counted, section.start - counted), '\n');
    counted = section.start;
    if (section.level > 0) rows.push_back({line, section.level, section.title});
  }
  return rows;
}

std::vector<std::string> apply_outline(const Catalog& outline, const std::string& folder,
                                       std::vector<Document>& documents, bool is_whole_folder) {
  NamedDocuments names(folder, documents, false);
  std::vector<std::string> warnings = outline.warnings;
  std::map<Document*, std::vector<std::pair<OutlineRow, std::size_t>>> wanted;
  std::set<std::string_view> unknown;
  for (const CatalogEntry& entry : outline.entries) {
    const std::vector<Document*> named = names.find(entry.file);
    if (named.empty() && is_whole_folder && unknown.insert(entry.file).second)
      warnings.push_back(at_line(entry.line) + "no such file was loaded: " + entry.file);
    const auto title = entry.metadata.find("title");
    const std::uint32_t line = number_in(entry.metadata, "line linha linea ligne zeile");
    const std::uint32_t level = number_in(entry.metadata, "level nivel niveau ebene");
    if (title == entry.metadata.end() && line + level > 0) {
      warnings.push_back(at_line(entry.line) +
                         "the row has no title; give the heading's words under `title`");
      continue;
    }
    for (Document* document : named) {
      auto& rows = wanted[document];
      if (title != entry.metadata.end())
        rows.push_back({{line, std::clamp(level, 1U, kDeepestLevel), title->second}, entry.line});
    }
  }
  for (auto& [document, entries] : wanted) {
    std::ranges::stable_sort(
        entries, {}, [](const auto& each) { return std::pair(each.first.line, each.first.level); });
    std::vector<OutlineRow> rows;
    for (const auto& entry : entries) rows.push_back(entry.first);
    if (rows == outline_of(*document)) continue;
    for (const std::size_t i : correct_outline(*document, rows))
      warnings.push_back(at_line(entries[i].second) + "no heading '" + excerpt(rows[i].title) +
                         "' is in " + document->id +
                         "; write it as the book has it, or delete the row");
  }
  return warnings;
}

}  // namespace verbete
