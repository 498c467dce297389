#pragma once

#include <tuple>
#include <vector>

#include "index/query/find/words.h"

namespace verbete {

/// A passage, a work, a division, or some verses of a work or a division.
struct Result {
  float score = 0;
  PlaceId place = Place::kNone;  ///< A passage has none.
  WordMask words = 0;            ///< For a place, those that its name and the names around it meet.
  IdRange verses;
  // These three are set by Ranking.
  PassageId passage = 0;  ///< For a place, the one that it opens with.
  DocumentId work = 0;
  /// Of equals, places come first, as they are listed, and then passages.
  std::uint32_t order = 0;

  bool operator<(const Result& other) const {
    return std::tie(other.score, order, place) < std::tie(score, other.order, other.place);
  }
};

/// Keeps the best results, which may come in any order. A place and its opening passage are one
/// result. A work's results after its first few count for less, so that no work fills a page while
/// others are nearly as good.
class Ranking {
 public:
  /// How many of a work's results keep their scores, and what share the later ones keep.
  struct Crowding {
    std::uint32_t free_results;
    float share;
  };

  /// At least one result is `wanted`.
  Ranking(const SearchContext& context, const Places& places, std::uint64_t wanted,
          Crowding crowding)
      : context_(context), places_(places), wanted_(wanted), crowding_(crowding) {}

  void add_place(Result result);
  void add_passage(PassageId id, float score);

  std::uint64_t wanted() const { return wanted_; }
  /// No result with a lower score can be among the best any more. It never falls.
  float threshold() const { return last_.score; }
  /// Makes the threshold as high as the results so far allow.
  void raise_threshold();

  /// The best come first. The total is a lower bound, which tells whether there are more.
  Paged<Result> take() &&;

 private:
  void add(const Result& result);
  std::vector<Result> best();

  const SearchContext& context_;
  const Places& places_;
  std::uint64_t wanted_;
  Crowding crowding_;
  std::vector<Result> kept_;
  bool has_more_ = false;
  std::size_t settled_ = 0;  // So many of them were there when the threshold was last raised.
  Result last_;              // The last of the best, once there are enough.
};

}  // namespace verbete
