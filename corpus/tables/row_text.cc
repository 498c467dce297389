#include "corpus/tables/row_text.h"

#include <algorithm>
#include <array>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/markup/html_text.h"
#include "corpus/structure/paragraphs.h"

namespace verbete {
namespace {

/// A longer line is a paragraph of prose.
constexpr std::size_t kLongestVerse = 200;

bool is_html(std::string_view text) {
  return std::ranges::any_of(std::array{"</p>", "<br>", "<br/>", "<br />", "</div>"},
                             [&](const char* tag) { return contains(text, tag); });
}

/// A number gets the name of its column in front, and any `name` after it: `Chapter 3 The Quay`.
void add_division(std::string_view column, std::string_view cell, std::string_view name,
                  std::uint32_t level, TextBuilder& builder) {
  const std::uint32_t number = number_in_cell(cell);
  std::string label = number > 0 ? label_of_column(column) : "";
  if (label.size() == 1) label.clear();
  if (number > 0) builder.number_section(label, number);
  if (!label.empty() && bare_words(column) == label) label = column;
  if (!label.empty() && is_ascii_lower(label[0])) label[0] -= 'a' - 'A';
  builder.add_section(label + " " + std::string(without_zero_fraction(cell)), level, name);
}

}  // namespace

Document text_of_row(std::string_view text) {
  if (is_html(text)) {
    TextBuilder builder;
    add_html(MarkupTree::from_html(text).root(), builder);
    return std::move(builder).finish();
  }
  Document document{.text = std::string(text) + (text.ends_with('\n') ? "" : "\n")};
  const std::vector<std::string_view> lines = split(document.text, '\n');
  if (std::ranges::any_of(lines, [](auto line) { return line.size() > kLongestVerse; })) {
    find_paragraphs(document);
    return document;
  }
  bool is_after_blank = true;
  for (const std::string_view line : lines) {
    const bool is_blank = skip_spaces(line, 0) == line.size();
    if (std::exchange(is_after_blank, is_blank) && !is_blank)
      document.paragraphs.push_back(static_cast<ByteOffset>(offset_in(document.text, line)));
  }
  return document;
}

Document text_of_numbered_rows(const Grid& grid, const Columns& columns,
                               std::span<const std::size_t> rows) {
  const std::size_t verse = columns["verse"];
  const std::size_t speaker = columns["speaker"];
  // Lines run on in one stanza or speech, but each verse of a scripture is a paragraph.
  const bool are_lines = columns.has("speaker") ||
                         (columns.has("verse") && is_one_of(label_of_column(grid.columns[verse]),
                                                            "line linha linea ligne zeile строка"));
  const std::size_t heading = columns["heading"];
  TextBuilder builder;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const auto cell = [&](std::size_t column) { return grid.cell(rows[i], column); };
    const auto changes = [&](std::size_t column) {
      return i == 0 || cell(column) != grid.cell(rows[i - 1], column);
    };
    bool opens_division = false;
    for (std::uint32_t level = 1; level <= columns.divisions.size(); ++level) {
      const std::size_t column = columns.divisions[level - 1];
      if (!opens_division && !changes(column)) continue;
      if (!std::exchange(opens_division, true)) builder.end_sections(level);
      if (cell(column).empty()) continue;
      add_division(grid.columns[column], cell(column),
                   level == columns.divisions.size() ? cell(heading) : "", level, builder);
    }
    const bool opens_paragraph = !are_lines || opens_division || changes(speaker);
    opens_paragraph ? builder.end_paragraph() : builder.end_line();
    if (opens_paragraph && !cell(speaker).empty()) {
      builder.begin_verse("");
      builder.begin_role(Role::kSpeaker);
      builder.add(cell(speaker));
      builder.end_role();
      builder.end_line();
    }
    if (!cell(speaker).empty()) builder.begin_role(Role::kDialogue, cell(speaker));
    builder.begin_verse(without_zero_fraction(cell(verse)));
    builder.add_preformatted(cell(grid.text_column));
    if (!cell(speaker).empty()) builder.end_role();
  }
  return std::move(builder).finish();
}

}  // namespace verbete
