#include "index/query/core/word_set.h"

#include <algorithm>

namespace verbete {

WordSet::WordSet(const Index& index, IdRange terms)
    : bounds_(index.vocabulary.spellings_of(terms)),
      term_range_(terms),
      occurrences_(index.postings.count(terms)) {}

WordSet::WordSet(const Index& index, std::span<const SpellingId> spellings) {
  if (spellings.empty()) return;
  const auto [lowest, highest] = std::minmax_element(spellings.begin(), spellings.end());
  bounds_ = {*lowest, *highest + 1};
  bits_.resize(bounds_.size() / 64 + 1);
  for (const SpellingId spelling : spellings) {
    const SpellingId bit = spelling - bounds_.begin;
    bits_[bit / 64] |= std::uint64_t{1} << bit % 64;
  }
  std::uint64_t postings = 0;
  terms_.reserve(spellings.size());
  for (std::size_t i = 0; i < bits_.size(); ++i) {
    for (std::uint64_t bits = bits_[i]; bits != 0; bits &= bits - 1) {
      const SpellingId spelling = bounds_.begin + i * 64 + std::countr_zero(bits);
      occurrences_ += index.vocabulary.counts[spelling];
      const TermId term = index.vocabulary.terms[spelling];
      if (!terms_.empty() && terms_.back() == term) continue;
      terms_.push_back(term);
      postings += index.postings.count(term);
    }
  }
  has_whole_terms_ = postings == occurrences_;
}

WordSet WordSet::of_word(const Index& index, std::string_view word, Folding folding) {
  const std::optional<TermId> term = index.trie.find(fold(word));
  if (!term) return {index, IdRange{}};
  if (folding.is_default()) return {index, IdRange{*term, *term + 1}};
  const std::string wanted = fold(word, folding);
  const IdRange all = index.vocabulary.spellings_of(*term);
  std::vector<SpellingId> same;
  for (SpellingId spelling = all.begin; spelling < all.end; ++spelling) {
    if (fold(index.vocabulary.spellings[spelling], folding) == wanted) same.push_back(spelling);
  }
  return {index, same};
}

WordSet WordSet::of_terms(const Index& index, std::span<const TermId> terms,
                          std::vector<SpellingId>* repeats) {
  WordSet set(index, IdRange{});
  if (terms.empty()) return set;
  const auto [lowest, highest] = std::minmax_element(terms.begin(), terms.end());
  set.bounds_ = index.vocabulary.spellings_of({*lowest, *highest + 1});
  set.bits_.resize(set.bounds_.size() / 64 + 1);
  set.terms_.reserve(terms.size());
  for (const TermId term : terms) {
    const IdRange spellings = index.vocabulary.spellings_of(term);
    if (set.contains(spellings.begin)) {
      for (SpellingId id = spellings.begin; repeats != nullptr && id < spellings.end; ++id)
        repeats->push_back(id);
      continue;
    }
    for (SpellingId bit = spellings.begin - set.bounds_.begin;
         bit < spellings.end - set.bounds_.begin; ++bit) {
      set.bits_[bit / 64] |= std::uint64_t{1} << bit % 64;
    }
    set.terms_.push_back(term);
    set.occurrences_ += index.postings.count(term);
  }
  return set;
}

std::size_t WordSet::sift(const TokenStream& tokens, std::span<TokenId> firsts,
                          TokenId slot) const {
  for (const TokenId first : firsts) tokens.prefetch(first + slot);
  const IdRange bounds = bounds_;
  std::size_t kept = 0;
  for (const TokenId first : firsts) {
    const SpellingId spelling = tokens[first + slot];
    const std::uint64_t within = bounds.contains(spelling);
    const SpellingId bit = (spelling - bounds.begin) * within;
    firsts[kept] = first;
    kept += bits_.empty() ? within : within & bits_[bit / 64] >> bit % 64;
  }
  return kept;
}

void WordSet::append_spellings(std::vector<SpellingId>& out) const {
  for (SpellingId spelling = bounds_.begin; spelling < bounds_.end; ++spelling) {
    if (contains(spelling)) out.push_back(spelling);
  }
}

}  // namespace verbete
