#include "index/query/core/word_set.h"

#include <algorithm>

#include "index/query/core/page_collector.h"
#include "index/query/core/phrase.h"

namespace verbete {
namespace {

/// Reading the start of one term's postings costs about as much as this many tokens of the stream.
constexpr std::uint64_t kTokensPerTerm = 12;

std::vector<TokenId> page_of_term(const Query& query, TermId term, Page page) {
  std::vector<TokenId> found;
  query.scope.for_each_run(query.index.postings.of(term), 0, [&](std::span<const TokenId> run) {
    const std::size_t skipped = std::min<std::uint64_t>(page.offset, run.size());
    page.offset -= skipped;
    run = run.subspan(skipped,
                      std::min<std::uint64_t>(page.limit - found.size(), run.size() - skipped));
    found.insert(found.end(), run.begin(), run.end());
    return found.size() < page.limit;
  });
  return found;
}

/// Gives up, with less than a page, after `budget` tokens.
std::vector<TokenId> page_from_stream(const Query& query, const WordSet& words, Page page,
                                      std::uint64_t budget) {
  std::vector<TokenId> found;
  std::uint64_t seen = 0;
  for (const IdRange range : query.scope.tokens()) {
    for (TokenId token = range.begin; token < range.end; ++token) {
      if (budget-- == 0) return found;
      if (!words.contains(query.index.tokens[token])) continue;
      query.deadline.spend(1);
      if (seen++ >= page.offset) found.push_back(token);
      if (found.size() == page.limit) return found;
    }
  }
  return found;
}

}  // namespace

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
  if (folding.makes_keys()) return {index, IdRange{*term, *term + 1}};
  const std::string wanted = fold(word, folding);
  const IdRange all = index.vocabulary.spellings_of(*term);
  std::vector<SpellingId> same;
  for (SpellingId spelling = all.begin; spelling < all.end; ++spelling) {
    if (fold(index.vocabulary.spellings[spelling], folding) == wanted) same.push_back(spelling);
  }
  return {index, same};
}

WordSet WordSet::of_terms(const Index& index, std::span<const TermId> terms) {
  WordSet set(index, IdRange{});
  if (terms.empty()) return set;
  const auto [lowest, highest] = std::minmax_element(terms.begin(), terms.end());
  set.bounds_ = index.vocabulary.spellings_of({*lowest, *highest + 1});
  set.bits_.resize(set.bounds_.size() / 64 + 1);
  set.terms_.reserve(terms.size());
  for (const TermId term : terms) {
    const IdRange spellings = index.vocabulary.spellings_of(term);
    if (set.contains(spellings.begin)) continue;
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
                          TokenId place) const {
  for (const TokenId first : firsts) tokens.prefetch(first + place);
  const IdRange bounds = bounds_;
  std::size_t kept = 0;
  for (const TokenId first : firsts) {
    const SpellingId spelling = tokens[first + place];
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

std::uint64_t count_occurrences(const Query& query, const WordSet& words) {
  if (query.scope.is_whole()) return words.occurrences();
  std::uint64_t total = 0;
  if (!words.has_whole_terms()) {
    for_each_phrase(query, {&words, 1}, [&](TokenId) { ++total; });
    return total;
  }
  for (std::size_t n = 0; n < words.term_count(); ++n) {
    query.deadline.spend(query.scope.tokens().size());
    total += query.scope.count(query.index.postings.of(words.term(n)));
  }
  return total;
}

std::vector<TokenId> page_of_occurrences(const Query& query, const WordSet& words,
                                         std::uint64_t total, Page page) {
  if (page.limit == 0 || page.offset >= total) return {};
  page.limit = std::min(page.limit, total - page.offset);
  if (words.term_count() == 1 && words.has_whole_terms())
    return page_of_term(query, words.term(0), page);

  // Where the words are dense, the page is soon found by reading the stream from the start.
  const std::uint64_t merge_cost = (words.term_count() + page.reach()) * kTokensPerTerm;
  if (page.reach() * query.scope.token_count() / total < merge_cost) {
    std::vector<TokenId> found = page_from_stream(query, words, page, 4 * merge_cost);
    if (found.size() == page.limit) return found;
  }
  PageCollector<TokenId> collector(page);
  for (std::size_t n = 0; n < words.term_count(); ++n) {
    query.scope.for_each_run(
        query.index.postings.of(words.term(n)), 0, [&](std::span<const TokenId> run) {
          std::uint64_t taken = 0;
          for (const TokenId token : run) {
            query.deadline.spend(4);
            if (!words.has_whole_terms() && !words.contains(query.index.tokens[token])) continue;
            if (!collector.add(token) || ++taken == page.reach()) return false;
          }
          return true;
        });
  }
  return std::move(collector).take();
}

}  // namespace verbete
