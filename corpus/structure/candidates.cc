#include "corpus/structure/candidates.h"

#include <algorithm>
#include <array>
#include <optional>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"

namespace verbete {
namespace {

// These are in bytes.
constexpr std::size_t kLongestHeading = 400;
constexpr std::size_t kLongestTitle = 100;
constexpr std::size_t kLongestLabel = 24;

constexpr int kMostLines = 15;

/// A paragraph without the white space around it.
struct Block {
  std::string_view text;
  std::uint8_t lines_above = 0;
};

std::vector<Block> blocks_of(const Document& document) {
  std::vector<Block> blocks(document.paragraphs.size() + 1);
  for (std::size_t i = 0; i + 1 < blocks.size(); ++i) {
    std::string_view text = document.paragraph(i);
    text.remove_prefix(skip_spaces(text, 0));
    for (; !text.empty() && is_white_space(character_at(text, text.size() - 1));
         text = text.substr(0, character_start(text, text.size() - 1)))
      blocks[i + 1].lines_above +=
          text.back() == '\n' && blocks[i + 1].lines_above < kMostLines ? 1 : 0;
    blocks[i].text = text;
  }
  return blocks;
}

bool is_spoken(std::string_view text) {
  return is_among(character_at(text, 0), U"—–-") &&
         !is_among(character_before(text, text.size()), U"—–-");
}

std::size_t count_lines(std::string_view text) {
  return std::count(text.begin(), text.end(), '\n') + 1;
}

/// Whether all of a block is the heading that its caption begins, and not prose with a number.
bool is_captioned(std::string_view text, const Candidate& block) {
  const Caption& caption = block.caption;
  const bool is_set_as_title = block.stands_out() || !ends_like_prose(text);
  if (caption.kind == Caption::Kind::kStock)
    return is_capital(character_at(text, 0)) &&
           (!contains(text, " ") || (is_set_as_title && text.size() <= kLongestTitle / 2));
  if (!caption.is_numbered()) return caption.kind != Caption::Kind::kNone;
  // A number in square brackets is a note's, unless space sets it off.
  if (text.starts_with('[') && block.space == Space::kUsual) return false;
  if (caption.is_named) return caption.awaits_title || block.in_capitals || count_lines(text) <= 5;
  return caption.awaits_title
             ? !is_among(text.back(), U":!?")
             : is_set_as_title && (block.in_capitals || text.size() <= 2 * kLongestTitle);
}

class CandidateFinder {
 public:
  CandidateFinder(const Document& document, const Contents& contents)
      : document_(document), contents_(contents), blocks_(blocks_of(document)) {
    std::array<std::size_t, kMostLines + 1> times{};
    for (const Block& block : blocks_) ++times[block.lines_above];
    // In a book of short poems, more space may be as common as less.
    while (times[usual_lines_] * 4 < blocks_.size() && usual_lines_ < kMostLines) ++usual_lines_;
    for (std::size_t i = blocks_.size() * 9 / 10; i < blocks_.size(); ++i)
      if (marks_the_end(blocks_[i].text)) the_end_ = i;
  }

  Candidates find() const {
    Candidates found;
    auto table = contents_.tables.begin();
    for (std::size_t i = 0; i + 1 < blocks_.size(); ++i) {
      const bool is_under_one =
          !found.blocks.empty() && found.blocks.back().end == document_.paragraphs[i];
      const std::string_view text = blocks_[i].text;
      if (table != contents_.tables.end() && table->first <= i) {
        i = table++->end - 1;
      } else if (std::optional<Candidate> candidate =
                     read(i, is_under_one ? found.blocks.back().caption : kNoCaption)) {
        candidate->breaks_sentence = is_small_letter(
            character_at(document_.text, skip_spaces(document_.text, candidate->end)));
        found.blocks.push_back(std::move(*candidate));
      } else if (!is_under_one && !text.starts_with('[') && !text.starts_with('*')) {
        ++found.spaced_prose[static_cast<int>(space_above(i))];
      }
    }
    return found;
  }

 private:
  inline static const Caption kNoCaption;

  Space space_above(std::size_t i) const {
    return i == 0 ? Space::kUsual
                  : static_cast<Space>(std::clamp(blocks_[i].lines_above - usual_lines_, 0, 2));
  }

  /// `above` is the caption of the block straight above `i`.
  std::optional<Candidate> read(std::size_t i, const Caption& above) const {
    const std::string_view text = blocks_[i].text;
    if (is_spoken(text) || marks_the_end(text)) return std::nullopt;
    std::optional<Candidate> line = read_first_line(i);
    if (text.size() > kLongestHeading || is_among(text.back(), U",;")) return line;
    Candidate block{.start = document_.paragraphs[i],
                    .end = document_.paragraph_start(i + 1),
                    .space = space_above(i),
                    .in_capitals = is_in_capitals(text),
                    .times_listed = contents_.times_listed(text)};
    // What follows the end of a book is its publisher's.
    block.may_be_title = block.times_listed > 0 || (i < the_end_ && looks_like_title(i, block));
    block.follows_number = above.awaits_title && !above.on_stage && may_follow_number(i, above);
    // Most short blocks are dialogue or verse, and are not worth reading.
    if (block.stands_out() || block.may_be_title || line || text.size() <= 2 * kLongestLabel ||
        !ends_like_prose(text) || names_a_division(letters_at(text, 0)))
      block.caption = read_caption(without_note_mark(text));
    if (!is_captioned(text, block)) block.caption = {};
    if (line && !block.caption.awaits_title) {
      // Either the lines under a number are its title, or only the first line is the heading.
      const bool is_wrapped = line->caption.is_numbered() && !line->caption.on_stage &&
                              count_lines(text) <= (line->caption.is_named ? 3 : 2) &&
                              (block.stands_out() || !ends_like_prose(text));
      if (!is_wrapped && !block.in_capitals && block.times_listed == 0) return line;
      if (line->caption.is_numbered()) block.caption = line->caption;
      block.caption.awaits_title = false;
    }
    if (!block.may_be_title && !block.follows_number && block.caption.kind == Caption::Kind::kNone)
      return std::nullopt;
    block.title = single_line(without_note_mark(text));
    return block;
  }

  /// A number may stand straight above its stanza, and a title in capitals above its subtitle.
  std::optional<Candidate> read_first_line(std::size_t i) const {
    const std::string_view text = blocks_[i].text;
    const std::size_t end = text.substr(0, kLongestLabel + 1).find('\n');
    if (end == std::string_view::npos || text[0] == '[' ||
        is_small_letter(character_at(text, skip_spaces(text, end))))
      return std::nullopt;
    const std::string_view line = trim(text.substr(0, end));
    const bool in_capitals = is_in_capitals(line);
    if (!in_capitals && !is_ascii_digit(line.back()) && !names_a_division(letters_at(line, 0)))
      return std::nullopt;
    const Caption caption = read_caption(line);
    const bool is_number = caption.is_numbered() && (caption.awaits_title || caption.on_stage);
    const bool is_title = in_capitals && contains(line, " ") && count_lines(text) == 2 &&
                          text.size() <= kLongestTitle && !ends_like_prose(text) &&
                          !ends_like_prose(line);
    if (!is_number && !is_title) return std::nullopt;
    return Candidate{single_line(line),
                     document_.paragraphs[i],
                     static_cast<ByteOffset>(offset_in(document_.text, line) + line.size()),
                     is_number ? caption : Caption(),
                     space_above(i),
                     in_capitals,
                     0,
                     !is_number};
  }

  bool looks_like_title(std::size_t i, const Candidate& block) const {
    const std::string_view text = blocks_[i].text;
    if (text.starts_with('[') || text.ends_with(':')) return false;
    if (block.space == Space::kWidest)
      return text.size() <= (block.in_capitals || !ends_like_prose(text) ? 2 * kLongestTitle
                                                                         : 2 * kLongestTitle / 3) &&
             !bare_words(text).empty() &&
             count_lines(text) <= (block.in_capitals       ? 4
                                   : ends_like_prose(text) ? 1
                                                           : 2);
    const std::string_view above = i == 0 ? "." : blocks_[i - 1].text;
    if (text.size() > kLongestTitle || is_among(above.back(), U":,") ||
        !is_capital(character_at(text, text[0] == '_' ? 1 : 0)))
      return false;
    if (block.in_capitals) return count_characters(text) > 2 && !text.ends_with(')');
    // Only the place of a line in ordinary case tells it from a verse.
    return !ends_like_prose(text) &&
           (block.space == Space::kWider ||
            (ends_like_prose(above) && blocks_[i + 1].text.size() > kLongestTitle));
  }

  bool may_follow_number(std::size_t i, const Caption& number) const {
    const std::string_view text = blocks_[i].text;
    if (i + 2 == blocks_.size() || text.ends_with(':') || text.starts_with('[') ||
        space_above(i) == Space::kWidest)
      return false;
    if (is_in_capitals(text)) return true;
    if (space_above(i + 1) != Space::kUsual)
      return text.size() <= 2 * kLongestTitle && count_lines(text) <= 2 && !text.starts_with('(');
    return text.size() <= kLongestTitle && !ends_like_prose(text) &&
           is_capital(character_at(text, 0)) &&
           (number.is_named || blocks_[i + 1].text.size() > kLongestTitle);
  }

  const Document& document_;
  const Contents& contents_;
  const std::vector<Block> blocks_;  // One more than the paragraphs; the last is empty.
  int usual_lines_ = 0;
  std::size_t the_end_ = SIZE_MAX;  // The block that says THE END.
};

}  // namespace

Candidates find_candidates(const Document& document, const Contents& contents) {
  return CandidateFinder(document, contents).find();
}

bool ends_like_prose(std::string_view text) {
  text = text.substr(0, without_note_mark(text).find_last_not_of('_') + 1);
  return is_among(character_before(text, text.size()), U".,;:!?…\"'”’»—-)。！？」");
}

}  // namespace verbete
