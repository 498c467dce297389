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

/// Adds what one part of a query is worth to the `candidates`, which have it so many times each.
void add_relevance(const Index& index, std::size_t holding, std::span<const std::uint32_t> counts,
                   std::span<Candidate> candidates) {
  const std::vector<TokenId>& firsts = paragraphs_of(index).first_tokens;
  const double paragraphs = firsts.size() - 1;
  const double weight =
      (kSaturation + 1) * std::log(1 + (paragraphs - holding + 0.5) / (holding + 0.5));
  const double damping_per_word = kSaturation * kLengthWeight * paragraphs / index.tokens.size();
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    const std::uint32_t words =
        firsts[candidates[i].paragraph + 1] - firsts[candidates[i].paragraph];
    candidates[i].relevance +=
        weight * counts[i] /
        (counts[i] + kSaturation * (1 - kLengthWeight) + damping_per_word * words);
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
      const Query by_paragraph{query.index, query.scope, query.folding, query.budget,
                               Within::kParagraph};
      Satisfying found = satisfy(query, search_.condition(), reading.terms);
      if (query.within == Within::kSentence)
        found = {paragraphs_holding(by_paragraph, found.units), {}};
      const std::size_t size = found.units.size();
      query.budget.hold(size * (sizeof(Candidate) + sizeof(std::uint32_t)));
      candidates.reserve(candidates.size() + size);
      found.units.for_each({0, UINT32_MAX}, [&](UnitId paragraph) {
        candidates.push_back({paragraph, number, 0});
      });
      if (scored && size > 0)
        score(by_paragraph, reading.terms, found, std::span(candidates).last(size));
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

  static UnitSet paragraphs_holding(const Query& query, const UnitSet& sentences) {
    std::vector<UnitId> paragraphs;
    sentences.for_each({0, UINT32_MAX}, [&](TokenId first) {
      query.budget.append(paragraphs, query.index.paragraph_of(first));
    });
    return set_of_units(query, paragraphs);
  }

  void score(const Query& query, const std::vector<Nearness>& terms, const Satisfying& found,
             std::span<Candidate> candidates) const {
    for (const std::size_t number : wanted_terms(search_.condition())) {
      query.budget.spend(candidates.size());
      // The usual word needs no second look: the index knows how many paragraphs have it.
      if (const std::optional<TermId> term = as_one_term(terms[number]);
          term && query.scope.is_whole() && !found.matches.empty()) {
        add_relevance(query.index, paragraphs_of(query.index).holding[*term],
                      found.units.count_each(found.matches[number]), candidates);
        continue;
      }
      for (const Pattern& pattern : terms[number].patterns()) {
        const std::vector<UnitId> matches = list_units(query, pattern);
        add_relevance(query.index, set_of_units(query, matches).size(),
                      found.units.count_each(matches), candidates);
      }
    }
  }

  /// Returns whether there are any.
  bool add_occurrences(const Pattern& pattern, std::size_t part, IdRange words, std::size_t most) {
    if (const std::optional<TermId> term = as_one_term(pattern);
        term && !query_.scope.is_partial()) {
      const std::span<const TokenId> postings = query_.index.postings.of(*term);
      const std::size_t before = occurrences_.size();
      for (auto at = std::lower_bound(postings.begin(), postings.end(), words.begin);
           at != postings.end() && *at < words.end && most-- > 0; ++at)
        occurrences_.push_back({{*at, *at + 1}, part});
      return occurrences_.size() > before;
    }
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
    std::vector<std::uint32_t> counts;
    std::vector<Candidate> candidates;
    find_substring(query_, plan_substring(query_, text_))->for_each([&](const Match& match) {
      const std::optional<UnitId> paragraph = paragraph_of(match);
      if (!paragraph) return;
      if (candidates.empty() || candidates.back().paragraph != *paragraph) {
        query_.budget.append(counts, 0U);
        query_.budget.append(candidates, {*paragraph, 0, 0});
      }
      ++counts.back();
    });
    add_relevance(query_.index, candidates.size(), counts, candidates);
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
