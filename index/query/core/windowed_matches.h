// Makes a cursor of any search that can be confined to a window of the corpus.
//
// A search such as "the postings of these 300 keys" yields matches in no order, and sorting them
// all to show twenty would waste nearly all the work. So the cursor searches a window that should
// hold about as many matches as are wanted, and sorts only those. For the first page of 14,000
// matches it lists some thirty from the first 0.2% of the corpus, and merely counts the rest.
//
// Each window is sized by the density of the last. It grows at most eightfold, and one that proves
// too full is tried again smaller, so the cursor holds a bounded number of matches at a time.

#pragma once

#include <vector>

#include "index/query/core/matches.h"

namespace verbete {

class WindowedMatches : public Matches {
 public:
  std::size_t read(std::span<Match> out) final;
  std::uint64_t skip(std::uint64_t count) final;
  void restart(IdRange tokens) final;

  /// A match as a number that sorts as matches do, and is cheap to make. Each search says what its
  /// two halves mean.
  using Code = std::uint64_t;
  static Code encode(std::uint32_t major, std::uint32_t minor) { return Code{major} << 32 | minor; }
  static std::uint32_t major_of(Code code) { return static_cast<std::uint32_t>(code >> 32); }
  static std::uint32_t minor_of(Code code) { return static_cast<std::uint32_t>(code); }

  /// Counts the matches of one window, and keeps those that are wanted.
  class Found {
   public:
    /// Passes over the first `passed`, and then keeps at most `most` in `codes`.
    Found(std::vector<Code>& codes, std::uint64_t passed, std::size_t most)
        : codes_(codes), passed_(passed), most_(most) {}

    void add(Code code) {
      if (count_++ - passed_ < most_) codes_.push_back(code);
    }
    /// Whether none is kept. A search that can count without listing then calls add_count().
    bool only_counts() const { return most_ == 0; }
    void add_count(std::uint64_t count) { count_ += count; }
    std::uint64_t count() const { return count_; }

   private:
    std::vector<Code>& codes_;
    std::uint64_t passed_;
    std::size_t most_;
    std::uint64_t count_ = 0;
  };

 protected:
  /// A subclass's constructor calls this. Windows are parts of `extent`, which holds about
  /// `expected` matches, or `exactly` so many.
  void start(IdRange extent, std::uint64_t expected, bool exactly = false);

  /// Adds each match that begins in `window`, once. If one unit of a window can have hundreds of
  /// matches, they must come in order.
  virtual void search(IdRange window, Found& found) = 0;
  /// By default, a code is a first token and a number of words.
  virtual Match match_at(Code code) {
    return {{major_of(code), major_of(code) + minor_of(code)}, {}};
  }
  /// The window that holds those tokens. By default, the unit of a window is a token.
  virtual IdRange window_of(IdRange tokens) const { return tokens; }

 private:
  /// Searches the next window, sized for `wanted` matches. Unless it has more than `most`, moves
  /// past it, and keeps its codes if `keep`. A window of one unit cannot be tried again smaller,
  /// so there it moves past `most` of them. Returns how many matches it moved past.
  std::uint64_t advance(std::uint64_t wanted, std::uint64_t most, bool keep);
  bool refill(std::uint64_t wanted);
  void leave_window();

  IdRange extent_;
  IdRange rest_;                             // What is still to be searched.
  std::optional<std::uint64_t> known_rest_;  // How many matches the rest has, if that is known.
  std::uint64_t passed_ = 0;                 // How many matches of its first unit are behind us.
  // The last window tells how dense the matches are.
  std::uint64_t last_size_ = 0;
  std::uint64_t last_count_ = 0;
  std::uint64_t read_so_far_ = 0;
  std::vector<Code> codes_;  // The last window's matches, in order.
  std::size_t next_ = 0;
};

}  // namespace verbete
