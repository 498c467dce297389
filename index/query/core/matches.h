#pragma once

#include <array>
#include <memory>
#include <span>

#include "index/query/core/context.h"

namespace verbete {

/// One place that a query found.
struct Match {
  /// The tokens that it touches. Punctuation alone touches none, and stands before `words.begin`.
  IdRange words;
  /// Its positions. They are left empty if it is exactly those words, since most answers never ask.
  IdRange bytes;

  static Match of(const Index& index, Span span);

  DocumentId document(const Index& index) const {
    return bytes.empty() ? index.document_of(words.begin) : index.document_at(bytes.begin);
  }
  Span span(const Index& index) const;
  /// The tokens of the document, paragraph or sentence that it lies in, as the context's `within`
  /// says.
  IdRange bounds(const SearchContext& context) const;
};

/// A cursor over matches: every kind of query gives one, and every kind of answer takes one. They
/// come in corpus order, unless whoever gives the cursor says otherwise. What the cursor's context
/// refers to must outlive it.
class Matches {
 public:
  virtual ~Matches() = default;

  /// Fills `out` with the next matches. Returns how many, which is fewer only at the end.
  virtual std::size_t read(std::span<Match> out) = 0;
  /// Passes over the next `count`, much faster than reading them. Returns how many it passed.
  virtual std::uint64_t skip(std::uint64_t count) = 0;
  /// Starts again, and then gives at least the matches that begin in or between `tokens`. It may
  /// give others too, so the caller checks each.
  virtual void restart(IdRange tokens) = 0;

  /// These three use up the rest of the matches.
  std::uint64_t count() { return skip(Page::kAll); }
  Paged<Span> page(const Index& index, Page page);
  template <std::size_t kBatch = 256, class Visit>
  void for_each(Visit visit) {
    std::array<Match, kBatch> batch;
    for (std::size_t size = batch.size(); size == batch.size();) {
      size = read(batch);
      for (const Match& match : std::span(batch).first(size)) visit(match);
    }
  }
};

using MatchesPtr = std::unique_ptr<Matches>;

}  // namespace verbete
