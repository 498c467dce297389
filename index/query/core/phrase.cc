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

/// Sifts candidates a batch at a time and a place at a time. With no branch on what it reads, the
/// processor has many reads of the stream under way at once.
class Sieve {
 public:
  Sieve(const Query& query, Phrase phrase, std::size_t known_place, const BatchVisitor& visit)
      : query_(query), phrase_(phrase), visit_(visit) {
    for (std::size_t place = 0; place < phrase.size(); ++place) {
      if (place != known_place && phrase[place].occurrences() < query.index.tokens.size())
        places_.push_back(place);
    }
    std::sort(places_.begin(), places_.end(), [&](std::size_t a, std::size_t b) {
      return phrase[a].occurrences() < phrase[b].occurrences();
    });
  }

  /// Takes `token - shift`, for each of the ascending `tokens`, as where the phrase may begin.
  void add(std::span<const TokenId> tokens, TokenId shift) {
    const std::size_t stream_size = query_.index.tokens.size();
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
    const std::size_t stream_size = query_.index.tokens.size();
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
    const Index& index = query_.index;
    std::size_t size = std::exchange(size_, 0);
    for (auto place = places_.begin(); place != places_.end() && size > 0; ++place) {
      query_.budget.spend(size);
      size = phrase_[*place].sift(index.tokens, std::span(firsts_).first(size), *place);
    }
    query_.budget.spend(4 * size);
    if (phrase_.size() > 1) size = keep_within_bounds(size);
    if (size > 0) visit_(std::span(firsts_).first(size));
  }

 private:
  std::size_t keep_within_bounds(std::size_t size) {
    std::size_t kept = 0;
    for (const TokenId first : std::span(firsts_).first(size)) {
      if (!bounds_.contains(first)) bounds_ = query_.bounds_of(first);
      if (first + phrase_.size() <= bounds_.end) firsts_[kept++] = first;
    }
    return kept;
  }

  const Query& query_;
  Phrase phrase_;
  const BatchVisitor& visit_;
  std::vector<std::size_t> places_;  // Still to be checked, rarest first.
  std::array<TokenId, kBatch> firsts_;
  std::size_t size_ = 0;
  IdRange bounds_;  // Of the last one met.
};

/// Whether reading every token of `window` is cheaper than going through the postings of `words`.
bool is_dense(const Query& query, const WordSet& words, IdRange window) {
  if (words.term_count() == 1) return false;
  const std::uint64_t postings = words.occurrences() * window.size() / query.index.tokens.size();
  return window.size() < words.term_count() * kTokensPerTerm + postings * kTokensPerPosting;
}

/// One key's matches are its postings, so a skip is an addition.
class PostingMatches final : public Matches {
 public:
  PostingMatches(const Query& query, TermId term)
      : query_(query), rest_(query.index.postings.of(term)) {}

  std::size_t read(std::span<Match> out) override {
    query_.budget.spend(out.size());
    auto next = out.begin();
    return take(out.size(), [&](std::span<const TokenId> run) {
      for (const TokenId token : run) *next++ = {{token, token + 1}, {}};
    });
  }

  std::uint64_t skip(std::uint64_t count) override {
    if (count >= rest_.size()) return query_.scope.count(std::exchange(rest_, {}));
    return take(count, [](std::span<const TokenId>) {});
  }

 private:
  template <class Visit>
  std::uint64_t take(std::uint64_t count, Visit visit) {
    std::uint64_t taken = 0;
    query_.scope.for_each_run(rest_, 0, [&](std::span<const TokenId> run) {
      run = run.first(std::min<std::uint64_t>(run.size(), count - taken));
      visit(run);
      rest_ = {run.data() + run.size(), rest_.data() + rest_.size()};
      return (taken += run.size()) < count;
    });
    return taken;
  }

  Query query_;
  std::span<const TokenId> rest_;
};

class PhraseMatches final : public WindowedMatches {
 public:
  PhraseMatches(const Query& query, std::vector<WordSet> phrase)
      : query_(query), phrase_(std::move(phrase)) {
    start(query.scope.extent(), query.scope.share_of(rarity(phrase_)),
          phrase_.size() == 1 && query.scope.is_whole());
  }

 private:
  void search(IdRange window, Found& found) override {
    if (phrase_.size() == 1 && found.only_counts())
      return found.add_count(count_occurrences(query_, phrase_[0], window));
    const auto size = static_cast<std::uint32_t>(phrase_.size());
    for_each_phrase(query_, phrase_, window, [&](TokenId first) { found.add(place(first, size)); });
  }

  Query query_;
  std::vector<WordSet> phrase_;
};

}  // namespace

std::size_t rarest_place(Phrase phrase) {
  const auto rarer = [](const WordSet& a, const WordSet& b) {
    return a.occurrences() < b.occurrences();
  };
  return std::min_element(phrase.begin(), phrase.end(), rarer) - phrase.begin();
}

void for_each_phrase_batch(const Query& query, Phrase phrase, IdRange window,
                           const BatchVisitor& visit) {
  const auto place = static_cast<TokenId>(rarest_place(phrase));
  const WordSet& driver = phrase[place];
  if (driver.occurrences() == 0) return;
  const bool dense = is_dense(query, driver, window);
  Sieve sieve(query, phrase, driver.has_whole_terms() && !dense ? place : phrase.size(), visit);
  if (dense) {
    for (const IdRange range : overlapping(query.scope.tokens(), window))
      sieve.add(range.clipped_to(window));
    return sieve.flush();
  }
  for (std::size_t n = 0; n < driver.term_count(); ++n) {
    const std::span<const TokenId> postings = Scope::clip(
        query.index.postings.of(driver.term(n)), {window.begin + place, window.end + place});
    query.budget.spend(16 + std::min(postings.size(), query.scope.tokens().size()));
    query.scope.for_each_run(postings, place, [&](std::span<const TokenId> run) {
      sieve.add(run, place);
      return true;
    });
  }
  sieve.flush();
}

std::uint64_t count_occurrences(const Query& query, const WordSet& words, IdRange window) {
  std::uint64_t total = 0;
  if (!words.has_whole_terms() || window.size() < words.term_count() * kTokensPerTerm) {
    for_each_phrase(query, {&words, 1}, window, [&](TokenId) { ++total; });
    return total;
  }
  for (std::size_t n = 0; n < words.term_count(); ++n) {
    const std::span<const TokenId> postings =
        Scope::clip(query.index.postings.of(words.term(n)), window);
    query.budget.spend(16 + std::min(postings.size(), query.scope.tokens().size()));
    total += query.scope.count(postings);
  }
  return total;
}

MatchesPtr find_phrase(const Query& query, std::vector<WordSet> phrase) {
  if (phrase.size() == 1 && phrase[0].term_count() == 1 && phrase[0].has_whole_terms())
    return std::make_unique<PostingMatches>(query, phrase[0].term(0));
  return std::make_unique<PhraseMatches>(query, std::move(phrase));
}

}  // namespace verbete
