#include "corpus/print/printed_pages.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/structure/captions.h"
#include "corpus/structure/hyphens.h"

namespace verbete {
namespace {

double quantile(std::vector<double> values, double share) {
  if (values.empty()) return 0;
  const auto at =
      values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
  std::nth_element(values.begin(), at, values.end());
  return *at;
}

/// The lines at the very top or bottom of a page.
struct EdgeRow {
  double top = 0;
  double height = 0;
  std::string words;          ///< Bare.
  std::vector<long> numbers;  ///< Those that may be the page's.
  std::string roman;          ///< The numeral, if the row is no more than one.
  bool is_set_apart = false;

  bool has(const PrintedLine& line) const {
    return std::abs(line.top - top) <= std::min(height, line.height()) / 2;
  }
};

EdgeRow find_edge_row(const PrintedPage& page, bool at_top) {
  if (page.empty()) return {};
  const auto [highest, lowest] =
      std::minmax_element(page.begin(), page.end(),
                          [](const PrintedLine& a, const PrintedLine& b) { return a.top < b.top; });
  const PrintedLine& edge = at_top ? *highest : *lowest;
  EdgeRow row{.top = edge.top, .height = edge.height(), .is_set_apart = true};
  std::string text;
  for (const PrintedLine& line : page) {
    if (row.has(line)) text += line.text + " ";
    if (!row.has(line) && std::abs(line.top - row.top) < 1.6 * row.height) row.is_set_apart = false;
  }
  row.words = bare_words(text);
  const Caption caption = read_caption(single_line(text));
  for (const std::string_view word : split(row.words, ' ')) {
    if (all_digits(word) && word.size() < 6) row.numbers.push_back(std::stol(std::string(word)));
  }
  if (caption.is_named && !row.numbers.empty() && row.numbers[0] == caption.number)
    row.numbers.erase(row.numbers.begin());
  if (trim(text).size() < 8 && trim(text).find_first_not_of("ivxl") == std::string_view::npos)
    row.roman = trim(text);
  return row;
}

void remove_edge_rows(std::vector<PrintedPage>& pages, bool at_top,
                      std::vector<std::string>& numbers) {
  std::vector<EdgeRow> rows;
  std::map<long, std::size_t> offsets;  // From a page's place to a number on it, and how often.
  std::map<std::string, std::vector<std::size_t>> places;
  for (std::size_t i = 0; i < pages.size(); ++i) {
    const EdgeRow& row = rows.emplace_back(find_edge_row(pages[i], at_top));
    for (const long number : std::set(row.numbers.begin(), row.numbers.end()))
      ++offsets[number - static_cast<long>(i)];
    if (row.is_set_apart && !row.words.empty()) places[row.words].push_back(i);
  }
  const std::size_t least = pages.size() > 4 ? 3 : 2;
  for (std::size_t i = 0; i < pages.size(); ++i) {
    const EdgeRow& row = rows[i];
    const auto own = std::ranges::find_if(row.numbers, [&](long number) {
      return offsets[number - static_cast<long>(i)] >= least ||
             (all_digits(row.words) && number == static_cast<long>(i) + 1 && !at_top);
    });
    const bool counts_pages = own != row.numbers.end();
    const std::vector<std::size_t>& same = places[row.words];
    const bool recurs = same.size() >= least && same.size() * 3 > same.back() - same.front();
    // A title is set larger, or lower, than the running heads that repeat it.
    const auto is_set_like = [&](std::size_t other) {
      return other != i && std::abs(rows[other].top - row.top) < 2 &&
             std::abs(rows[other].height - row.height) < 1;
    };
    const bool is_furniture = (counts_pages && (row.is_set_apart || all_digits(row.words))) ||
                              (!row.roman.empty() && row.is_set_apart) ||
                              (recurs && std::any_of(same.begin(), same.end(), is_set_like));
    if (!is_furniture) continue;
    if (counts_pages) numbers[i] = std::to_string(*own);
    if (!row.roman.empty()) numbers[i] = row.roman;
    std::erase_if(pages[i], [&](const PrintedLine& line) { return row.has(line); });
  }
}

}  // namespace

std::vector<std::string> remove_running_heads(std::vector<PrintedPage>& pages) {
  std::vector<std::string> numbers(pages.size());
  // A head and a number may stand on two rows.
  for (const bool at_top : {true, false, true, false}) remove_edge_rows(pages, at_top, numbers);
  // The first page of a chapter often has no number, but is counted.
  for (std::size_t i = numbers.size(); i-- > 1;) {
    if (numbers[i - 1].empty() && all_digits(numbers[i]) && std::stol(numbers[i]) > 1)
      numbers[i - 1] = std::to_string(std::stol(numbers[i]) - 1);
  }
  return numbers;
}

LineEnds::LineEnds(const std::vector<PrintedPage>& pages) {
  std::vector<double> pitches;
  std::vector<double> widths;
  for (const PrintedPage& page : pages) {
    for (std::size_t i = 0; i < page.size(); ++i) {
      widths.push_back(page[i].right - page[i].left);
      const double step =
          i == 0 || page[i].height() <= 0 ? 0 : (page[i].top - page[i - 1].top) / page[i].height();
      if (step > 0.5) pitches.push_back(step);
    }
  }
  pitch_ = quantile(std::move(pitches), 0.15);
  width_ = quantile(std::move(widths), 0.9);
}

LineEnds::Kind LineEnds::between(const PrintedLine& line, const PrintedLine& next,
                                 const PrintedLine& after) const {
  const double height = next.height();
  const double step = next.top - line.top;
  if (final_hyphen_size(line.text) > 0 || (std::abs(step) < height / 2 && next.left >= line.right))
    return Kind::kWrap;
  const bool is_below = step > 0 && next.left < line.right + 4 * height;
  const char32_t first = character_at(next.text, 0);
  if ((is_below && step > 1.3 * pitch_ * height && !is_small_letter(first)) ||
      std::abs(line.height() - height) > height / 4)
    return Kind::kParagraph;

  const double first_word = (next.right - next.left) *
                            static_cast<double>(std::min(next.text.find(' '), next.text.size())) /
                            static_cast<double>(next.text.size());
  const bool had_room = line.right - line.left + first_word + 3 * height < width_;
  const bool ends_sentence =
      is_among(character_before(line.text, line.text.size()), U".!?:…\"”»’')");
  const double margin =
      is_below ? std::min(line.left, after.top > next.top ? after.left : line.left) : after.left;
  const bool is_indented = next.left - margin > height / 2 && next.left - margin < 6 * height;
  const bool opens_speech =
      is_among(first, U"—–") ||
      (!is_below && is_in_capitals(next.text.substr(0, character_start(next.text, 5))));
  if (ends_sentence && !is_small_letter(first) && (had_room || is_indented || opens_speech))
    return Kind::kParagraph;
  return !had_room                            ? Kind::kWrap
         : is_below || is_small_letter(first) ? Kind::kLine
                                              : Kind::kParagraph;
}

}  // namespace verbete
