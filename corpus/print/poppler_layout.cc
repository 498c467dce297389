// Poppler gives boxes as they lie on the paper: a sideways line is as tall as it is long, Hebrew
// runs from the left, and a new word begins wherever the type changes size or the letters are
// spaced. Each line is turned upright, and its words are put together again by the gaps between
// them.

#include "corpus/print/poppler_layout.h"

#include <unicode/ubidi.h>
#include <unicode/unistr.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <span>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/encoding.h"
#include "corpus/print/ornaments.h"
#include "corpus/structure/note_marks.h"

namespace verbete {
namespace {

/// pdftotext escapes only these five, and leaves control characters that no XML parser takes.
std::string unescaped(std::string_view escaped) {
  std::string text(escaped);
  for (const auto& [entity, character] : {std::pair<std::string_view, const char*>{"&lt;", "<"},
                                          {"&gt;", ">"},
                                          {"&quot;", "\""},
                                          {"&apos;", "'"},
                                          {"&amp;", "&"}}) {
    replace_all(text, entity, character);
  }
  return is_valid_utf8(text) ? text : to_clean_text(std::move(text));
}

std::string_view text_between(std::string_view text, std::string_view before,
                              std::string_view after) {
  const std::size_t start = text.find(before);
  if (start == std::string_view::npos) return {};
  text.remove_prefix(start + before.size());
  return text.substr(0, text.find(after));
}

double coordinate(std::string_view tag, std::string_view name) {
  const std::string_view digits = text_between(tag, name, "\"");
  double value = 0;
  std::from_chars(digits.begin(), digits.end(), value);
  return std::abs(value) < 1e9 ? value : 0;
}

/// A browser prints every soft hyphen, and a hard one after that which it breaks at.
void settle_soft_hyphens(std::string& line) {
  constexpr std::string_view kSoft = "\u00AD";
  const bool breaks =
      line.ends_with(kSoft) || line.ends_with("\u00AD-") || line.ends_with("\u00AD‐");
  if (breaks) line.erase(line.rfind(kSoft));
  replace_all(line, kSoft, "");
  if (breaks && !line.empty()) line += kSoft;
}

/// Turns the boxes of a sideways line, so that its words run to the right and the next line is
/// below.
void turn_upright(std::span<PrintedWord> words) {
  const PrintedWord& first = words.front();
  const double across = words.back().left - first.left;
  const double down = words.back().top - first.top;
  const bool is_sideways = words.size() > 1 ? std::abs(down) > std::max(std::abs(across), 1.0) * 2
                                            : count_characters(first.text) > 3 &&
                                                  first.height() > 2 * (first.right - first.left);
  for (PrintedWord& word : is_sideways ? words : words.first(0)) {
    word = down > 0
               ? PrintedWord{std::move(word.text), word.top, -word.right, word.bottom, -word.left}
               : PrintedWord{std::move(word.text), -word.bottom, word.left, -word.top, word.right};
  }
}

double gap_before(std::span<const PrintedWord> words, std::size_t i) {
  return i == 0 || i >= words.size() ? 0 : words[i].left - words[i - 1].right;
}

/// Where the word ends that is set in `s p a c e d` letters from word `first`; `first` if none is.
/// Words of one letter stand as far apart as any words do, and spaced letters stand closer.
std::size_t end_of_spaced_word(std::span<const PrintedWord> words, std::size_t first) {
  const auto is_letter = [&](std::size_t i) {
    const std::string letters = words[i].text.size() > 8 ? "" : bare_words(words[i].text);
    return count_characters(letters) == 1 && !is_ascii_digit(letters[0]) &&
           !is_wide(character_at(letters, 0));
  };
  const double gap = gap_before(words, first + 1);
  std::size_t end = first;
  while (end < words.size() && is_letter(end) &&
         (end == first || std::abs(gap_before(words, end) - gap) <= gap / 5))
    ++end;
  const double around = std::max(gap_before(words, first), gap_before(words, end));
  const bool stands_apart = around > (end - first > 2 ? 1.3 : 1.8) * gap;
  const bool ends_line = end == words.size() && end - first > 4;
  return end - first > 1 && gap < words[first].height() && (stands_apart || ends_line) ? end
                                                                                       : first;
}

bool is_raised_beside(const PrintedWord& word, const PrintedWord& other) {
  return word.height() > 0 && word.height() < 0.9 * other.height() &&
         word.bottom < other.bottom - other.height() / 3;
}

std::string join_words(std::span<const PrintedWord> words) {
  std::string line;
  for (std::size_t i = 0, spaced_end = 0; i < words.size(); ++i) {
    bool touches = i < spaced_end;
    if (!touches) spaced_end = end_of_spaced_word(words, i);
    if (i > 0 && std::abs(gap_before(words, i)) < words[i - 1].height() / 10) {
      const bool is_raised = is_raised_beside(words[i], words[i - 1]);
      if (is_raised && is_note_number(line, words[i].text)) continue;
      // A raised letter after a long word, or a raised number before a word, is a note's mark too.
      touches = is_raised ? count_characters(words[i - 1].text) < 4 || all_digits(words[i - 1].text)
                          : !is_raised_beside(words[i - 1], words[i]) ||
                                !is_letter_or_digit(character_at(words[i].text, 0));
    }
    line.append(touches || line.empty() ? "" : " ").append(words[i].text);
  }
  return line;
}

/// Puts a line that holds Hebrew or Arabic in the order of reading. Returns whether most of it is
/// so.
bool undo_visual_order(std::string& line) {
  int balance = 0;
  bool has_any = false;
  for (std::size_t at = 0; at < line.size();) {
    const char32_t code = next_character(line, at);
    const UCharDirection direction =
        code < 0x590 ? U_OTHER_NEUTRAL : u_charDirection(static_cast<UChar32>(code));
    const bool runs_left = direction == U_RIGHT_TO_LEFT || direction == U_RIGHT_TO_LEFT_ARABIC;
    has_any = has_any || runs_left;
    balance += runs_left ? 1 : is_small_letter(code) || is_capital(code) ? -1 : 0;
  }
  if (!has_any) return false;
  const icu::UnicodeString visual = icu::UnicodeString::fromUTF8(line);
  std::u16string logical(visual.length(), 0);
  UErrorCode status = U_ZERO_ERROR;
  const icu::LocalUBiDiPointer bidi(ubidi_open());
  ubidi_setReorderingMode(bidi.getAlias(), UBIDI_REORDER_INVERSE_LIKE_DIRECT);
  ubidi_setPara(bidi.getAlias(), visual.getBuffer(), visual.length(),
                balance > 0 ? UBIDI_RTL : UBIDI_LTR, nullptr, &status);
  const int size =
      ubidi_writeReordered(bidi.getAlias(), logical.data(), visual.length(), 0, &status);
  if (U_SUCCESS(status) != 0) icu::UnicodeString(logical.data(), size).toUTF8String(line = "");
  return balance > 0;
}

/// Poppler gives a mark that is raised high a line of its own, a little before or after its word's.
void return_marks_to_their_words(PageOfWords& lines) {
  constexpr std::size_t kReach = 3;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    for (std::size_t n = i - std::min(i, kReach);
         n < std::min(i + kReach, lines.size()) && lines[i].size() == 1; ++n) {
      const PrintedWord& mark = lines[i][0];
      const auto word = std::ranges::find_if(lines[n], [&](const PrintedWord& each) {
        return is_raised_beside(mark, each) && mark.bottom > each.top &&
               std::abs(mark.left - each.right) < 1;
      });
      if (word != lines[n].end()) lines[n].insert(word + 1, std::exchange(lines[i], {})[0]);
    }
  }
}

void add_line(PrintedWords words, PrintedPage& page) {
  turn_upright(words);
  PrintedLine line = box_of(words);
  line.text = join_words(words);
  // In a mirror, such a line is indented and ends short as any other is.
  if (undo_visual_order(line.text)) line.left = -std::exchange(line.right, -line.left);
  line.text = to_clean_text(std::move(line.text));
  settle_soft_hyphens(line.text);
  if (!line.text.empty()) page.push_back(std::move(line));
}

PageOfWords read_page(std::string_view tags) {
  PageOfWords lines;
  for (std::string_view tag : split(tags, '\n')) {
    tag = trim(tag);
    if (tag.starts_with("<line ")) lines.emplace_back();
    if (tag.starts_with("<word ") && !lines.empty())
      lines.back().push_back({unescaped(text_between(tag, ">", "</word>")),
                              coordinate(tag, "xMin=\""), coordinate(tag, "yMin=\""),
                              coordinate(tag, "xMax=\""), coordinate(tag, "yMax=\"")});
  }
  return_marks_to_their_words(lines);
  std::erase_if(lines, [](const PrintedWords& words) { return words.empty(); });
  return lines;
}

}  // namespace

PopplerLayout read_poppler_layout(std::string_view output) {
  const std::string_view head = text_between(output, "<head>", "</head>");
  PopplerLayout layout{
      to_clean_text(unescaped(text_between(head, "<title>", "</title>"))),
      to_clean_text(unescaped(text_between(head, "name=\"Author\" content=\"", "\"")))};
  std::vector<PageOfWords> pages;
  for (std::size_t at = output.find("<page "); at != std::string_view::npos;) {
    const std::size_t start = std::exchange(at, output.find("<page ", at + 1));
    pages.push_back(read_page(output.substr(start, at - start)));
  }
  remove_watermarks(pages);
  place_drop_caps(pages);
  for (PageOfWords& lines : pages) {
    PrintedPage& page = layout.pages.emplace_back();
    for (PrintedWords& words : lines) add_line(std::move(words), page);
  }
  return layout;
}

}  // namespace verbete
