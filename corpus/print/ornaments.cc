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

bool is_one_capital(const PrintedWord& word) {
  return word.text.size() < 8 && count_characters(bare_words(word.text)) == 1 &&
         is_capital(character_before(word.text, word.text.size()));
}

/// The highest line that begins just to the right of `cap`, in smaller type.
PrintedWords* line_beside(const PrintedWord& cap, PageOfWords& page) {
  PrintedWords* highest = nullptr;
  for (PrintedWords& line : page) {
    const auto first =
        std::ranges::find_if(line, [&](const PrintedWord& it) { return &it != &cap; });
    if (first != line.end() && cap.height() > kLarge * first->height() &&
        std::abs(first->left - cap.right) < first->height() && first->top < cap.bottom &&
        first->bottom > cap.top && (highest == nullptr || line.back().top < highest->back().top))
      highest = &line;
  }
  return highest;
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
  const double least = kLarge * usual_height(pages);
  const auto stamp_of = [](const PrintedWords& line) {
    std::string text;
    for (const PrintedWord& word : line) text += word.text;
    return std::tuple(text, std::lround(line[0].left), std::lround(line[0].top));
  };
  std::map<std::tuple<std::string, long, long>, std::size_t> times;
  for (const PageOfWords& page : pages) {
    for (const PrintedWords& line : page) {
      if (line[0].height() > least) ++times[stamp_of(line)];
    }
  }
  for (PageOfWords& page : pages) {
    std::erase_if(page, [&](const PrintedWords& line) {
      return line[0].height() > least &&
             times[stamp_of(line)] > std::max<std::size_t>(1, pages.size() / 2);
    });
  }
}

void place_drop_caps(std::vector<PageOfWords>& pages) {
  const double least = kLarge * usual_height(pages);
  std::set<std::string> known;
  for (PageOfWords& page : pages) {
    for (PrintedWords& own : page) {
      PrintedWords* line =
          own[0].height() > least && is_one_capital(own[0]) ? line_beside(own[0], page) : nullptr;
      if (line == nullptr) continue;
      if (known.empty()) known = vocabulary_of(pages);
      const PrintedWord cap = own[0];
      // A line is never left empty while others are looked at.
      own.size() > 1 ? void(own.erase(own.begin())) : void(own[0] = {});
      // The cap is a word by itself, as in `A boat`, if the book has the rest but not the whole.
      PrintedWord& rest = line->front();
      const bool is_a_word = known.contains(bare_words(rest.text)) &&
                             !known.contains(bare_words(cap.text + rest.text)) &&
                             contains("aeiouy", bare_words(cap.text));
      rest.text.insert(0, cap.text + (is_a_word ? " " : ""));
      rest.left = cap.left;
    }
    std::erase_if(page, [](const PrintedWords& line) { return line[0].text.empty(); });
  }
}

}  // namespace verbete
