// Scores paragraphs in two rounds, so that a query costs the postings of its telling words, however
// large the corpus and however common its other words.
//
// The first round walks the gathered clues. A paragraph that has one scores its BM25, a share of
// its neighbours' and of its work's, and the weight of the words that the titles above it meet. The
// second round reads only the best few, and adds to each for pairs and for nearness. Little words
// count there: in `olhos de ressaca`, `de` is never walked, and yet makes two pairs.

#pragma once

#include <vector>

#include "index/query/find/naming.h"
#include "index/query/find/passages.h"
#include "index/query/find/reader.h"

namespace verbete {

/// Two lists in corpus order as one, in which a paragraph has the sum of its scores.
std::vector<ScoredParagraph> added(std::span<const ScoredParagraph> a,
                                   std::span<const ScoredParagraph> b);

/// The words that the titles above a paragraph meet.
struct Spent {
  WordMask words = 0;
  /// How surely they were meant as a title, from 0 to 1: the more of the title and of the query
  /// they make up, the surer. So much of their worth moves from the paragraph's text to its titles.
  double sureness = 0;

  /// The share of its worth that the text keeps, for a clue of those words. A little is always
  /// kept, so that a name still ranks the passages of the book that is called by it.
  double left_of(WordMask clue) const { return (clue & ~words) == 0 ? 1 - 0.98 * sureness : 1; }
};

class TitleWords {
 public:
  /// It takes the best of `namings` that name their place.
  TitleWords(const Places& places, const Clues& clues, std::span<const Naming> namings);

  /// What is spent at `paragraph`, and the first paragraph after it where that may differ.
  std::pair<Spent, ParagraphId> at(ParagraphId paragraph) const;

 private:
  std::vector<ParagraphId> starts_{0, UINT32_MAX};  // Where each stretch starts, and one more.
  std::vector<Spent> spent_;
};

class Scorer {
 public:
  /// All of these outlive it.
  Scorer(const SearchContext& context, const FindTables& tables, const Clues& clues,
         const TitleWords& titles);

  /// The first round: every passage that has a gathered clue, in corpus order. If no clue is
  /// gathered, the passages that have the rarest score 0, and the first `wanted` of them are given.
  std::vector<ScoredParagraph> gather(std::uint64_t wanted);

  /// The second round: adds to the scores of the best of `candidates`.
  void read_best(std::span<ScoredParagraph> candidates, Reader& reader) const;

  /// What a passage has for lying in that work and under those title words, whatever its own words.
  double surroundings(DocumentId document, Spent spent) const;

 private:
  std::vector<ParagraphId> paragraphs_with(const Clue& clue) const;
  std::vector<ScoredParagraph> score_clue(const Clue& clue);
  std::vector<ScoredParagraph> first_with(const Clue& clue, std::uint64_t wanted) const;
  double pairs(std::span<const Occurrence> occurrences, Spent spent) const;
  double nearness(std::span<const Occurrence> occurrences, Spent spent) const;

  SearchContext context_;
  const FindTables& tables_;
  const Clues& clues_;
  const TitleWords& titles_;
  std::vector<double> work_scores_;
};

}  // namespace verbete
