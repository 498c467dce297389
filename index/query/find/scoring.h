// Scores paragraphs in two rounds.
//
// The first round walks the clues that effort.h picks. A candidate scores their BM25, a share of
// its neighbours' and of its work's, and the weight of the words that the titles above it meet. The
// second round reads only the best few, and adds to each for pairs and for nearness. Little words
// count there: in `olhos de ressaca`, `de` is never walked, and yet makes two pairs.

#pragma once

#include <vector>

#include "index/query/find/bm25.h"
#include "index/query/find/effort.h"
#include "index/query/find/naming.h"
#include "index/query/find/passages.h"
#include "index/query/find/reader.h"

namespace verbete {

/// One occurrence of a clue.
struct Sighting {
  ParagraphId paragraph;
  std::uint32_t clue;
};

/// The query's words that the titles above a paragraph have.
struct TitleMatch {
  WordMask words = 0;
  /// How surely they were meant as a title, from 0 to 1: the more of the title and of the query
  /// they make up, the surer. So much of their worth moves from the paragraph's text to its titles.
  double sureness = 0;

  /// The share of its worth that the text keeps, for a clue of those words. A little is always
  /// kept, so that a name still ranks the passages of the book that is called by it.
  double left_of(WordMask clue) const { return (clue & ~words) == 0 ? 1 - 0.98 * sureness : 1; }
};

/// The TitleMatch of every paragraph, kept by the stretches in which it is the same.
class TitleWords {
 public:
  /// It takes the first few of `namings` that cover weights::kNaming of their title.
  TitleWords(const Places& places, const Clues& clues, std::span<const Naming> namings);

  /// The match at `paragraph`, and the first paragraph after it where that may differ.
  std::pair<TitleMatch, ParagraphId> at(ParagraphId paragraph) const;

 private:
  std::vector<ParagraphId> starts_{0, UINT32_MAX};  // Where each stretch starts, and one more.
  std::vector<TitleMatch> matches_;
};

class Scorer {
 public:
  /// All of these outlive it.
  Scorer(const SearchContext& context, const FindTables& tables, const Clues& clues,
         const TitleWords& titles, Effort effort);

  /// The first round: every passage that has a leading clue, in corpus order. If all are too common
  /// to lead, the passages that have the rarest score 0, and only the first `wanted` or so are
  /// given.
  std::vector<ScoredParagraph> gather(std::uint64_t wanted);

  /// The second round: what reading a paragraph adds to its score.
  double read(ParagraphId id, Reader& reader) const;

  /// What a passage has for lying in that work and under those title words, whatever its own words.
  double surroundings(DocumentId document, TitleMatch in_titles) const;

 private:
  std::vector<Sighting> sight_clues() const;
  void score_works(std::span<const Sighting> sightings);
  double word_score(double weight, std::uint32_t count, ParagraphId id) const;
  std::vector<ScoredParagraph> score_words(std::span<const Sighting> sightings) const;
  void add_surroundings(std::vector<ScoredParagraph>& scored) const;

  std::vector<ScoredParagraph> first_with(const Clue& clue, std::uint64_t wanted) const;
  double pairs(std::span<const Occurrence> occurrences, TitleMatch in_titles) const;
  double nearness(std::span<const Occurrence> occurrences, TitleMatch in_titles) const;

  SearchContext context_;
  const FindTables& tables_;
  const Clues& clues_;
  const TitleWords& titles_;
  Effort effort_;
  Bm25 bm25_;
  std::vector<double> work_scores_;
};

}  // namespace verbete
