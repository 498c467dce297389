#include "index/query/find/result_view.h"

#include <algorithm>

namespace verbete {
namespace {

/// Several results should fit on the screen of a phone.
constexpr std::uint32_t kShownWords = 36;
/// The words that an excerpt centres on span at most so many tokens.
constexpr std::uint32_t kFocusWords = 30;
constexpr std::uint32_t kOpeningWords = 30;
/// The lines of a title page are shorter than this, and it has no more than so many.
constexpr std::uint32_t kLongestTitleLine = 24;
constexpr std::uint32_t kMostTitleLines = 20;

/// Joins the occurrences that pair into runs, and keeps the runs that tell.
std::vector<Occurrence> telling_runs(const Clues& clues, std::span<const Occurrence> found) {
  WordMask telling = 0;
  for (std::size_t i = 0; i < clues.words.size(); ++i)
    telling |= WordMask{clues.words[i].tells} << i;
  std::vector<Occurrence> runs;
  for (std::size_t i = 0; i < found.size(); ++i) {
    if (i > 0 && (found[i - 1].pairs_with(found[i]) != 0 ||
                  found[i].tokens.begin < runs.back().tokens.end)) {
      runs.back() = {
          {runs.back().tokens.begin, std::max(runs.back().tokens.end, found[i].tokens.end)},
          runs.back().words | found[i].words};
    } else {
      runs.push_back(found[i]);
    }
  }
  std::erase_if(runs, [&](const Occurrence& run) { return (run.words & telling) == 0; });
  return runs;
}

}  // namespace

Excerpt marked_excerpt(const Index& index, const Clues& clues, IdRange words,
                       std::span<const Occurrence> found) {
  const std::vector<Occurrence> runs = telling_runs(clues, found);
  std::vector<Match> marks;
  IdRange focus{words.begin, words.begin + 1};
  double best = 0;
  for (auto first = runs.begin(); first != runs.end(); ++first) {
    marks.push_back({first->tokens});
    // Of stretches with the same words, the one that opens with the longest run is best.
    WordMask held = 0;
    auto last = first;
    for (; last != runs.end() &&
           (last == first || last->tokens.end - first->tokens.begin <= kFocusWords);
         ++last)
      held |= last->words;
    const double weight = clues.weight_of(held) + clues.weight_of(first->words) / 4;
    if (weight > best)
      std::tie(best, focus) = std::pair(weight, IdRange{first->tokens.begin, last[-1].tokens.end});
  }
  return cut_excerpt(index, words, focus, marks, kShownWords);
}

Excerpt opening_words(const Index& index, const FindTables& tables, const Place& place) {
  const ParagraphTable& paragraphs = tables.paragraphs;
  const BitArray& apparatus = tables.places.apparatus;
  IdRange rest = place.paragraphs;
  while (!rest.empty() && apparatus.has(rest.begin)) ++rest.begin;
  if (rest.empty()) return {{place.document, 0, 0}};
  for (ParagraphId id = rest.begin, lines = 0;
       place.parent == Place::kNone && id < rest.end && lines < kMostTitleLines; ++id) {
    if (apparatus.has(id)) continue;
    if (++lines, paragraphs.tokens_of(id).size() <= kLongestTitleLine) continue;
    rest.begin = id;
    break;
  }
  const TokenId first = paragraphs.first_tokens[rest.begin];
  ParagraphId end = rest.begin + 1;
  while (end < rest.end && !apparatus.has(end) &&
         paragraphs.first_tokens[end] - first < kOpeningWords)
    ++end;
  return cut_excerpt(index, {first, paragraphs.first_tokens[end]}, {first, first + 1}, {},
                     kShownWords);
}

}  // namespace verbete
