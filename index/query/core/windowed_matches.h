#pragma once

#include <vector>

#include "index/query/core/matches.h"

namespace verbete {

/// Makes a cursor of any search that can be confined to a window of the corpus. The search need
/// keep no state and no order: this picks windows that hold about as many matches as are wanted,
/// and sorts only those that are read.
class WindowedMatches : public Matches {
 public:
  std::size_t read(std::span<Match> out) final;
  std::uint64_t skip(std::uint64_t count) final;

  /// A match in any code that sorts as matches do, and is cheap to make.
  using Place = std::uint64_t;
  static Place place(std::uint32_t major, std::uint32_t minor) {
    return Place{major} << 32 | minor;
  }
  static std::uint32_t major_of(Place place) { return static_cast<std::uint32_t>(place >> 32); }
  static std::uint32_t minor_of(Place place) { return static_cast<std::uint32_t>(place); }

  /// Counts what a window has, and keeps as much as it is asked to.
  class Found {
   public:
    /// Keeps `most`, after the first `passed`.
    Found(std::vector<Place>& places, std::uint64_t passed, std::size_t most)
        : places_(places), passed_(passed), most_(most) {}

    void add(Place place) {
      if (count_++ - passed_ < most_) places_.push_back(place);
    }
    /// If so, a search that can count without listing calls add_count() instead.
    bool only_counts() const { return most_ == 0; }
    void add_count(std::uint64_t count) { count_ += count; }
    std::uint64_t count() const { return count_; }

   private:
    std::vector<Place>& places_;
    std::uint64_t passed_;
    std::size_t most_;
    std::uint64_t count_ = 0;
  };

 protected:
  /// Windows are parts of `extent`, which is in tokens or any other unit. It has about `expected`
  /// matches, or `exactly` so many.
  void start(IdRange extent, std::uint64_t expected, bool exactly = false);

  /// Adds each match that begins in `window`, once. If one unit can have hundreds, they come in
  /// order.
  virtual void search(IdRange window, Found& found) = 0;
  /// By default, a place is a first token and a number of words.
  virtual Match match_at(Place place) {
    return {{major_of(place), major_of(place) + minor_of(place)}, {}};
  }

 private:
  /// Searches the next window, sized for `wanted` matches. Unless it has more than `most`, moves
  /// past it, and keeps its places if `keep`. A window of one unit cannot be tried again smaller,
  /// so there it moves past `most` of them. Returns how many matches it moved past.
  std::uint64_t advance(std::uint64_t wanted, std::uint64_t most, bool keep);
  bool refill(std::uint64_t wanted);
  void leave_window();

  IdRange rest_;
  std::optional<std::uint64_t> known_rest_;  // Its matches.
  std::uint64_t passed_ = 0;                 // Of the matches of its first unit.
  // The last window tells how dense the matches are.
  std::uint64_t last_size_ = 0;
  std::uint64_t last_count_ = 0;
  std::uint64_t read_so_far_ = 0;
  std::vector<Place> places_;
  std::size_t next_ = 0;
};

}  // namespace verbete
