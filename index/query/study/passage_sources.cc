#include "index/query/study/passage_sources.h"

#include <algorithm>
#include <cmath>
#include "index/query/core/substring.h"

namespace verbete {
namespace {

// BM25's usual constants: how soon repeats stop counting, and how much length counts against.
constexpr double kSaturation = 1.2;
constexpr double kLengthWeight = 0.75;
/// Closeness is judged on this many, so that one endless paragraph takes bounded memory.
constexpr std::size_t kMostOccurrences = 100'000;

/// Adds what each of `parts` is worth to the `candidates`. Both ascend.
void add_relevance(const Index& index, std::span<const Holders> parts,
                   std::span<Candidate> candidates) {
  const double paragraphs = index.paragraph_starts.size() - 1;
  std::vector<double> weights;
  for (const Holders& part : parts) {
    const auto holding = static_cast<double>(part.units.size());
    weights.push_back(std::log(1 + (paragraphs - holding + 0.5) / (holding + 0.5)));
  }
  std::vector<std::size_t> next(parts.size());
  for (Candidate& candidate : candidates) {
    const double length =
        index.paragraph_tokens(candidate.paragraph).size() * paragraphs / index.tokens.size();
    const double damping = kSaturation * (1 - kLengthWeight + kLengthWeight * length);
    for (std::size_t i = 0; i < parts.size(); ++i) {
      const std::vector<UnitId>& units = parts[i].units;
      while (next[i] < units.size() && units[next[i]] < candidate.paragraph) ++next[i];
      if (next[i] == units.size() || units[next[i]] != candidate.paragraph) continue;
      const double count = parts[i].counts[next[i]];
      candidate.relevance += weights[i] * count * (kSaturation + 1) / (count + damping);
    }
  }
}

class SearchSource final : public PassageSource {
 public:
  SearchSource(const Query& query, Search search)
      : query_(query.confined(Within::kParagraph)), search_(std::move(search)) {
    for (const Search::Reading& reading : search_.readings()) {
      std::vector<const Pattern*>& parts = parts_.emplace_back();
      for (const std::size_t term : wanted_terms(search_.condition())) {
        for (const Pattern& pattern : reading.terms[term].patterns()) parts.push_back(&pattern);
      }
    }
  }

  std::vector<Candidate> find_candidates(bool scored) override {
    std::vector<Candidate> candidates;
    std::uint32_t number = 0;
    search_.for_each_reading(query_, [&](const Query& query, const Search::Reading& reading) {
      const std::size_t first = candidates.size();
      const std::vector<UnitId> units = find_units(query, search_.condition(), reading.terms);
      query.budget.hold(units.size() * sizeof(Candidate));
      candidates.reserve(first + units.size());
      for (const UnitId unit : units) {
        const UnitId paragraph =
            query.within == Within::kParagraph ? unit : query.index.paragraph_of(unit);
        if (candidates.size() == first || candidates.back().paragraph != paragraph)
          candidates.push_back({paragraph, number, 0});
      }
      if (scored && !units.empty()) {
        std::vector<Holders> holders;
        for (const Pattern* part : parts_[number])
          holders.push_back(find_holders(
              {query.index, query.scope, query.folding, query.budget, Within::kParagraph}, *part));
        query.budget.spend(units.size() * holders.size());
        add_relevance(query.index, holders, std::span(candidates).subspan(first));
      }
      ++number;
    });
    if (number > 1)
      std::sort(candidates.begin(), candidates.end(),
                [](const Candidate& a, const Candidate& b) { return a.paragraph < b.paragraph; });
    return candidates;
  }

  bool has_several_parts() const override { return parts_[0].size() > 1; }

  const Sighting& look_into(const Candidate& candidate) override {
    const std::vector<const Pattern*>& parts = parts_[candidate.reading];
    const IdRange words = query_.index.paragraph_tokens(candidate.paragraph);
    query_.budget.spend(words.size() * parts.size());
    occurrences_.clear();
    std::size_t present = 0;
    double filled = 0;
    for (std::size_t part = 0; part < parts.size(); ++part) {
      if (!add_occurrences(*parts[part], part, words, kMostOccurrences / parts.size() + 1))
        continue;
      ++present;
      filled += parts[part]->shortest();
    }
    std::sort(occurrences_.begin(), occurrences_.end(),
              [](const Occurrence& a, const Occurrence& b) {
                return std::tie(a.words.begin, a.part) < std::tie(b.words.begin, b.part);
              });
    sighting_.matches.clear();
    for (const Occurrence& occurrence : occurrences_)
      sighting_.matches.push_back({occurrence.words, {}});
    sighting_.cover = tightest_cover(parts.size(), present);
    sighting_.closeness = present > 1 ? std::min(1.0, filled / sighting_.cover.size()) : 0;
    return sighting_;
  }

 private:
  struct Occurrence {
    IdRange words;
    std::size_t part;
  };

  /// Returns whether there are any.
  bool add_occurrences(const Pattern& pattern, std::size_t part, IdRange words, std::size_t most) {
    const std::vector<WordSet>* phrase = pattern.as_phrase();
    std::size_t count = 0;
    for (TokenId token = words.begin; token < words.end && count < most; ++token) {
      if (phrase != nullptr && !(*phrase)[0].contains(query_.index.tokens[token])) continue;
      const std::uint32_t length = pattern.length_at(
          query_, token,
          query_.within == Within::kParagraph ? words.end : query_.bounds_of(token).end);
      if (length == 0 || (query_.scope.is_partial() && !query_.scope.contains(token))) continue;
      query_.budget.spend(length);
      occurrences_.push_back({{token, token + length}, part});
      ++count;
    }
    return count > 0;
  }

  IdRange tightest_cover(std::size_t parts, std::size_t missing) {
    inside_.assign(parts, 0);
    IdRange best{0, UINT32_MAX};
    auto first = occurrences_.begin();
    for (const Occurrence& last : occurrences_) {
      missing -= inside_[last.part]++ == 0;
      while (inside_[first->part] > 1) --inside_[first++->part];
      const IdRange cover{first->words.begin, std::max(first->words.end, last.words.end)};
      if (missing == 0 && cover.size() < best.size()) best = cover;
    }
    return best;
  }

  Query query_;
  Search search_;
  std::vector<std::vector<const Pattern*>> parts_;  // Of each reading.
  std::vector<Occurrence> occurrences_;
  std::vector<std::uint32_t> inside_;
  Sighting sighting_;
};

class SubstringSource final : public PassageSource {
 public:
  SubstringSource(const Query& query, std::string text)
      : query_(query.confined(Within::kParagraph)), text_(std::move(text)) {}

  std::vector<Candidate> find_candidates(bool) override {
    Holders holders;
    std::vector<Candidate> candidates;
    find_substring(query_, plan_substring(query_, text_))->for_each([&](const Match& match) {
      const std::optional<UnitId> paragraph = paragraph_of(match);
      if (!paragraph) return;
      if (holders.units.empty() || holders.units.back() != *paragraph) {
        query_.budget.append(holders.units, *paragraph);
        query_.budget.append(holders.counts, 0U);
        query_.budget.append(candidates, {*paragraph, 0, 0});
      }
      ++holders.counts.back();
    });
    add_relevance(query_.index, {&holders, 1}, candidates);
    return candidates;
  }

  bool has_several_parts() const override { return false; }

  const Sighting& look_into(const Candidate& candidate) override {
    const Index& index = query_.index;
    const IdRange words = index.paragraph_tokens(candidate.paragraph);
    const DocumentId id = index.document_of(words.begin);
    const IdRange document = index.tokens_of(id);
    const Position origin = index.document_origins[id];
    const IdRange around{
        words.begin == document.begin ? origin : origin + index.end_of(id, words.begin - 1),
        words.end == document.end ? index.document_origins[id + 1]
                                  : origin + index.start_of(id, words.end)};
    const Scope scope = query_.scope.narrowed_to_positions(index, {&around, 1});
    sighting_.matches.clear();
    find_substring(query_.in(scope), plan_substring(query_, text_))
        ->for_each([&](const Match& match) {
          if (paragraph_of(match) == candidate.paragraph &&
              sighting_.matches.size() < kMostOccurrences)
            sighting_.matches.push_back(match);
        });
    sighting_.cover = sighting_.matches.at(0).words.clipped_to(words);
    return sighting_;
  }

 private:
  /// Punctuation belongs to the paragraph that it stands in, if that has any words.
  std::optional<UnitId> paragraph_of(const Match& match) const {
    const Index& index = query_.index;
    if (!match.words.empty()) return index.paragraph_of(match.words.begin);
    const IdRange words =
        match.bounds({index, query_.scope, query_.folding, query_.budget, Within::kParagraph});
    return words.empty() ? std::nullopt : std::optional(index.paragraph_of(words.begin));
  }

  Query query_;
  std::string text_;
  Sighting sighting_;
};

}  // namespace

std::unique_ptr<PassageSource> passages_of_search(const Query& query, Search search) {
  return std::make_unique<SearchSource>(query, std::move(search));
}

std::unique_ptr<PassageSource> passages_of_substring(const Query& query, std::string text) {
  return std::make_unique<SubstringSource>(query, std::move(text));
}

}  // namespace verbete
