#include "index/query/core/phrase.h"

#include <algorithm>
#include <array>
#include <utility>

#include "index/query/core/page_collector.h"

namespace verbete {
namespace {

constexpr std::size_t kBatch = 512;

/// Sifts candidates a batch at a time and a place at a time. With no branch on what it reads, the
/// processor has many reads of the stream under way at once.
class Sieve {
 public:
  Sieve(const Query& query, Phrase phrase, std::size_t known_place,
        const std::function<void(TokenId)>& visit)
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

  void flush() {
    const Index& index = query_.index;
    std::size_t size = std::exchange(size_, 0);
    for (auto place = places_.begin(); place != places_.end() && size > 0; ++place) {
      query_.deadline.spend(size);
      size = phrase_[*place].sift(index.tokens, std::span(firsts_).first(size), *place);
    }
    query_.deadline.spend(4 * size);
    for (const TokenId first : std::span(firsts_).first(size)) {
      if (phrase_.size() > 1) {
        if (!document_.contains(first)) document_ = index.tokens_of(index.document_of(first));
        if (first + phrase_.size() > document_.end) continue;
      }
      visit_(first);
    }
  }

 private:
  const Query& query_;
  Phrase phrase_;
  const std::function<void(TokenId)>& visit_;
  std::vector<std::size_t> places_;  // Still to be checked, rarest first.
  std::array<TokenId, kBatch> firsts_;
  std::size_t size_ = 0;
  IdRange document_;  // The tokens of the last one met.
};

}  // namespace

std::size_t rarest_place(Phrase phrase) {
  const auto rarer = [](const WordSet& a, const WordSet& b) {
    return a.occurrences() < b.occurrences();
  };
  return std::min_element(phrase.begin(), phrase.end(), rarer) - phrase.begin();
}

void for_each_phrase(const Query& query, Phrase phrase, const std::function<void(TokenId)>& visit) {
  const auto place = static_cast<TokenId>(rarest_place(phrase));
  const WordSet& driver = phrase[place];
  if (driver.occurrences() == 0) return;
  Sieve sieve(query, phrase, driver.has_whole_terms() ? place : phrase.size(), visit);
  for (std::size_t n = 0; n < driver.term_count(); ++n) {
    query.deadline.spend(query.scope.tokens().size());
    query.scope.for_each_run(query.index.postings.of(driver.term(n)), place,
                             [&](std::span<const TokenId> run) {
                               sieve.add(run, place);
                               return true;
                             });
  }
  sieve.flush();
}

Matches find_phrase(const Query& query, Phrase phrase, Page page) {
  if (phrase.size() == 1) {
    const std::uint64_t total = count_occurrences(query, phrase[0]);
    return {total, spans_from(query.index, page_of_occurrences(query, phrase[0], total, page), 1)};
  }
  std::uint64_t total = 0;
  PageCollector<TokenId> collector(page);
  for_each_phrase(query, phrase, [&](TokenId first) {
    ++total;
    collector.add(first);
  });
  return {total, spans_from(query.index, std::move(collector).take(), phrase.size())};
}

std::vector<Span> spans_from(const Index& index, std::span<const TokenId> firsts,
                             std::size_t length) {
  std::vector<Span> spans;
  spans.reserve(firsts.size());
  for (const TokenId first : firsts) {
    spans.push_back(index.span_of({first, static_cast<TokenId>(first + length)}));
  }
  return spans;
}

}  // namespace verbete
