#pragma once

#include <type_traits>
#include <utility>

#include "index/match/matcher.h"

namespace verbete {

/// Stands in for a SearchObserver, and compiles to nothing.
struct Unobserved {
  void hashed(std::uint64_t) {}
  void compared(std::size_t, bool) {}
  void shifted(std::size_t, std::size_t, std::string_view) {}
};

/// The pattern laid over the text at some offset. Every algorithm is written as moves of one.
template <class Observer>
class Window {
 public:
  static constexpr bool kObserved = !std::is_same_v<Observer, Unobserved>;

  Window(std::string_view pattern, std::string_view text, MatchSink& sink, Observer& observer)
      : pattern_(pattern), text_(text), sink_(sink), observer_(observer) {}

  std::string_view text() const { return text_; }
  std::size_t offset() const { return offset_; }
  Observer& observer() const { return observer_; }

  /// Whether the text holds the window and `more` bytes after it.
  bool fits(std::size_t more = 0) const { return offset_ + pattern_.size() + more <= text_.size(); }
  unsigned char byte(std::size_t index) const { return text_[offset_ + index]; }

  /// One comparison.
  bool equal(std::size_t index) {
    const bool same = pattern_[index] == text_[offset_ + index];
    observer_.compared(index, same);
    return same;
  }

  /// Compares rightwards from `begin`; returns the first index that differs, or `end`.
  std::size_t match_forward(std::size_t begin, std::size_t end) {
    while (begin < end && equal(begin)) ++begin;
    return begin;
  }

  /// Compares leftwards from `end`; returns one more than the index that differs, or `begin`.
  std::size_t match_backward(std::size_t begin, std::size_t end) {
    while (end > begin && equal(end - 1)) --end;
    return end;
  }

  void report() { sink_.found(offset_); }

  void shift(std::size_t by, std::string_view rule) {
    observer_.shifted(offset_, by, rule);
    offset_ += by;
  }

 private:
  std::string_view pattern_;
  std::string_view text_;
  MatchSink& sink_;
  Observer& observer_;
  std::size_t offset_ = 0;
};

/// Makes a Matcher of an `Algorithm` with `search(Window)` and `tables()`.
template <class Algorithm>
class MatcherFor final : public Matcher {
 public:
  template <class... Options>
  explicit MatcherFor(std::string_view pattern, Options&&... options)
      : pattern_(pattern), algorithm_(pattern, std::forward<Options>(options)...) {}

  void find(std::string_view text, MatchSink& sink) const override {
    Unobserved nobody;
    algorithm_.search(Window(pattern_, text, sink, nobody));
  }

  void observe(std::string_view text, MatchSink& sink, SearchObserver& observer) const override {
    algorithm_.search(Window(pattern_, text, sink, observer));
  }

  Tables tables() const override { return algorithm_.tables(); }

 private:
  std::string_view pattern_;
  Algorithm algorithm_;
};

}  // namespace verbete
