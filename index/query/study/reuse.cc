// Karp-Rabin over word ids finds the stretches of the corpus that may share a window with the text.
// Extending each pair of equal windows would be quadratic on repetitive input. Instead those
// stretches are read through the text's suffix automaton, which verifies and extends them at once.

#include "index/query/study/reuse.h"

#include <bit>
#include <tuple>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/decode/clean.h"
#include "index/match/karp_rabin.h"
#include "index/query/core/word_set.h"
#include "index/query/study/suffix_automaton.h"
#include "index/store/word_table.h"
#include "index/text/words.h"

namespace verbete {
namespace {

using Symbol = std::uint32_t;
constexpr Symbol kOnlyInText = UINT32_MAX;
constexpr Symbol kOnlyInCorpus = UINT32_MAX - 1;

/// Where in the corpus some run ends.
struct Ends {
  TokenId first = UINT32_MAX;
  std::uint32_t count = 0;

  void add(Ends more) { *this = {std::min(first, more.first), count + more.count}; }
};

/// What the corpus has of one state's runs.
struct Evidence {
  std::uint32_t length = 0;  // Of the longest.
  Ends longest;
  Ends any;

  void add(std::uint32_t run_length, Ends ends) {
    if (run_length > std::exchange(length, std::max(length, run_length))) longest = {};
    if (run_length == length) longest.add(ends);
    any.add(ends);
  }
};

/// Whatever ends with a run ends with all its suffixes. Then a state with no evidence of its own
/// takes that of its longest suffix with some.
void share_with_suffixes(const SuffixAutomaton& automaton, std::vector<Evidence>& evidence) {
  const std::span<const SuffixAutomaton::State> states = automaton.states();
  const std::vector<SuffixAutomaton::StateId> order = automaton.by_length();
  for (std::size_t i = order.size() - 1; i > 0; --i) {
    const SuffixAutomaton::StateId link = states[order[i]].link;
    if (evidence[order[i]].any.count > 0)
      evidence[link].add(states[link].longest, evidence[order[i]].any);
  }
  for (const SuffixAutomaton::StateId state : std::span(order).subspan(1)) {
    if (evidence[state].any.count == 0) evidence[state] = evidence[states[state].link];
  }
}

/// Calls `visit(end, hash)` for each window of `size` among the symbols of `range`.
template <class SymbolAt, class Visit>
void for_each_window(IdRange range, std::uint32_t size, std::uint64_t power, SymbolAt symbol_at,
                     Visit visit) {
  const std::uint64_t base = random_hash_base();
  std::uint64_t hash = 0;
  for (std::uint32_t at = range.begin; at < range.end; ++at) {
    const std::uint64_t leaving = at - range.begin >= size ? symbol_at(at - size) * power : 0;
    hash = hash * base + (symbol_at(at) - leaving);
    if (at + 1 - range.begin >= size) visit(at + 1, hash * base);
  }
}

/// A Bloom filter that keeps each hash's three bits in one word, for one read of memory.
class HashFilter {
 public:
  explicit HashFilter(std::size_t hashes)
      : words_(std::bit_ceil(hashes / 2 + 2)), shift_(64 - std::countr_zero(words_.size())) {}

  void add(std::uint64_t hash) { words_[hash >> shift_] |= bits_of(hash); }
  bool may_have(std::uint64_t hash) const { return (bits_of(hash) & ~words_[hash >> shift_]) == 0; }

 private:
  static std::uint64_t bits_of(std::uint64_t hash) {
    constexpr std::uint64_t kOne = 1;
    return kOne << (hash >> 24) % 64 | kOne << (hash >> 30) % 64 | kOne << (hash >> 36) % 64;
  }

  std::vector<std::uint64_t> words_;
  int shift_;
};

class ReuseFinder {
 public:
  ReuseFinder(const SearchContext& context, std::string_view text, std::uint32_t min_words)
      : context_(context),
        min_words_(min_words),
        by_spelling_(context.index.vocabulary.spellings.size(), kOnlyInCorpus) {
    WordTable distinct(text.size());
    std::vector<Symbol> known;
    std::size_t at = 0;
    for (auto word = next_word(text, at); !word.empty(); word = next_word(text, at)) {
      if (words_.size() == kMaxReuseWords) {
        throw QueryError("the text has more than 1,000,000 words; send it in parts",
                         QueryError::Kind::kTooLarge);
      }
      context.budget.spend(kFoldSteps * word.size());
      words_.push_back({offset_in(text, word), at});
      const std::uint32_t number = distinct.intern(word);
      if (number == known.size()) known.push_back(symbol_of(clean(std::string(word))));
      symbols_.push_back(known[number]);
    }
  }

  Reuse find() {
    SuffixAutomaton automaton(symbols_.size());
    std::vector<SuffixAutomaton::StateId> prefixes;
    for (const Symbol symbol : symbols_) {
      context_.budget.spend(kLookupSteps);
      prefixes.push_back(automaton.append(symbol));
    }
    std::vector<Evidence> evidence = read_corpus(automaton);
    share_with_suffixes(automaton, evidence);

    Reuse reuse{.words = words_.size()};
    std::size_t covered = 0;
    for (std::size_t end = 1; end <= prefixes.size(); ++end) {
      const Evidence& run = evidence[prefixes[end - 1]];
      const bool goes_on = end < prefixes.size() && evidence[prefixes[end]].length > run.length;
      if (run.length < min_words_ || goes_on) continue;
      context_.budget.append(reuse.borrowings,
                             {{words_[end - run.length].begin, words_[end - 1].end},
                              {run.longest.first - run.length, run.longest.first},
                              run.longest.count});
      reuse.words_reused += end - std::max(covered, end - run.length);
      covered = end;
    }
    return reuse;
  }

 private:
  /// The first spelling that matches `word` stands for them all.
  Symbol symbol_of(std::string_view word) {
    matching_.clear();
    WordSet::of_word(context_.index, word, context_.folding).append_spellings(matching_);
    for (const SpellingId spelling : matching_) by_spelling_[spelling] = matching_[0];
    return matching_.empty() ? kOnlyInText : matching_[0];
  }

  std::vector<Evidence> read_corpus(const SuffixAutomaton& automaton) const {
    std::uint64_t power = 1;
    for (std::uint32_t i = 0; i < min_words_; ++i) power *= random_hash_base();
    HashFilter filter(symbols_.size());
    for_each_window(
        {0, static_cast<std::uint32_t>(symbols_.size())}, min_words_, power,
        [&](std::uint32_t at) { return symbols_[at]; },
        [&](std::uint32_t, std::uint64_t hash) { filter.add(hash); });

    const Index& index = context_.index;
    const auto symbol_at = [&](TokenId token) { return by_spelling_[index.tokens[token]]; };
    std::vector<Evidence> evidence(automaton.states().size());
    for (IdRange rest : context_.scope.tokens()) {
      // A run lies whole in the scope, and in one unit of the query's `within`.
      for (IdRange unit; !rest.empty(); rest.begin = unit.end) {
        unit = context_.bounds_of(rest.begin).clipped_to(rest);
        context_.budget.spend(kSeekSteps);
        SuffixAutomaton::Cursor cursor;
        TokenId read = 0;
        for_each_window(unit, min_words_, power, symbol_at, [&](TokenId end, std::uint64_t hash) {
          // Counting each token by itself would slow the loop down.
          constexpr TokenId kTokensPerCount = 4096;
          if (end % kTokensPerCount == 0) context_.budget.spend(kSeekSteps * kTokensPerCount);
          if (!filter.may_have(hash)) return;
          if (read < end - min_words_)
            std::tie(cursor, read) = std::pair(SuffixAutomaton::Cursor(), end - min_words_);
          while (read < end) cursor = automaton.advance(cursor, symbol_at(read++));
          if (cursor.length >= min_words_) evidence[cursor.state].add(cursor.length, {end, 1});
        });
      }
    }
    return evidence;
  }

  const SearchContext& context_;
  std::uint32_t min_words_;
  std::vector<Symbol> by_spelling_;
  std::vector<ByteRange> words_;
  std::vector<Symbol> symbols_;
  std::vector<SpellingId> matching_;
};

}  // namespace

Reuse find_reuse(const SearchContext& context, std::string_view text, std::uint32_t min_words) {
  return ReuseFinder(context, text, min_words).find();
}

}  // namespace verbete
