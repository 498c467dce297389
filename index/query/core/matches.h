#pragma once

#include <array>
#include <memory>
#include <span>
#include <vector>

#include "index/query/core/query.h"

namespace verbete {

/// One place that a query found.
struct Match {
  /// The words that it touches. Punctuation alone touches none, and stands before `words.begin`.
  IdRange words;
  /// Its positions; left empty if it is exactly those words, since most answers never ask.
  IdRange bytes;

  static Match of(const Index& index, Span span);

  DocumentId document(const Index& index) const {
    return bytes.empty() ? index.document_of(words.begin) : index.document_at(bytes.begin);
  }
  Span span(const Index& index) const;
  /// The tokens of the unit of the query's `within` that it lies in.
  IdRange bounds(const Query& query) const;
};

/// A cursor over matches: what every kind of query gives, and every kind of answer takes. They come
/// in corpus order, unless whoever gives the cursor says otherwise. What its query refers to
/// outlives it.
class Matches {
 public:
  virtual ~Matches() = default;

  /// Fills `out` with the next ones. Returns how many: fewer only at the end.
  virtual std::size_t read(std::span<Match> out) = 0;
  /// Passes over the next `count`, much faster than reading them. Returns how many, likewise.
  virtual std::uint64_t skip(std::uint64_t count) = 0;

  /// These use up the rest.
  std::uint64_t count() { return skip(Page::kAll); }
  Paged<Span> page(const Index& index, Page page);
  template <class Visit>
  void for_each(Visit visit) {
    std::array<Match, 256> batch;
    while (const std::size_t size = read(batch)) {
      for (const Match& match : std::span(batch).first(size)) visit(match);
    }
  }
};

using MatchesPtr = std::unique_ptr<Matches>;

}  // namespace verbete
