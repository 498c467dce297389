#include "corpus/print/ornaments.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <tuple>

#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"

namespace verbete {
namespace {

/// An ornament is at least so many times as tall as the text.
constexpr double kLarge = 1.7;

/// The height of most of the book's letters.
double usual_height(const std::vector<PageOfWords>& pages) {
  std::map<long, std::size_t> letters;
  for (const PageOfWords& page : pages) {
    for (const PrintedWords& line : page) letters[std::lround(line[0].height())] += line.size();
  }
  const auto usual =
      std::ranges::max_element(letters, {}, [](const auto& it) { return it.second; });
  return usual == letters.end() ? 0 : static_cast<double>(usual->first);
}

/// The lines of text that begin just to the right of the first word of `own`, if that is one large
/// capital. They are in the order of the page, and the rest of `own` may be among them.
std::vector<PrintedWords*> lines_beside(const PrintedWords& own, PageOfWords& page, double usual) {
  const PrintedWord& cap = own[0];
  std::vector<PrintedWords*> lines;
  if (cap.height() <= kLarge * usual || cap.text.size() > 8 ||
      count_characters(bare_words(cap.text)) != 1 || !is_in_capitals(cap.text))
    return lines;
  // The line that holds the cap may be cut short, and go on in another.
  const double reach = own.back().right + 2 * usual;
  for (PrintedWords& line : page) {
    const auto first = line.begin() + (&line == &own ? 1 : 0);
    if (first != line.end() && first->height() < kLarge * usual &&
        first->left > cap.right - usual && first->left < reach && first->top < cap.bottom &&
        first->bottom > cap.top)
      lines.push_back(&line);
  }
  return lines;
}

/// Poppler may give the lines beside a drop cap in any order.
void sort_in_their_places(const std::vector<PrintedWords*>& lines) {
  std::vector<PrintedWords> sorted;
  sorted.reserve(lines.size());
  for (PrintedWords* line : lines) sorted.push_back(std::move(*line));
  std::ranges::stable_sort(sorted, {}, [](const PrintedWords& line) {
    return std::pair(std::lround(line[0].top), line[0].left);
  });
  for (std::size_t i = 0; i < lines.size(); ++i) *lines[i] = std::move(sorted[i]);
}

std::set<std::string> vocabulary_of(const std::vector<PageOfWords>& pages) {
  std::set<std::string> words;
  for (const PageOfWords& page : pages) {
    for (const PrintedWords& line : page) {
      // The first two words of a line may be a drop cap and the rest of its word.
      for (std::size_t i = 2; i < line.size(); ++i) words.insert(bare_words(line[i].text));
    }
  }
  return words;
}

}  // namespace

PrintedLine box_of(const PrintedWords& words) {
  PrintedLine box = words[0];
  for (const PrintedWord& word : words)
    box = {"", std::min(box.left, word.left), std::min(box.top, word.top),
           std::max(box.right, word.right), std::max(box.bottom, word.bottom)};
  return box;
}

void remove_watermarks(std::vector<PageOfWords>& pages) {
  const double usual = usual_height(pages);
  using Stamp = std::tuple<std::string, long, long>;
  const auto stamp_of = [](const PrintedWords& line) {
    std::string text;
    for (const PrintedWord& word : line) text += word.text;
    return Stamp(text, std::lround(line[0].left), std::lround(line[0].top));
  };
  // Poppler breaks a slanting line into pieces of a letter or two.
  const auto is_odd = [&](const PrintedWords& line) {
    return line[0].height() > kLarge * usual || (line.size() == 1 && line[0].text.size() <= 3);
  };
  std::map<Stamp, std::size_t> times;
  for (PageOfWords& page : pages) {
    for (const PrintedWords& line : page) {
      if (is_odd(line) && lines_beside(line, page, usual).size() < 2) ++times[stamp_of(line)];
    }
  }
  for (PageOfWords& page : pages) {
    std::erase_if(page, [&](const PrintedWords& line) {
      return is_odd(line) && times[stamp_of(line)] > std::max<std::size_t>(1, pages.size() / 2);
    });
  }
}

void place_drop_caps(std::vector<PageOfWords>& pages) {
  const double usual = usual_height(pages);
  std::set<std::string> known;
  for (PageOfWords& page : pages) {
    for (PrintedWords& own : page) {
      const std::vector<PrintedWords*> lines = lines_beside(own, page, usual);
      if (lines.size() < 2) continue;
      if (known.empty()) known = vocabulary_of(pages);
      const PrintedWord cap = own[0];
      // A line is never left empty while others are looked at.
      own.size() > 1 ? void(own.erase(own.begin())) : void(own[0] = {});
      sort_in_their_places(lines);
      // The cap is a word by itself, as in `A boat`, if a space follows it, or if the book has both
      // parts as words but not the whole.
      PrintedWord& rest = lines[0]->front();
      const bool is_a_word =
          rest.left > lines[1]->front().left + usual / 8 ||
          (known.contains(bare_words(cap.text)) && known.contains(bare_words(rest.text)) &&
           !known.contains(bare_words(cap.text + rest.text)));
      rest.text.insert(0, cap.text + (is_a_word ? " " : ""));
      rest.left = cap.left;
    }
    std::erase_if(page, [](const PrintedWords& line) { return line[0].text.empty(); });
  }
}

}  // namespace verbete
