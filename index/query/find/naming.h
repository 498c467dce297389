// Which works and divisions a query names.

#pragma once

#include <vector>

#include "index/query/find/clues.h"

namespace verbete {

/// How one place's title meets the query.
struct Naming {
  PlaceId place;
  WordMask own = 0;  ///< The words that its own title meets.
  WordMask met = 0;  ///< Those, and the words that the titles above it or its author meet.
  double coverage =
      0;  ///< How much of its name they make up, from 0 to 1. Its number is all of it.
  bool begins = false;  ///< Whether they are its name's first words, as they are written.
  /// Whether the query asks for this place and nothing else: `conto o espelho`, `ato primeiro`.
  bool is_asked_for = false;
};

/// Whether people use the word to ask for a text by its title, as `ler` or `chapter`.
bool is_asking_word(std::string_view key);

/// Compares the words of one query with titles.
class Namer {
 public:
  /// Both outlive this.
  Namer(const Index& index, const Places& places, const Clues& clues);

  /// Every place whose title has a telling word of the query. Those that are asked for come first,
  /// the best first, and then the rest by the weight of the words that name them.
  std::vector<Naming> find_all(Budget& budget) const;

  Naming name(PlaceId id) const;
  WordMask asking_words() const { return asking_; }

 private:
  /// The query's words that a title word meets, and how well: 1 as typed, and less as another form.
  struct Meeting {
    WordMask words = 0;
    float quality = 0;
  };

  void meet(TitleWordId title_word, std::size_t word, float quality);
  void meet_word(const Index& index, std::size_t i);
  WordMask words_meeting(IdRange title_words) const;
  void add_number(const Place& place, WordMask above, Naming& naming) const;
  bool asks_for(const Naming& naming) const;

  const Places& places_;
  const Clues& clues_;
  std::vector<Meeting> meetings_;  // One for each title word.
  std::vector<TitleWordId> met_words_;
  WordMask digits_ = 0;
  WordMask division_names_ = 0;  // Such as `capitulo`.
  WordMask asking_ = 0;          // Such as `ler`.
  WordMask telling_ = 0;
};

}  // namespace verbete
