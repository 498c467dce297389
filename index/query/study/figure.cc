#include "index/query/study/figure.h"

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/query/study/collocations.h"
#include "index/query/study/dispersion.h"
#include "index/query/study/distribution.h"
#include "index/query/study/groups.h"
#include "index/query/study/listed_matches.h"
#include "index/query/study/ngrams.h"

namespace verbete {
namespace {

constexpr std::uint32_t kMostInAFigure = 1000;

/// Takes `text` up to the first `separator` off it, with the separator.
std::string_view take_part(std::string_view& text, char separator) {
  const std::string_view part = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(part.size() + 1, text.size()));
  return part;
}

/// Some words in a row, compared as the query's folding compares them.
class KeySequence {
 public:
  KeySequence(const SearchContext& context, std::string_view keys) : context_(context) {
    for (const std::string_view key : split(keys, ' ')) {
      if (key.empty()) continue;
      keys_.push_back(fold(key, context.folding));
      terms_.push_back(context.index.trie.find(fold(key)).value_or(UINT32_MAX));
    }
  }

  std::uint32_t size() const { return terms_.size(); }
  std::span<const TokenId> possible_starts() const {
    return terms_[0] == UINT32_MAX ? std::span<const TokenId>()
                                   : context_.index.postings.of(terms_[0]);
  }
  bool is_at(IdRange words) const {
    const Index& index = context_.index;
    context_.budget.spend(kSeekSteps);
    for (std::uint32_t n = 0; n < words.size(); ++n) {
      const TokenId token = words.begin + n;
      if (n >= size() || index.term_at(token) != terms_[n] ||
          (!context_.folding.is_default() &&
           fold(index.vocabulary.spellings[index.tokens[token]], context_.folding) != keys_[n]))
        return false;
    }
    return words.size() == size();
  }

 private:
  const SearchContext& context_;
  std::vector<std::string> keys_;
  std::vector<TermId> terms_;
};

template <class Test>
std::vector<Match> matches_passing(const SearchContext& context, Matches& matches, Test test) {
  std::vector<Match> kept;
  matches.for_each([&](const Match& match) {
    if (test(match)) context.budget.append(kept, match);
  });
  return kept;
}

std::vector<Match> neighbours_with(const SearchContext& context, Matches& matches,
                                   std::uint32_t window, const KeySequence& key) {
  std::vector<Match> kept;
  for_each_neighbour(context, matches, window, [&](TokenId token) {
    if (key.is_at({token, token + 1})) context.budget.append(kept, {{token, token + 1}});
  });
  std::ranges::sort(kept, {}, [](const Match& match) { return match.words.begin; });
  return kept;
}

std::vector<Match> runs_of(const SearchContext& context, Matches& matches,
                           const KeySequence& keys) {
  const BitArray starts = find_run_starts(context, &matches, keys.size());
  std::vector<Match> kept;
  for (const TokenId first : keys.possible_starts()) {
    const IdRange run{first, first + keys.size()};
    if (starts.has(first) && keys.is_at(run)) context.budget.append(kept, {run});
  }
  return kept;
}

std::optional<std::vector<Match>> list_figure(const SearchContext& context, Matches& matches,
                                              std::string_view rest,
                                              std::span<const DivisionId> chosen) {
  const std::string_view kind = take_part(rest, ':');
  const auto is_sound = [](std::uint32_t number) { return number > 0 && number <= kMostInAFigure; };
  if (kind == "group") {
    const std::string_view by = take_part(rest, ':');
    return matches_in_group(context, matches, by, chosen, rest);
  }
  if (kind == "bin") {
    const std::uint32_t number = leading_number(take_part(rest, '/'));
    const std::uint32_t bins = leading_number(rest);
    if (!is_sound(number) || !is_sound(bins)) return std::nullopt;
    return matches_passing(context, matches, [&](const Match& match) {
      return bin_of(context.index, match, bins) + 1 == number;
    });
  }
  const std::uint32_t window = kind == "near" ? leading_number(take_part(rest, ':')) : 0;
  const KeySequence keys(context, rest);
  if (is_sound(window)) return neighbours_with(context, matches, window, keys);
  if (kind == "run" && is_sound(keys.size())) return runs_of(context, matches, keys);
  if (!is_one_of(kind, "match left right")) return std::nullopt;
  const GroupBy by = kind == "match"  ? GroupBy::kMatch
                     : kind == "left" ? GroupBy::kLeft
                                      : GroupBy::kRight;
  return matches_passing(context, matches, [&](const Match& match) {
    return keys.is_at(words_to_group_by(context, match, by));
  });
}

}  // namespace

MatchesPtr matches_behind(const SearchContext& context, Matches& matches, std::string_view figure,
                          std::span<const DivisionId> chosen) {
  std::optional<std::vector<Match>> listed = list_figure(context, matches, figure, chosen);
  if (!listed)
    throw QueryError("`only` cannot be '" + excerpt(figure) +
                     "'; write match:KEYS, left:KEY, right:KEY, near:5:KEY, run:KEYS, bin:1/10 or "
                     "group:BY:NAME");
  return std::make_unique<ListedMatches<Match>>(Paged<Match>{listed->size(), std::move(*listed)});
}

}  // namespace verbete
