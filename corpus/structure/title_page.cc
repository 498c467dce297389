// Reads a title and an author from the first lines of a text.

#include <algorithm>
#include <optional>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/metadata.h"
#include "corpus/structure/headings.h"
#include "corpus/structure/marks.h"

namespace verbete {
namespace {

constexpr std::size_t kMostFrontBytes = 1200;
constexpr std::size_t kLongestLine = 120;

/// The name in `by Ann Reed`, or nothing if the line is no byline. It is empty for `BY` alone.
std::optional<std::string_view> name_in_byline(std::string_view line) {
  const std::size_t space = std::min(line.find(' '), line.size());
  const std::string_view name = trim(line.substr(space));
  if (space > 6 || !is_one_of(bare_words(line.substr(0, space)), "by par por door von av af") ||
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
  if (line.size() > kLongestLine || !is_letter_or_digit(first) || is_small_letter(first) ||
      line.ends_with(':') || name_in_byline(line) || is_credit(line) || heads_a_cast(line))
    return false;
  const Caption caption = read_caption(line);
  return caption.kind == Caption::Kind::kNone ||
         (caption.is_numbered() && !caption.is_named && !caption.is_numeral);
}

/// How many of the first paragraphs may be the title page.
std::size_t count_front_paragraphs(const Document& document) {
  std::size_t count = 0;
  for (std::size_t bytes = 0; count < document.paragraphs.size(); ++count) {
    const Mark* mark = mark_at(document, document.paragraphs[count]);
    bytes += trim(document.paragraph(count)).size();
    if (bytes > kMostFrontBytes || (mark != nullptr && mark->voice.role == Role::kContents)) break;
  }
  return count;
}

/// The blocks before the book begins, each on one line. A byline is a block of its own, and a small
/// word alone, such as `THE` or `OF`, is part of the title around it.
std::vector<std::string> title_page_of(const Document& document) {
  std::vector<std::string> blocks;
  bool goes_on = false;
  bool in_brackets = false;
  for (std::size_t i = 0, count = count_front_paragraphs(document); i < count; ++i) {
    // A picture's caption may run over several paragraphs.
    const std::string_view text = trim(document.paragraph(i));
    if (std::exchange(in_brackets, (in_brackets || text.starts_with('[')) && !contains(text, "]")))
      continue;
    const std::vector<std::string_view> lines = split(text, '\n');
    for (std::size_t n = 0; n < lines.size(); ++n) {
      const std::string line = single_line(lines[n]);
      const std::string words = line.size() < 12 ? bare_words(line) : "";
      if (line.empty()) continue;
      const bool is_wrapped = n > 0 && !is_wide(character_at(line, 0));
      const bool links =
          is_one_of(words, "of and or in de do da del des du di en et e y ou und van");
      if (blocks.empty() || name_in_byline(line) || !(goes_on || is_wrapped || links))
        blocks.emplace_back();
      blocks.back() += (blocks.back().empty() ? "" : " ") + line;
      goes_on = name_in_byline(line) == "" || (line.ends_with(';') && line.size() < 40) ||
                (!words.empty() && words.size() <= 3 && !is_wide(character_at(line, 0)) &&
                 !read_caption(line).is_numeral);
    }
  }
  return blocks;
}

/// A few words above a line in capitals are as often the author's name as the title.
bool may_name_the_author(std::string_view line, std::string_view next) {
  const std::string words = bare_words(line);
  const auto spaces = std::ranges::count(words, ' ');
  return spaces >= 1 && spaces <= 3 && is_in_capitals(next) && may_be_a_title(next) &&
         !is_one_of(words.substr(0, words.find(' ')),
                    "the a an o os as le la les l el los il der die das de het");
}

bool heads_first_of_many(const Document& document, std::string_view line) {
  const std::vector<Section>& sections = document.sections;
  if (sections.size() < 2 || !sections[0].title.starts_with(line)) return false;
  const auto under = std::ranges::upper_bound(document.paragraphs, sections[0].start) -
                     document.paragraphs.begin();
  return sections[1].level > 1 || sections[1].start - sections[0].start > kLongestEpigraph ||
         ends_like_prose(trim(document.paragraph(under)));
}

}  // namespace

std::string line_of_title_page(const Document& document, std::string_view words) {
  const std::string_view text = document.text;
  const std::size_t front_end = character_start(text, skip_spaces(text, 0) + kMostFrontBytes);
  const std::size_t count = count_front_paragraphs(document);
  const std::size_t page_end =
      count < document.paragraphs.size() ? document.paragraphs[count] : text.size();
  // Many files' names are nowhere in their openings, which spares setting those out in lines.
  if (!contains(bare_words(text.substr(0, std::max(front_end, page_end))), words)) return "";
  std::vector<std::string> lines = title_page_of(document);
  for (const std::string_view line : split(text.substr(0, front_end), '\n'))
    lines.push_back(single_line(line));
  const auto found = std::ranges::find_if(lines, [&](const std::string& line) {
    return line.size() <= 2 * kLongestLine && bare_words(line) == words &&
           !is_small_letter(character_at(line, 0));
  });
  return found == lines.end() ? "" : found->substr(0, found->find_last_not_of(",;") + 1);
}

void read_title_page(Document& document) {
  if (document.field("title") || document.paragraphs.size() < 2) return;
  const std::vector<std::string> blocks = title_page_of(document);

  for (auto block = blocks.begin(); block != blocks.end(); ++block) {
    if (heads_a_cast(*block)) return;
    if (!may_be_a_title(*block)) continue;
    const std::string words = " " + bare_words(*block) + " ";
    const bool is_repeated = std::ranges::any_of(blocks, [&](const std::string& other) {
      return &other != &*block && other.size() <= kLongestLine &&
             contains(" " + bare_words(other) + " ", words) &&
             (is_credit(other) || !ends_like_prose(other));
    });
    const auto byline = std::find_if(block, blocks.end(), [](const std::string& each) {
      return name_in_byline(each).has_value();
    });
    const bool is_signed =
        !is_repeated && byline != blocks.end() && std::all_of(block, byline, may_be_a_title);
    const bool is_first = std::all_of(blocks.begin(), block, is_credit) && !block->ends_with(',') &&
                          !heads_first_of_many(document, *block) &&
                          !(block + 1 != blocks.end() && may_name_the_author(*block, block[1]));
    const bool is_sentence = ends_like_prose(*block) &&
                             !is_in_capitals(block->substr(0, character_start(*block, 5))) &&
                             !block->ends_with(',');
    if (!is_repeated && (is_sentence || !(is_signed || is_first))) continue;
    document.title = block->substr(0, block->find_last_not_of(",;") + 1);
    if (byline != blocks.end())
      offer_field(document.metadata, "author", name_in_byline(*byline).value_or(""));
    return;
  }
}

}  // namespace verbete
