#include "corpus/structure/verses.h"

#include <algorithm>
#include <charconv>
#include <optional>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"

namespace verbete {
namespace {

constexpr std::size_t kFewestCitedVerses = 3;

struct Citation {
  int chapter = 0;
  int verse = 0;
  std::string_view text;

  bool follows(const Citation& last) const {
    return verse == 1 ? chapter == 1 || chapter == last.chapter + 1
                      : chapter == last.chapter && verse == last.verse + 1;
  }
};

/// The `3:16` that stands at `at`, with white space after it.
std::optional<Citation> citation_at(std::string_view text, std::size_t at) {
  if (at >= text.size() || !is_ascii_digit(text[at])) return std::nullopt;
  Citation found;
  const char* colon = std::from_chars(text.begin() + at, text.end(), found.chapter).ptr;
  if (colon == text.end() || *colon != ':') return std::nullopt;
  const char* end = std::from_chars(colon + 1, text.end(), found.verse).ptr;
  if (found.verse <= 0 || found.verse > 999 || found.chapter > 999 || end == text.end() ||
      !is_ascii_space(*end))
    return std::nullopt;
  found.text = {text.begin() + at, end};
  return found;
}

}  // namespace

void find_cited_verses(Document& document) {
  const std::string_view text = document.text;
  const auto opening = [&](std::size_t i) {
    return citation_at(text, skip_spaces(text, document.paragraphs[i]));
  };
  std::size_t first = 0;
  while (first < document.paragraphs.size() && !opening(first)) ++first;

  std::vector<Label> verses;
  std::size_t in_step = 0;
  Citation last;
  const auto add = [&](const Citation& next) {
    in_step += next.follows(last) ? 1 : 0;
    verses.push_back({static_cast<ByteOffset>(offset_in(text, next.text)), std::string(next.text)});
    last = next;
  };
  for (std::size_t i = first; i < document.paragraphs.size(); ++i) {
    if (const std::optional<Citation> next = opening(i)) add(*next);
    const std::string_view paragraph = document.paragraph(i);
    for (auto colon = paragraph.find(':'); colon < paragraph.size();
         colon = paragraph.find(':', colon + 1)) {
      const std::size_t start = colon - letters_before(paragraph, colon).size();
      const std::optional<Citation> next = citation_at(paragraph, start);
      if (next && next->text.data() > last.text.data() && next->chapter >= last.chapter &&
          next->follows(last))
        add(*next);
    }
  }
  // The times of day in a diary have the same form, but do not count up.
  if (in_step >= kFewestCitedVerses && 4 * in_step >= 3 * verses.size())
    document.verses = std::move(verses);
}

std::vector<Label> take_raised_verses(std::span<const Label> raised, std::string& text) {
  const auto counts_on = [&](std::size_t i) {
    return i > 0 && i < raised.size() &&
           leading_number(raised[i].text) == leading_number(raised[i - 1].text) + 1;
  };
  std::vector<Label> verses;
  for (std::size_t i = 0; i < raised.size(); ++i) {
    if (!counts_on(i) && !counts_on(i + 1)) continue;
    verses.push_back(raised[i]);
    text.replace(raised[i].start, raised[i].text.size(), raised[i].text.size(), ' ');
  }
  return verses;
}

void end_verses_at_headings(Document& document) {
  std::vector<Label> ends;
  for (const Section& section : document.sections) {
    const Label* verse = last_from(document.verses, section.start);
    if (verse != nullptr && verse->start < section.start && !verse->text.empty())
      ends.push_back({section.start, ""});
  }
  if (ends.empty()) return;
  std::vector<Label> verses;
  std::ranges::merge(document.verses, ends, std::back_inserter(verses), {}, &Label::start,
                     &Label::start);
  document.verses = std::move(verses);
}

}  // namespace verbete
