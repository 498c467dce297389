// /v1/find: takes whatever a visitor types, and puts the place that she means first. In order:
//
//   1. a work or a division that the query asks for by its title or its number (naming.h);
//   2. the passages that have two or more plain words as typed, in order, if they are few;
//   3. the best matches, with no word required (scoring.h).
//
// demands.h reads what must be obeyed, clues.h what may stand for each word, effort.h how much
// of the index is walked, and weights.h what each signal is worth.

#pragma once

#include <string>
#include <vector>

#include "index/query/find/excerpt.h"
#include "index/query/find/scoring.h"

namespace verbete {

/// A passage, a work or a division. The better sorts first.
struct Result {
  ParagraphId paragraph;  ///< For a place, its first.
  PlaceId place;          ///< Place::kNone for a passage.
  double score;

  bool operator<(const Result& other) const {
    return std::tie(other.score, paragraph, place) < std::tie(score, other.paragraph, other.place);
  }
};

/// One query. It holds references to its own members, so it stays where it is made.
class Finder {
 public:
  /// Any text will do. What the context refers to, and `tables`, outlive this.
  Finder(const SearchContext& context, const FindTables& tables, std::string_view text);
  Finder(const Finder&) = delete;
  Finder& operator=(const Finder&) = delete;

  /// The total is a lower bound, which only tells whether another page follows.
  Paged<Ranked<Result>> rank(Page page, bool by_document);

  /// A passage with the query's words marked, or the opening words of a place.
  struct View {
    Excerpt excerpt;
    std::vector<std::string_view> missing;  ///< The telling words that it and its titles lack.
  };
  View show(const Result& result);

  struct Correction {
    std::string typed;
    std::string read;
  };
  std::vector<Correction> corrections() const;

  /// The `q` for which /v1/search lists the exact occurrences, and their number.
  const std::string& exact_query() const { return exact_query_; }
  std::uint64_t exact() const { return exact_; }
  bool has_operators() const { return demands_.has_operators; }

 private:
  void count_exact(std::string_view text);
  void weigh(std::vector<Word> words);
  std::string choose_correction(std::size_t word);
  std::vector<ScoredParagraph> score_passages(Scorer& scorer, std::uint64_t wanted);
  std::vector<ParagraphId> exact_passages() const;
  std::vector<Result> score_places(const Scorer& scorer, const TitleWords& titles) const;
  Effort effort(bool is_a_glance) const;
  bool admits(const Place& place) const;

  SearchContext asked_;  // As the request gave it.
  const FindTables& tables_;
  Demands demands_;
  SearchContext context_;  // With the scope that the demands leave.
  std::string exact_query_;
  std::uint64_t exact_ = 0;
  Clues clues_;
  // These follow from the clues.
  std::optional<Namer> namer_;
  std::vector<Naming> namings_;
  std::optional<Reader> reader_;
};

}  // namespace verbete
