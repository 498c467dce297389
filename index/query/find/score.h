// How a result is scored. All of the model is in this file, its .cc and weights.h.
//
// Each word of the query earns the better of two things: its BM25 in the passage's text, and what
// it earns in the name of a place around the passage. So does each pair of words that stand
// together. A share of the whole work's BM25 is added.
//
// A place earns what the names around it earn, its own among them, and a lead over its passages.
// The lead is large where its name and the query cover each other, and fades as words are left
// over. So `keats` finds his works, and `keats nightingale` that word in them, by one rule. In a
// quotation, even a little word is left over: `like to be` does not ask for As You Like It.

#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "index/query/find/naming.h"
#include "index/query/find/ranking.h"
#include "index/query/find/reader.h"
#include "index/query/find/weights.h"

namespace verbete {

/// What the names around some stretch of text say of the query.
struct Surroundings {
  std::array<float, kMostWords> cover{};  ///< For each word, that of the best name that meets it.
  std::array<float, kMostWords> sureness{};  ///< How surely it is meant as that name, from 0 to 1.
  WordMask words = 0;
  WordMask pairs = 0;
  float score = 0;  ///< What they earn together.
};
using SurroundingsId = std::uint32_t;

/// What a word earns in a passage.
struct WordGain {
  float least_damping;  // These two are BM25's.
  float damping_per_word;
  float in_name;  ///< What it earns in the names around the passage.

  /// For a weight of 1, in a passage of `size` words.
  float in_text(float count, std::uint32_t size) const {
    const float damping = least_damping + damping_per_word * static_cast<float>(size);
    return weights::kPresence * std::min(count, 1.F) + kMostBm25 * count / (count + damping);
  }
  /// The lesser counts a little, so that a name still ranks the passages of the book called by it.
  float beyond_name(float in_text) const {
    return in_text - (1 - weights::kLesserEvidence) * std::min(in_text, in_name);
  }

  static constexpr auto kMostBm25 = static_cast<float>(weights::kPassages.saturation + 1);
  static constexpr float kMostInText = weights::kPresence + kMostBm25;
};

/// The scores for one query. It never changes.
class Scorer {
 public:
  /// All of these outlive it. `namings` are in the order of their places.
  Scorer(const SearchContext& context, const FindTables& tables, const Words& words,
         std::span<const Naming> namings);

  /// The score of a passage that has those words of the query, at least one of which tells.
  float passage_score(PassageId id, const PassageWords& found) const;

  /// Every work that is named or on a named shelf, every named division, and the verses referred
  /// to.
  const std::vector<Result>& places() const { return places_; }

  // These are the parts of a passage's score, from which its upper bounds are made.
  SurroundingsId surroundings_of(PassageId id) const;
  const std::vector<Surroundings>& surroundings() const { return surroundings_; }
  float work_score(DocumentId work) const { return works_[work].score; }
  WordGain gain_of(std::size_t i, const Surroundings& around) const {
    return {least_damping_, damping_per_word_,
            weights::kName * name_weights_[i] * around.sureness[i]};
  }
  /// What the pairs that end in those words add to the names around them.
  float pair_gain(WordMask pairs, const Surroundings& around) const;

  /// Calls `visit` with each range of a work's passages that have the same surroundings, and those.
  template <class Visit>
  void for_each_stretch(DocumentId work, Visit visit) const {
    const IdRange all = tables_.places.all[tables_.places.works[work]].passages;
    Stretch last{all.begin, works_[work].surroundings};
    for (const Stretch next : stretches_of(work)) {
      visit(IdRange{last.first, next.first}, last.surroundings);
      last = next;
    }
    visit(IdRange{last.first, all.end}, last.surroundings);
  }

  /// How surely the query means that name, from 0 to 1.
  float sureness_of(const Naming& naming) const;

 private:
  struct Work {
    float score = 0;
    SurroundingsId surroundings = 0;
    IdRange stretches;
  };

  /// Where a named division begins or ends.
  struct Stretch {
    PassageId first;
    SurroundingsId surroundings;
  };

  std::span<const Stretch> stretches_of(DocumentId work) const {
    return std::span(stretches_)
        .subspan(works_[work].stretches.begin, works_[work].stretches.size());
  }
  float weight_of(WordMask words) const;
  Surroundings with(Surroundings around, const Naming& naming) const;
  void score_works();
  void add_shelf(const Naming& naming);
  void list_works_on_shelves();
  void add_named_places(std::span<const Naming> namings);
  float place_score(const Surroundings& around, const Naming& reference) const;

  const SearchContext& context_;
  const FindTables& tables_;
  const Words& words_;
  float least_damping_;  // These two are BM25's, for a passage.
  float damping_per_word_;
  std::array<float, kMostWords> weights_{};
  std::array<float, kMostWords> name_weights_{};
  std::array<float, kMostWords> pair_weights_{};
  float sure_weight_ = 0;  // A name whose words weigh so much is surely meant.
  std::vector<Work> works_;
  std::vector<Surroundings> surroundings_{{}};
  std::vector<Stretch> stretches_;
  std::vector<Result> places_;
};

}  // namespace verbete
