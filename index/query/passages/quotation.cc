// With k edits, one of any k + 1 pieces of the quotation is intact, so the index finds the few
// stretches worth reading. Sellers's table then says where a place may end, and the same table,
// filled backwards from there, where it begins.

#include "index/query/passages/quotation.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "index/query/core/page_collector.h"
#include "index/query/core/phrase.h"
#include "index/query/core/word.h"

namespace verbete {
namespace {

constexpr std::size_t kMostQuotedWords = 200;

class QuotationFinder {
 public:
  QuotationFinder(const SearchContext& context, std::string_view text) : context_(context) {
    const std::vector<std::string_view> words = require_words(text);
    if (words.size() > kMostQuotedWords)
      throw QueryError("a quotation has at most 200 words; POST a longer text to /v1/reuse");
    for (const std::string_view word : words)
      words_.push_back(WordSet::of_word(context.index, word, context.folding));
    size_ = static_cast<std::uint32_t>(words.size());
    most_edits_ = size_ / 3;
  }

  /// Ascending. Stretches that overlap are one, but those that only meet are not.
  std::vector<IdRange> find_stretches() const {
    const Scope documents = context_.scope.whole_documents(context_.index);
    std::vector<IdRange> stretches;
    for (std::uint32_t piece = 0; piece <= most_edits_; ++piece) {
      const std::uint32_t first = piece * size_ / (most_edits_ + 1);
      const std::uint32_t end = (piece + 1) * size_ / (most_edits_ + 1);
      for_each_phrase(context_.in(documents), Phrase(words_).subspan(first, end - first),
                      documents.extent(), [&](TokenId token) {
                        const IdRange around{token - std::min(token, first + most_edits_),
                                             token + size_ - first + most_edits_};
                        context_.budget.append(stretches,
                                               around.clipped_to(context_.bounds_of(token)));
                      });
    }
    context_.budget.spend(kSortSteps * stretches.size());
    std::sort(stretches.begin(), stretches.end(),
              [](IdRange a, IdRange b) { return a.begin < b.begin; });
    std::size_t kept = 0;
    for (const IdRange stretch : stretches) {
      if (kept == 0 || stretches[kept - 1].end <= stretch.begin) stretches[kept++] = stretch;
      stretches[kept - 1].end = std::max(stretches[kept - 1].end, stretch.end);
    }
    stretches.resize(kept);
    return stretches;
  }

  /// Those in one stretch, overlapping or not.
  void find_places(IdRange stretch, std::vector<Quoted>& places) {
    start_column(forward_);
    for (TokenId last = stretch.begin; last < stretch.end; ++last) {
      if (advance(forward_, last, 0, words_.begin()) > most_edits_) continue;
      start_column(backward_);
      for (std::uint32_t length = 1;
           length <= std::min(size_ + most_edits_, last + 1 - stretch.begin); ++length) {
        const TokenId first = last + 1 - length;
        const std::uint32_t edits = advance(backward_, first, length, words_.rbegin());
        if (edits <= most_edits_ && context_.scope.contains(first))
          context_.budget.append(places, {{first, last + 1}, edits});
      }
    }
  }

  bool is_better(const Quoted& a, const Quoted& b) const {
    const auto rank = [&](const Quoted& place) {
      return std::tuple(place.edits,
                        std::max(place.words.size(), size_) - std::min(place.words.size(), size_),
                        place.words.begin, place.words.end);
    };
    return rank(a) < rank(b);
  }

 private:
  void start_column(std::vector<std::uint32_t>& column) const {
    column.resize(size_ + 1);
    std::iota(column.begin(), column.end(), 0);
  }

  /// Moves `column` past one more token, with `top` as its first cell. Returns its last.
  template <class Iterator>
  std::uint32_t advance(std::vector<std::uint32_t>& column, TokenId token, std::uint32_t top,
                        Iterator word) const {
    context_.budget.spend(size_);
    const SpellingId spelling = context_.index.tokens[token];
    std::uint32_t diagonal = std::exchange(column[0], top);
    for (std::uint32_t i = 1; i <= size_; ++i, ++word) {
      diagonal = std::exchange(column[i], std::min(std::min(column[i], column[i - 1]) + 1,
                                                   diagonal + (word->contains(spelling) ? 0 : 1)));
    }
    return column[size_];
  }

  const SearchContext& context_;
  std::vector<WordSet> words_;
  std::uint32_t size_;
  std::uint32_t most_edits_;
  std::vector<std::uint32_t> forward_;
  std::vector<std::uint32_t> backward_;
};

}  // namespace

Paged<Quoted> find_quotation(const SearchContext& context, std::string_view text, Page page) {
  QuotationFinder finder(context, text);
  const auto before = [](const Quoted& a, const Quoted& b) {
    return std::tie(a.edits, a.words.begin) < std::tie(b.edits, b.words.begin);
  };
  PageCollector<Quoted, decltype(before)> collector(page, context.budget, before);
  std::vector<Quoted> places;
  std::vector<bool> taken;
  for (const IdRange stretch : finder.find_stretches()) {
    places.clear();
    finder.find_places(stretch, places);
    context.budget.spend(kSortSteps * places.size());
    std::sort(places.begin(), places.end(),
              [&](const Quoted& a, const Quoted& b) { return finder.is_better(a, b); });
    taken.assign(stretch.size(), false);
    for (const Quoted& place : places) {
      const auto first = taken.begin() + (place.words.begin - stretch.begin);
      if (std::find(first, first + place.words.size(), true) != first + place.words.size())
        continue;
      std::fill_n(first, place.words.size(), true);
      collector.add(place);
    }
  }
  return std::move(collector).take();
}

}  // namespace verbete
