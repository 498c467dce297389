#include "corpus/structure/stanzas.h"

#include <algorithm>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/structure/marks.h"

namespace verbete {
namespace {

// These are in characters. A wrapper fills its lines further than poets do.
constexpr std::size_t kLongestLineOfVerse = 72;
constexpr std::size_t kLongestShortLine = 50;
constexpr std::size_t kFewestLines = 3;

/// In wrapped text, verse has short lines, or lines that open with capitals.
bool is_stanza(std::string_view text, bool hard_wrapped) {
  if (!contains(text, "\n")) return false;
  if (!hard_wrapped) return true;
  std::size_t lines = 0;
  std::size_t capitals = 0;
  std::size_t longest = 0;
  for (std::size_t at = 0; at < text.size() && longest <= kLongestLineOfVerse; ++lines) {
    const std::string_view line = text.substr(at, text.find('\n', at) - at);
    longest = std::max(longest, count_characters(trim_spaces(line)));
    capitals += is_small_letter(character_at(line, skip_spaces(line, 0))) ? 0 : 1;
    at += line.size() + 1;
  }
  if (longest > kLongestLineOfVerse) return false;
  if (lines >= kFewestLines) return longest <= kLongestShortLine || 4 * capitals > 3 * lines;
  // Two lines are more often one wrapped sentence than a couplet.
  const std::string_view first = trim(text.substr(0, text.find('\n')));
  return capitals == 2 && is_among(first.back(), U",;") && 2 * first.size() < text.size() * 4 / 3;
}

bool ends_a_sentence(std::string_view text) {
  return is_among(character_before(text, text.size()), U".!?…:\"”»’)。！？」");
}

/// Whether the paragraph could be one line of a poem, and not a heading, a name or a numbered
/// verse.
bool may_be_a_line(const Document& document, std::size_t i, std::string_view text) {
  if (text.size() > 2 * kLongestLineOfVerse || count_characters(text) > kLongestLineOfVerse)
    return false;
  if (opening_of(text, 1) == 0) return false;
  const ByteOffset start = document.paragraphs[i];
  const Mark* mark = mark_at(document, start);
  const Label* verse = last_from(document.verses, start);
  return (mark == nullptr || mark->voice.role == Role::kDialogue) &&
         (verse == nullptr || verse->text.empty());
}

}  // namespace

std::vector<Setting> find_stanzas(const Document& document) {
  const std::size_t size = document.paragraphs.size();
  const auto text_of = [&](std::size_t i) { return trim_spaces(document.paragraph(i)); };
  const auto space_under = [&](std::size_t i) {
    return std::count(text_of(i).end(), document.paragraph(i).end(), '\n');
  };
  std::vector<Setting> settings(size);
  for (std::size_t i = 0; i < size; ++i)
    settings[i] = is_stanza(text_of(i), document.hard_wrapped) ? Setting::kStanza : Setting::kProse;

  // Short paragraphs in a row are verse if sentences run on from one into the next.
  for (std::size_t first = 0, end = 0; first < size; first = std::max(end, first + 1)) {
    std::size_t open_ends = 0;
    auto least_space = PTRDIFF_MAX;
    for (end = first; end < size && settings[end] == Setting::kProse &&
                      may_be_a_line(document, end, text_of(end));
         ++end) {
      open_ends += ends_a_sentence(text_of(end)) ? 0 : 1;
      if (end > first) least_space = std::min(least_space, space_under(end - 1));
    }
    if (end - first < kFewestLines || 5 * open_ends < 2 * (end - first)) continue;
    for (std::size_t i = first; i < end; ++i)
      settings[i] =
          i == first || space_under(i - 1) > least_space ? Setting::kFirstLine : Setting::kNextLine;
  }
  return settings;
}

}  // namespace verbete
