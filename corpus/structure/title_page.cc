#include "corpus/structure/title_page.h"

#include <algorithm>
#include <optional>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/metadata.h"
#include "corpus/structure/candidates.h"
#include "corpus/structure/marks.h"

namespace verbete {
namespace {

constexpr std::size_t kTitlePageBlocks = 24;
constexpr std::size_t kLongestLine = 120;

/// The name in `by Ann Reed`, or nothing if the line is no byline. It is empty for `BY` alone.
std::optional<std::string_view> name_in_byline(std::string_view line) {
  const std::size_t space = std::min(line.find(' '), line.size());
  const std::string_view name = trim(line.substr(space));
  if (!is_one_of(bare_words(line.substr(0, space)), "by par por door von av af") ||
      line.size() > kLongestLine || !(name.empty() || is_capital(character_at(name, 0))) ||
      !year_in(name).empty())
    return std::nullopt;
  return name;
}

/// Whether the line is about the file or its edition: who made it, or where and in what year.
bool is_credit(std::string_view line) {
  const std::string words = " " + bare_words(line) + " ";
  return line.starts_with('[') || contains(words, "ed by ") || contains(words, " transcri") ||
         contains(words, " gutenberg ") ||
         !year_in(line.substr(std::min(line.rfind(','), line.size()))).empty();
}

bool may_be_a_title(std::string_view line) {
  const char32_t first = character_at(line, 0);
  const Caption caption = read_caption(line);
  return line.size() <= kLongestLine && is_letter_or_digit(first) && !is_small_letter(first) &&
         !is_among(line.back(), U",:;") && !name_in_byline(line) && !is_credit(line) &&
         (caption.kind == Caption::Kind::kNone ||
          (caption.is_numbered() && !caption.is_named && !caption.is_numeral));
}

/// The blocks before the book begins, each on one line. A byline is a block of its own, and a small
/// word alone, such as `THE` or `OF`, is part of the title around it.
std::vector<std::string> title_page_of(const Document& document) {
  std::vector<std::string> blocks;
  bool goes_on = false;
  for (std::size_t i = 0; i < std::min(document.paragraphs.size(), kTitlePageBlocks); ++i) {
    const Mark* mark = mark_at(document, document.paragraphs[i]);
    if ((mark != nullptr && mark->voice.role == Role::kContents) ||
        document.paragraph(i).size() > 8 * kLongestLine)
      break;
    const std::vector<std::string_view> lines = split(trim(document.paragraph(i)), '\n');
    for (std::size_t n = 0; n < lines.size(); ++n) {
      const std::string line = single_line(lines[n]);
      const std::string words = bare_words(line);
      if (line.empty()) continue;
      const bool is_wrapped = n > 0 && !is_wide(character_at(line, 0));
      const bool links =
          is_one_of(words, "of and or in de do da del des du di en et e y ou und van");
      if (blocks.empty() || name_in_byline(line) || !(goes_on || is_wrapped || links))
        blocks.emplace_back();
      blocks.back() += (blocks.back().empty() ? "" : " ") + line;
      goes_on = name_in_byline(line) == "" ||
                (!words.empty() && words.size() <= 3 && !is_wide(character_at(line, 0)) &&
                 !read_caption(line).is_numeral);
    }
  }
  return blocks;
}

}  // namespace

void read_title_page(Document& document) {
  if (document.field("title") || document.paragraphs.size() < 2) return;
  const std::vector<std::string> blocks = title_page_of(document);
  const std::vector<Section>& sections = document.sections;
  for (auto block = blocks.begin(); block != blocks.end(); ++block) {
    if (!may_be_a_title(*block)) continue;
    const std::string words = " " + bare_words(*block) + " ";
    const bool is_repeated = std::ranges::any_of(blocks, [&](const std::string& other) {
      return &other != &*block &&
             (is_credit(other) || (may_be_a_title(other) && !ends_like_prose(other))) &&
             contains(" " + bare_words(other) + " ", words);
    });
    const auto byline = std::find_if(block, blocks.end(), [](const std::string& each) {
      return name_in_byline(each).has_value();
    });
    const bool is_signed = byline != blocks.end() && std::all_of(block, byline, may_be_a_title);
    // The first line may be the title of a first story, or an author's name above the title.
    const bool is_first = std::all_of(blocks.begin(), block, is_credit) &&
                          !(sections.size() > 1 && sections[0].title == *block &&
                            sections[1].start - sections[0].start > 2 * kLongestLine);
    const bool is_plain =
        is_in_capitals(*block) ||
        (!ends_like_prose(*block) &&
         !(block + 1 != blocks.end() && may_be_a_title(block[1]) && is_in_capitals(block[1])));
    if (!is_repeated && !(is_plain && (is_signed || is_first))) continue;
    document.title = *block;
    if (byline != blocks.end())
      offer_field(document.metadata, "author", name_in_byline(*byline).value_or(""));
    return;
  }
}

}  // namespace verbete
