// Picks out the blocks that may be headings, each judged by itself and the blocks next to it.

#include <algorithm>
#include <array>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/numerals.h"
#include "corpus/base/utf8.h"
#include "corpus/structure/headings.h"

namespace verbete {
namespace {

// These are in bytes. A label is a number with its word, such as `CHAPTER XXVIII.`
constexpr std::size_t kLongestHeading = 400;
constexpr std::size_t kLongestTitle = 100;
constexpr std::size_t kLongestLabel = 24;
constexpr std::size_t kTitlePageBlocks = 6;

/// A paragraph without the white space around it.
struct Block {
  std::string_view text;
  Space space = Space::kUsual;
};

/// One for each paragraph, and an empty one after them.
std::vector<Block> blocks_of(const Document& document) {
  std::vector<Block> blocks(document.paragraphs.size() + 1);
  std::vector<std::uint8_t> lines_above(blocks.size());
  std::array<std::size_t, 16> times{};
  for (std::size_t i = 0; i + 1 < blocks.size(); ++i) {
    const std::string_view text = document.paragraph(i);
    blocks[i].text = trim_spaces(text);
    const auto lines = std::count(blocks[i].text.end(), text.end(), '\n');
    lines_above[i + 1] = std::min<std::size_t>(lines, times.size() - 1);
    times[lines_above[i]] += i > 0 ? 1 : 0;
  }
  // The usual space is the least that is common: in a book of short poems, more may be commoner.
  const auto usual =
      std::ranges::find_if(times, [&](std::size_t n) { return n * 4 + 2 >= blocks.size(); }) -
      times.begin();
  for (std::size_t i = 1; i + 1 < blocks.size(); ++i)
    blocks[i].space = static_cast<Space>(std::clamp<std::ptrdiff_t>(lines_above[i] - usual, 0, 2));
  return blocks;
}

std::size_t count_lines(std::string_view text) { return std::ranges::count(text, '\n') + 1; }

/// Whether block `i` is set as titles are. `above` is any candidate that ends just above it.
bool looks_like_title(const std::vector<Block>& blocks, std::size_t i, const Candidate* above) {
  const std::string_view text = blocks[i].text;
  const bool is_awaited = above != nullptr && above->caption.awaits_title;
  const bool is_set_off =
      blocks[i].space == Space::kWidest ||
      (is_awaited && blocks[i + 1].space != Space::kUsual && !is_in_capitals(blocks[i + 1].text) &&
       !read_caption(blocks[i + 1].text).awaits_title);
  const std::string_view before = i == 0 ? "." : blocks[i - 1].text;
  if (text.starts_with('[') || text.ends_with(':') ||
      (!is_set_off && is_among(character_before(before, before.size()), U":,")))
    return false;
  const bool is_short =
      text.size() <= kLongestTitle && is_capital(character_at(text, text[0] == '_' ? 1 : 0));
  if (is_in_capitals(text))
    return is_set_off || is_awaited ||
           (is_short && count_characters(text) > 2 && text.back() != ')');
  const bool is_prose = ends_like_prose(text);
  const std::size_t longest = 2 * kLongestTitle / (is_prose && !is_awaited ? 3 : 1);
  if (is_set_off)
    return text.size() <= longest && count_lines(text) <= (is_awaited ? 3 : 2) &&
           !bare_words(text).empty();
  // Only its place tells a line in ordinary case from a verse.
  const bool is_above_prose = blocks[i + 1].text.size() > kLongestTitle;
  const bool is_placed =
      blocks[i].space == Space::kWider || (is_awaited && above->caption.is_named) ||
      (is_above_prose && (is_awaited || ends_like_prose(before) || i < kTitlePageBlocks));
  return is_placed && is_short && !is_prose;
}

/// Whether a block is very short, or its first words hold a numeral or a name such as `Chapter`.
/// Most verse and dialogue has none, and is spared the cost of read_caption().
bool may_open_with_label(std::string_view text) {
  for (std::size_t at = 0, n = 0; n < 3; ++n) {
    const std::string_view word = letters_at(text, at);
    if (!word.empty() &&
        (is_ascii_digit(word[0]) || roman_value(word) > 0 || (n < 2 && names_a_division(word))))
      return true;
    at = skip_spaces(text, std::min(text.find_first_of(" \n-", at + word.size()), text.size()));
    if (at == text.size()) return n < 2;
    at += text[at] == '-' ? 1 : 0;
  }
  return false;
}

/// The caption of a whole block, unless the block is prose that happens to have a number.
Caption caption_of(std::string_view text, const Candidate& block, int largest) {
  const bool is_set_as_title = block.in_capitals || block.times_listed > 0 ||
                               block.space != Space::kUsual || !ends_like_prose(text);
  // A number in square brackets is a note's, unless space sets it off.
  const bool is_note = text.starts_with('[') && block.space == Space::kUsual && text.size() < 8;
  if (is_note || !(block.may_be_title || block.in_capitals || may_open_with_label(text))) return {};
  Caption caption = read_caption(without_note_mark(text), largest);
  if (caption.kind == Caption::Kind::kStock)
    return is_capital(character_at(text, 0)) &&
                   (!contains(text, " ") || (is_set_as_title && text.size() <= 2 * kLongestLabel))
               ? caption
               : Caption();
  if (!caption.is_numbered() || caption.is_named) return caption;
  const bool fits = caption.awaits_title
                        ? !is_among(text.back(), U":!?")
                        : is_set_as_title && !text.starts_with('[') &&
                              (block.in_capitals || text.size() <= 2 * kLongestTitle);
  return fits ? caption : Caption();
}

/// The heading in `text`: its first line alone, where that is a number above a stanza or a speech,
/// or a title in capitals above its subtitle. A number above its own title keeps it.
std::string_view settle_first_line(std::string_view text, Candidate& block, int largest) {
  const std::size_t end = text.substr(0, kLongestLabel + 1).find('\n');
  if (end == std::string_view::npos || block.caption.awaits_title || text[0] == '[' ||
      is_small_letter(character_at(text, skip_spaces(text, end))))
    return text;
  const std::string_view line = trim(text.substr(0, end));
  if (!is_in_capitals(line) && !is_ascii_digit(line.back()) &&
      !names_a_division(letters_at(line, 0)))
    return text;
  const Caption label = read_caption(line, largest);
  const bool is_short = text.size() <= kLongestHeading &&
                        count_lines(text) <= (label.is_named ? 3 : 2) &&
                        (block.space != Space::kUsual || !ends_like_prose(text));
  const bool is_whole = block.in_capitals || block.times_listed > 0;
  // `FIRST CLOWN.` above a speech is a speaker.
  const bool stands_apart =
      label.is_named || label.is_numeral || block.space != Space::kUsual || is_whole;
  if (label.is_numbered() && (label.awaits_title || label.on_stage)) {
    block.caption = stands_apart ? label : Caption();
    block.caption.awaits_title = false;
    return is_whole || !stands_apart || (is_short && !label.on_stage) ? text : line;
  }
  if (is_whole || !is_short || !is_in_capitals(line) || !contains(line, " ") ||
      ends_like_prose(line))
    return text;
  block.in_capitals = block.may_be_title = true;
  return line;
}

}  // namespace

std::vector<Candidate> find_candidates(const Document& document, const Contents& contents) {
  const std::vector<Block> blocks = blocks_of(document);
  std::vector<Candidate> found;
  auto table = contents.tables.begin();
  bool has_ended = false;  // What follows the end of a book is its publisher's.
  // A book that has counted up to the years goes on counting through them.
  constexpr int kLongestLeap = 5;
  int largest = kLargestUnlikeAYear;
  for (std::size_t i = 0; i + 1 < blocks.size(); ++i) {
    if (table != contents.tables.end() && table->first <= i) {
      i = table++->end - 1;
      continue;
    }
    const std::string_view text = blocks[i].text;
    const Candidate* above =
        !found.empty() && found.back().end == document.paragraphs[i] && !found.back().title.empty()
            ? &found.back()
            : nullptr;
    Candidate block{.start = document.paragraphs[i],
                    .end = document.paragraph_start(i + 1),
                    .space = blocks[i].space};
    const bool is_spoken = is_among(character_at(text, 0), U"—–-") &&
                           !is_among(character_before(text, text.size()), U"—–-");
    if (marks_the_end(text)) {
      has_ended = block.start > document.text.size() / 10 * 9;
      continue;
    }
    if (!text.empty() && text.size() <= kLongestHeading && !is_spoken &&
        !is_among(text.back(), U",;")) {
      block.in_capitals = is_in_capitals(text);
      block.times_listed = contents.times_listed(text);
      block.may_be_title =
          block.times_listed > 0 || (!has_ended && looks_like_title(blocks, i, above));
      block.caption = caption_of(text, block, largest);
    }
    const std::string_view heading = is_spoken ? text : settle_first_line(text, block, largest);
    if (!block.caption.is_named && block.caption.number <= largest)
      largest = std::max(largest, block.caption.number + kLongestLeap);
    if (heading.size() < text.size())
      block.end = static_cast<ByteOffset>(offset_in(document.text, heading) + heading.size());
    if (block.may_be_title || block.caption.kind != Caption::Kind::kNone)
      block.title = single_line(without_note_mark(heading));
    if (!block.title.empty() || (block.space != Space::kUsual && above == nullptr &&
                                 !is_among(character_at(text, 0), U"[*")))
      found.push_back(std::move(block));
  }
  return found;
}

std::size_t text_between(std::span<const Candidate> blocks, std::size_t i, std::size_t next,
                         std::string_view text) {
  const std::size_t end = next < blocks.size() ? blocks[next].start : text.size();
  return blocks[i].end < end ? trim(text.substr(blocks[i].end, end - blocks[i].end)).size() : 0;
}

bool ends_like_prose(std::string_view text) {
  text = without_note_mark(text);
  return is_among(character_before(text, text.find_last_not_of('_') + 1),
                  U".,;:!?…\"'”’»—-)。！？」");
}

}  // namespace verbete
