// A phrase is found from its rarest word. For `olhos de ressaca`, each posting of `ressaca` names a
// place where the phrase may begin, and the token stream says whether the other two words stand
// there. The cost is the rarest word's postings, however common the others are.

#include "index/query/core/phrase.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "index/query/core/windowed_matches.h"

namespace verbete {
namespace {

constexpr std::size_t kBatch = 512;
// Finding a window in one term's postings, and putting one posting in order among those of other
// terms, cost about as much as reading this many tokens of the stream.
constexpr std::uint64_t kTokensPerTerm = 12;
constexpr std::uint64_t kTokensPerPosting = 8;

/// Sifts candidates a batch at a time and a slot at a time. With no branch on what it reads, the
/// processor has many reads of the stream under way at once.
class Sieve {
 public:
  Sieve(const SearchContext& context, Phrase phrase, std::size_t known_slot,
        const BatchVisitor& visit)
      : context_(context), phrase_(phrase), visit_(visit) {
    for (std::size_t slot = 0; slot < phrase.size(); ++slot) {
      if (slot != known_slot && phrase[slot].occurrences() < context.index.tokens.size())
        slots_.push_back(slot);
    }
    std::sort(slots_.begin(), slots_.end(), [&](std::size_t a, std::size_t b) {
      return phrase[a].occurrences() < phrase[b].occurrences();
    });
  }

  /// Takes `token - shift`, for each of the ascending `tokens`, as where the phrase may begin.
  void add(std::span<const TokenId> tokens, TokenId shift) {
    const std::size_t stream_size = context_.index.tokens.size();
    while (!tokens.empty() && tokens.back() - shift + phrase_.size() > stream_size) {
      tokens = tokens.first(tokens.size() - 1);
    }
    while (!tokens.empty()) {
      const std::size_t taken = std::min(tokens.size(), kBatch - size_);
      TokenId* out = &firsts_[size_];
      for (std::size_t i = 0; i < taken; ++i) out[i] = tokens[i] - shift;
      tokens = tokens.subspan(taken);
      if ((size_ += taken) == kBatch) flush();
    }
  }

  /// Takes every one of `tokens`.
  void add(IdRange tokens) {
    const std::size_t stream_size = context_.index.tokens.size();
    tokens = tokens.clipped_to(
        {0, static_cast<TokenId>(stream_size + 1 - std::min(stream_size + 1, phrase_.size()))});
    while (!tokens.empty()) {
      const auto taken = static_cast<TokenId>(std::min<std::size_t>(tokens.size(), kBatch - size_));
      std::iota(&firsts_[size_], &firsts_[size_] + taken, tokens.begin);
      tokens.begin += taken;
      if ((size_ += taken) == kBatch) flush();
    }
  }

  void flush() {
    const Index& index = context_.index;
    std::size_t size = std::exchange(size_, 0);
    for (auto slot = slots_.begin(); slot != slots_.end() && size > 0; ++slot) {
      context_.budget.spend(size);
      size = phrase_[*slot].sift(index.tokens, std::span(firsts_).first(size), *slot);
    }
    context_.budget.spend(kSeekSteps * size);
    if (phrase_.size() > 1) size = keep_within_bounds(size);
    if (size > 0) visit_(std::span(firsts_).first(size));
  }

 private:
  std::size_t keep_within_bounds(std::size_t size) {
    std::size_t kept = 0;
    for (const TokenId first : std::span(firsts_).first(size)) {
      if (!bounds_.contains(first)) bounds_ = context_.bounds_of(first);
      if (first + phrase_.size() <= bounds_.end) firsts_[kept++] = first;
    }
    return kept;
  }

  const SearchContext& context_;
  Phrase phrase_;
  const BatchVisitor& visit_;
  std::vector<std::size_t> slots_;  // Still to be checked, rarest first.
  std::array<TokenId, kBatch> firsts_;
  std::size_t size_ = 0;
  IdRange bounds_;  // Of the last one met.
};

/// Whether reading every token of `window` is cheaper than going through the postings of `words`.
bool is_dense(const SearchContext& context, const WordSet& words, IdRange window) {
  if (words.term_count() == 1) return false;
  const std::uint64_t postings = words.occurrences() * window.size() / context.index.tokens.size();
  return window.size() < words.term_count() * kTokensPerTerm + postings * kTokensPerPosting;
}

/// One key's matches are its postings, so a skip is an addition.
class PostingMatches final : public Matches {
 public:
  PostingMatches(const SearchContext& context, TermId term)
      : context_(context), all_(context.index.postings.of(term)), rest_(all_) {}

  void restart(IdRange tokens) override { rest_ = Scope::clip(all_, tokens); }

  std::size_t read(std::span<Match> out) override {
    context_.budget.spend(out.size());
    auto next = out.begin();
    return take(out.size(), [&](std::span<const TokenId> run) {
      for (const TokenId token : run) *next++ = {{token, token + 1}, {}};
    });
  }

  std::uint64_t skip(std::uint64_t count) override {
    if (count >= rest_.size()) return context_.scope.count(std::exchange(rest_, {}));
    return take(count, [](std::span<const TokenId>) {});
  }

 private:
  template <class Visit>
  std::uint64_t take(std::uint64_t count, Visit visit) {
    std::uint64_t taken = 0;
    context_.scope.for_each_run(rest_, 0, [&](std::span<const TokenId> run) {
      run = run.first(std::min<std::uint64_t>(run.size(), count - taken));
      visit(run);
      rest_ = {run.data() + run.size(), rest_.data() + rest_.size()};
      return (taken += run.size()) < count;
    });
    return taken;
  }

  SearchContext context_;
  std::span<const TokenId> all_;
  std::span<const TokenId> rest_;
};

class PhraseMatches final : public WindowedMatches {
 public:
  PhraseMatches(const SearchContext& context, std::vector<WordSet> phrase)
      : context_(context), phrase_(std::move(phrase)) {
    start(context.scope.extent(), context.scope.share_of(max_matches(phrase_)),
          phrase_.size() == 1 && context.scope.is_whole());
  }

 private:
  void search(IdRange window, Found& found) override {
    if (phrase_.size() == 1 && found.only_counts())
      return found.add_count(count_occurrences(context_, phrase_[0], window));
    const auto size = static_cast<std::uint32_t>(phrase_.size());
    for_each_phrase(context_, phrase_, window,
                    [&](TokenId first) { found.add(encode(first, size)); });
  }

  SearchContext context_;
  std::vector<WordSet> phrase_;
};

}  // namespace

std::size_t rarest_slot(Phrase phrase) {
  assert(!phrase.empty());
  const auto rarer = [](const WordSet& a, const WordSet& b) {
    return a.occurrences() < b.occurrences();
  };
  return std::min_element(phrase.begin(), phrase.end(), rarer) - phrase.begin();
}

void for_each_phrase_batch(const SearchContext& context, Phrase phrase, IdRange window,
                           const BatchVisitor& visit) {
  const auto slot = static_cast<TokenId>(rarest_slot(phrase));
  const WordSet& driver = phrase[slot];
  if (driver.occurrences() == 0) return;
  const bool dense = is_dense(context, driver, window);
  Sieve sieve(context, phrase, driver.has_whole_terms() && !dense ? slot : phrase.size(), visit);
  if (dense) {
    for (const IdRange range : overlapping(context.scope.tokens(), window))
      sieve.add(range.clipped_to(window));
    return sieve.flush();
  }
  for (std::size_t n = 0; n < driver.term_count(); ++n) {
    const std::span<const TokenId> postings = Scope::clip(context.index.postings.of(driver.term(n)),
                                                          {window.begin + slot, window.end + slot});
    context.budget.spend(kSeekSteps + std::min(postings.size(), context.scope.tokens().size()));
    context.scope.for_each_run(postings, slot, [&](std::span<const TokenId> run) {
      sieve.add(run, slot);
      return true;
    });
  }
  sieve.flush();
}

std::uint64_t count_occurrences(const SearchContext& context, const WordSet& words,
                                IdRange window) {
  std::uint64_t total = 0;
  if (!words.has_whole_terms() || window.size() < words.term_count() * kTokensPerTerm) {
    for_each_phrase(context, {&words, 1}, window, [&](TokenId) { ++total; });
    return total;
  }
  for (std::size_t n = 0; n < words.term_count(); ++n) {
    const std::span<const TokenId> postings =
        Scope::clip(context.index.postings.of(words.term(n)), window);
    context.budget.spend(kSeekSteps + std::min(postings.size(), context.scope.tokens().size()));
    total += context.scope.count(postings);
  }
  return total;
}

MatchesPtr find_phrase(const SearchContext& context, std::vector<WordSet> phrase) {
  if (const std::optional<TermId> term = as_one_term(phrase))
    return std::make_unique<PostingMatches>(context, *term);
  return std::make_unique<PhraseMatches>(context, std::move(phrase));
}

}  // namespace verbete
