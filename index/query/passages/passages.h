#pragma once

#include <tuple>
#include <vector>

#include "index/query/language/query.h"
#include "index/query/passages/excerpt.h"
#include "index/query/passages/grouping.h"

namespace verbete {

/// A paragraph with its score. The better sorts first, and of two equals the earlier.
struct ScoredParagraph {
  ParagraphId id;
  double score;

  bool operator<(const ScoredParagraph& other) const {
    return score != other.score ? score > other.score : id < other.id;
  }
};

/// Ranks the paragraphs that meet a query: by BM25 over the query's parts, raised by up to as much
/// again the nearer together the parts stand.
class Passages {
 public:
  Passages(const SearchContext& context, QueryPtr query);

  /// `by_document` ranks the documents instead, each by its best paragraph.
  Paged<Ranked<ScoredParagraph>> rank(Page page, bool by_document);

  /// A paragraph of the ranking, cut and marked.
  Excerpt show(ParagraphId id);

 private:
  struct PartMatch {
    Match match;
    std::size_t part;
  };
  /// The shortest stretch of a paragraph that holds each part that the paragraph has.
  struct Cover {
    IdRange words;
    double closeness;  ///< How much of it the parts fill, up to 1. With one part it is 0.
  };

  std::vector<ScoredParagraph> best_of(std::span<ScoredParagraph> candidates, std::uint64_t wanted);
  /// Leaves the paragraph's matches in `matches_`.
  Cover read(ParagraphId id);

  SearchContext context_;
  const ParagraphTable& paragraphs_;
  QueryPtr query_;
  std::vector<QueryPart> parts_;
  std::vector<MatchesPtr> cursors_;    // One for each part.
  std::vector<PartMatch> matches_;     // Those of the paragraph last read, ascending.
  std::vector<std::uint32_t> inside_;  // For each part, its matches in the stretch being tried.
};

}  // namespace verbete
