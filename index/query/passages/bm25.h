#pragma once

#include <cmath>
#include <cstdint>

namespace verbete {

/// Okapi BM25: what a word is worth to a text that has it so many times.
class Bm25 {
 public:
  struct Constants {
    double saturation;     ///< k1: the larger, the longer repeats go on counting.
    double length_weight;  ///< b, from 0 to 1: how much a text's length counts against it.
  };

  /// For a collection of so many texts, which have so many words in all.
  Bm25(Constants constants, std::size_t texts, std::size_t words)
      : texts_(static_cast<double>(texts)),
        most_strength_(constants.saturation + 1),
        least_damping_(constants.saturation * (1 - constants.length_weight)),
        damping_per_word_(constants.saturation * constants.length_weight * texts_ /
                          static_cast<double>(words)) {}

  /// The inverse document frequency of what `holding` texts have. Rare things weigh more.
  double weight(double holding) const {
    return std::log(1 + (texts_ - holding + 0.5) / (holding + 0.5));
  }

  /// About `weight` for one occurrence in a text of the mean length, and at most k1 + 1 times that.
  double score(double weight, double count, std::uint32_t words) const {
    return most_strength_ * weight * count / (count + least_damping_ + damping_per_word_ * words);
  }

 private:
  double texts_;
  double most_strength_;
  double least_damping_;
  double damping_per_word_;
};

}  // namespace verbete
