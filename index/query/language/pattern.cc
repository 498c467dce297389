// A clause is kept as one variant for each choice among its compounds, and a variant as runs of
// consecutive words with gaps between them. `disse-lhe|falou *{0,2} baixo` has two variants of two
// runs each. The index finds the first run, and the rest is read from the token stream.

#include "index/query/language/pattern.h"

#include <algorithm>
#include <utility>

#include "corpus/base/ascii.h"

namespace verbete {
namespace {

constexpr std::size_t kMaxVariants = 64;

bool follows_hyphen(const Index& index, TokenId token) {
  const DocumentId id = index.document_of(token);
  const ByteOffset end = index.end_of(id, token - 1);
  const std::string_view between =
      index.documents[id].text.substr(end, index.start_of(id, token) - end);
  // A compound may be broken at a line's end.
  const std::string_view mark =
      contains(between, "\n") && !is_ascii_space(between[0]) && !contains(between, "\n\n")
          ? trim(between)
          : between;
  return is_one_of(mark, "- ‐ ‑");
}

struct Choice {
  std::vector<WordSet> words;
  std::vector<bool> hyphenated;
};

/// All the single words of a place are one choice, and each compound is another.
std::vector<Choice> choices_of(const SearchContext& context, const Slot& slot,
                               const Widening& widening) {
  std::vector<Choice> choices;
  std::vector<QueryWord> singles;
  for (const Alternative& alternative : slot.alternatives) {
    if (alternative.size() == 1) {
      singles.push_back(alternative[0]);
      continue;
    }
    Choice& choice = choices.emplace_back();
    for (const QueryWord& word : alternative) {
      choice.words.push_back(expand(context, {&word, 1}, widening));
      choice.hyphenated.push_back(word.needs_hyphen);
    }
  }
  if (!singles.empty())
    choices.push_back({{expand(context, singles, widening)}, {singles[0].needs_hyphen}});
  return choices;
}

}  // namespace

Pattern::Pattern(const SearchContext& context, const Clause& clause, const Widening& widening)
    : variants_(1) {
  for (const Slot& slot : clause.slots) {
    const std::vector<Choice> choices = choices_of(context, slot, widening);
    const std::size_t before = variants_.size();
    if (before * choices.size() > kMaxVariants)
      throw QueryError("a phrase has at most 64 ways to choose among its compounds; use OR");
    for (std::size_t i = before; i < before * choices.size(); ++i)
      variants_.push_back(Variant(variants_[i % before]));
    for (std::size_t i = 0; i < variants_.size(); ++i) {
      if (variants_[i].empty() || slot.slack > 0) variants_[i].push_back({slot.slack});
      Run& run = variants_[i].back();
      const Choice& choice = choices[i / before];
      for (std::size_t n = 0; n < choice.words.size(); ++n) {
        if (choice.hyphenated[n] && !run.words.empty()) run.hyphenated.push_back(run.words.size());
        context.budget.hold(run.words.emplace_back(choice.words[n]).bytes());
      }
    }
  }
  for (const Variant& variant : variants_) {
    std::uint32_t words = 0;
    std::uint32_t slack = 0;
    for (const Run& run : variant) words += run.words.size(), slack += run.slack;
    shortest_ = std::min(shortest_, words);
    longest_ = std::max(longest_, words + slack);
  }
}

const std::vector<WordSet>* Pattern::as_phrase() const {
  const Run& first = variants_[0][0];
  return variants_.size() == 1 && variants_[0].size() == 1 && first.hyphenated.empty()
             ? &first.words
             : nullptr;
}

std::uint64_t Pattern::max_matches() const {
  std::uint64_t sum = 0;
  for (const Variant& variant : variants_) sum += verbete::max_matches(variant[0].words);
  return sum;
}

std::uint32_t Pattern::length_of(const SearchContext& context, const Variant& variant,
                                 TokenId first, TokenId end) {
  const auto fits = [&](const Run& run, TokenId start) {
    return start + run.words.size() <= end && phrase_at(context.index, run.words, start) &&
           std::all_of(run.hyphenated.begin(), run.hyphenated.end(),
                       [&](std::uint32_t n) { return follows_hyphen(context.index, start + n); });
  };
  if (!fits(variant[0], first)) return 0;
  if (variant.size() == 1) return variant[0].words.size();
  // The earliest end of one run may be too far from the next, so every end is kept.
  std::vector<TokenId> ends{static_cast<TokenId>(first + variant[0].words.size())};
  for (const Run& run : std::span(variant).subspan(1)) {
    TokenId start = 0;
    for (const TokenId from : std::exchange(ends, {})) {
      context.budget.spend(run.slack + 1);
      for (start = std::max(start, from); start <= from + run.slack; ++start) {
        if (fits(run, start)) ends.push_back(start + run.words.size());
      }
    }
  }
  return ends.empty() ? 0 : ends[0] - first;
}

std::uint32_t Pattern::length_at(const SearchContext& context, TokenId first, TokenId end) const {
  std::uint32_t shortest = 0;
  for (const Variant& variant : variants_) {
    const std::uint32_t length = length_of(context, variant, first, end);
    if (length > 0 && (shortest == 0 || length < shortest)) shortest = length;
  }
  return shortest;
}

void Pattern::for_each(const SearchContext& context, IdRange window,
                       const std::function<void(IdRange)>& visit) const {
  if (const std::vector<WordSet>* phrase = as_phrase()) {
    return for_each_phrase(context, *phrase, window, [&](TokenId first) {
      visit({first, first + shortest_});
    });
  }
  for (auto variant = variants_.begin(); variant != variants_.end(); ++variant) {
    for_each_phrase(context, (*variant)[0].words, window, [&](TokenId first) {
      context.budget.spend(kLookupSteps * variants_.size());
      const TokenId end = context.bounds_of(first).end;
      // A start belongs to the first variant that matches there.
      const auto matches = [&](const Variant& each) {
        return length_of(context, each, first, end) > 0;
      };
      if (matches(*variant) && std::none_of(variants_.begin(), variant, matches))
        visit({first, first + length_at(context, first, end)});
    });
  }
}

}  // namespace verbete
