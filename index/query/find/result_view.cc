#include "index/query/find/result_view.h"

#include <algorithm>

#include "index/text/slip.h"

namespace verbete {
namespace {

/// Several results should fit on the screen of a phone.
constexpr std::uint32_t kShownWords = 36;
/// The words that an excerpt centres on span at most so many tokens.
constexpr std::uint32_t kFocusWords = 30;
constexpr std::uint32_t kOpeningWords = 30;

/// The runs of a passage, with those that overlap made one.
std::vector<Run> runs_of(const Finder& finder, IdRange tokens) {
  std::vector<Run> runs;
  finder.reader.read(tokens, &runs);
  std::ranges::sort(runs, {}, [](const Run& run) { return run.tokens.begin; });
  std::vector<Run> joined;
  for (const Run& run : runs) {
    // The words of a phrase that stands for one word of the query are marked as one.
    const bool goes_on =
        !joined.empty() &&
        (run.tokens.begin < joined.back().tokens.end ||
         (run.tokens.begin == joined.back().tokens.end && (run.words & joined.back().words) != 0));
    if (!goes_on) joined.push_back(run);
    joined.back().tokens.end = std::max(joined.back().tokens.end, run.tokens.end);
    joined.back().words |= run.words;
  }
  return joined;
}

Excerpt marked_excerpt(const Finder& finder, PassageId id, const std::vector<Run>& runs) {
  const PassageTable& passages = finder.tables.places.passages;
  const auto weight_of = [&](WordMask words) {
    float sum = 0;
    for_each_word(words, [&](std::size_t i) { sum += finder.words[i].weight; });
    return sum;
  };
  std::vector<Match> marks;
  IdRange focus{passages.tokens_of(id).begin, passages.tokens_of(id).begin + 1};
  float best = 0;
  for (auto first = runs.begin(); first != runs.end(); ++first) {
    marks.push_back({first->tokens});
    // Of stretches with the same words, the one that opens with the longest run is best.
    WordMask held = 0;
    auto last = first;
    for (; last != runs.end() &&
           (last == first || last->tokens.end - first->tokens.begin <= kFocusWords);
         ++last)
      held |= last->words;
    if (const float weight = weight_of(held) + weight_of(first->words) / 4; weight > best)
      std::tie(best, focus) = std::pair(weight, IdRange{first->tokens.begin, last[-1].tokens.end});
  }
  return cut_excerpt(finder.context.index, passages.tokens_around(id), focus, marks, kShownWords);
}

Excerpt opening_words(const Finder& finder, const Place& place, PassageId first) {
  const PassageTable& passages = finder.tables.places.passages;
  if (first == place.passages.end) return {{place.document, 0, 0}};
  IdRange shown{first, first + 1};
  while (shown.end < place.passages.end && !passages.is_apparatus(shown.end) &&
         passages.tokens_of(shown).size() < kOpeningWords)
    ++shown.end;
  const IdRange tokens = passages.tokens_of(shown);
  return cut_excerpt(finder.context.index, tokens, {tokens.begin, tokens.begin + 1}, {},
                     kShownWords);
}

/// A line of a speech or a poem is marked, and shown with some of the lines after it.
Excerpt verse_excerpt(const Finder& finder, const Result& result) {
  const Index& index = finder.context.index;
  const std::vector<Label>& verses = index.documents[result.work].verses;
  const auto start_of = [&](std::uint32_t i) {
    return i < verses.size() ? index.token_from(result.work, verses[i].start)
                             : index.tokens_of(result.work).end;
  };
  const IdRange own{start_of(result.verses.begin), start_of(result.verses.end)};
  if (own.empty())
    return {{result.work, verses[result.verses.begin].start, verses[result.verses.begin].start}};
  const IdRange shown{own.begin,
                      std::max(own.end, index.paragraph_tokens(index.paragraph_of(own.begin)).end)};
  const bool opens_paragraph =
      index.paragraph_tokens(index.paragraph_of(own.begin)).begin == own.begin;
  const Match mark{own};
  return cut_excerpt(index, shown, own, {&mark, shown == own && opens_paragraph ? 0U : 1U},
                     std::max(kShownWords, own.size() / 2));
}

/// Sets the key that each word meets in the names around a result.
void read_from_names(const Finder& finder, const Result& result, std::span<std::string_view> read) {
  const Places& places = finder.tables.places;
  for (const Naming& naming : finder.namings) {
    const bool is_around = naming.place >= places.first_shelf()
                               ? !overlapping(places.shelf(naming.place).value->documents,
                                              {result.work, result.work + 1})
                                      .empty()
                               : naming.place == result.place ||
                                     places.all[naming.place].passages.contains(result.passage);
    if (is_around && naming.cover >= weights::kNamed) finder.names.match(naming.place, read);
  }
}

/// Sets the key that each slip has in the passage, in the longest run that holds it.
void read_from_text(const Finder& finder, const Result& result, std::span<std::string_view> read) {
  const Index& index = finder.context.index;
  for (std::size_t i = 0; i < read.size(); ++i) {
    const Word& word = finder.words[i];
    if (word.slips.empty()) continue;
    std::uint32_t longest = 0;
    for (const Run& run :
         runs_of(finder, finder.tables.places.passages.tokens_of(result.passage))) {
      for (TokenId token = run.tokens.begin; token < run.tokens.end && run.tokens.size() > longest;
           ++token) {
        if (std::ranges::count(word.terms, index.term_at(token)) == 0) continue;
        read[i] = index.vocabulary.keys[index.term_at(token)];
        longest = run.tokens.size();
      }
    }
  }
}

}  // namespace

ResultView view_of(const Finder& finder, const Result& result) {
  const Places& places = finder.tables.places;
  ResultView view;
  WordMask held = result.words;
  if (result.place == Place::kNone) {
    const IdRange tokens = places.passages.tokens_of(result.passage);
    const std::vector<Run> runs = runs_of(finder, tokens);
    view.excerpt = marked_excerpt(finder, result.passage, runs);
    held = finder.scorer.surroundings()[finder.scorer.surroundings_of(result.passage)].words;
    for (const Run& run : runs) held |= run.words;
  } else {
    view.excerpt = result.verses.empty()
                       ? opening_words(finder, places.all[result.place], result.passage)
                       : verse_excerpt(finder, result);
  }
  for_each_word(finder.query.has_operators ? 0 : finder.words.telling & ~held, [&](std::size_t i) {
    if ((finder.words[i].same & held) == 0 &&
        std::ranges::count(view.missing, finder.words[i].typed) == 0)
      view.missing.push_back(finder.words[i].typed);
  });
  return view;
}

std::vector<Correction> corrections_of(const Finder& finder, const Result* best) {
  const Index& index = finder.context.index;
  const Words& words = finder.words;
  std::vector<std::string_view> read(words.size());
  if (best != nullptr) read_from_names(finder, *best, read);
  if (best != nullptr && best->place == Place::kNone) read_from_text(finder, *best, read);
  std::vector<Correction> found;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const Word& word = words[i];
    const bool is_only_a_slip =
        !word.slips.empty() && word.phrase_tokens.empty() &&
        (word.terms.empty() || index.vocabulary.keys[word.terms[0]] == word.slips[0]);
    const std::string_view key = read[i].empty() && is_only_a_slip ? word.slips[0] : read[i];
    const auto is_a_form = [&](const Word::NameKeys& some) {
      return some.keys.contains(finder.tables.places.trie.find(key).value_or(NameWord::kNone));
    };
    const bool completes_a_name = word.slips.empty() && word.number == 0 &&
                                  is_slip_for(word.key, key) &&
                                  std::ranges::none_of(word.name_keys, is_a_form);
    if (!completes_a_name && std::ranges::count(word.slips, key) == 0) continue;
    const std::optional<TermId> term = index.trie.find(key);
    found.push_back(
        {word.typed, term ? index.vocabulary.commonest_spelling(*term) : std::string(key)});
  }
  return found;
}

}  // namespace verbete
