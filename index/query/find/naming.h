// Which shelves, works and divisions a query names, and how fully.

#pragma once

#include <vector>

#include "index/query/find/words.h"

namespace verbete {

/// How the name or the number of one place meets the query.
struct Naming {
  PlaceId place;
  WordMask words = 0;  ///< The words that it meets.
  WordMask pairs = 0;  ///< Those that follow the word before them in the name too.
  float cover = 0;     ///< How much of the name they make up, from 0 to 1.
  bool is_by_number = false;
  /// For the place that a reference leads to: how fully the name before its numbers was given.
  float reference = 0;
  IdRange verses;  ///< Those of its document's verses that the reference goes on to, if any.
  WordMask verse_words = 0;
  WordMask unreached = 0;  ///< The reference's numbers that lead nowhere from here.
};

/// Compares the words of one query with names.
class NameMatcher {
 public:
  /// All of these outlive it.
  NameMatcher(const SearchContext& context, const FindTables& tables, const Words& words);

  /// Every place that has a word of the query as a telling word of its name, in order.
  std::vector<Naming> find_all() const;

  /// If `read` is given, it gets the key that each word met.
  Naming match(PlaceId id, std::span<std::string_view> read = {}) const;

 private:
  /// The words of the query that may stand for one key of the names, and how surely.
  struct Meeting {
    WordMask words = 0;
    float quality = 0;
  };

  struct Fit;

  WordMask words_with(std::uint32_t number) const;
  Meeting meeting_of(const NameWord& word) const;
  void meet_initials(Fit& fit) const;
  void meet_number(Fit& fit, std::size_t n, std::uint32_t number) const;
  float paragraphs_elsewhere(const Place& place, const Fit& fit, WordMask words) const;
  float distinctness_of(PlaceId id, const Fit& fit, float given) const;
  /// `field` is that of a shelf, and empty for a title.
  float cover_of(PlaceId id, const Fit& fit, std::string_view field) const;
  void add_numbered_works(PlaceId shelf, std::vector<PlaceId>& ids) const;

  const SearchContext& context_;
  const FindTables& tables_;
  const Words& words_;
  std::vector<std::uint8_t> meeting_numbers_;  // For each key of the names.
  std::vector<Meeting> meetings_{{}};
  WordMask numbers_ = 0;
};

}  // namespace verbete
