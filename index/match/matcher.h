#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace verbete {

class MatchSink {
 public:
  virtual ~MatchSink() = default;
  virtual void found(std::size_t offset) = 0;
};

/// Watches a search. Each window's events end with `shifted`.
class SearchObserver {
 public:
  virtual ~SearchObserver() = default;
  virtual void hashed(std::uint64_t /*hash*/) {}
  /// Byte `index` of the pattern was compared with the text's byte under it.
  virtual void compared(std::size_t index, bool equal) = 0;
  virtual void shifted(std::size_t /*window*/, std::size_t /*by*/, std::string_view /*rule*/) {}
};

/// What an algorithm works out beforehand: a number, one for each place, one for each byte, or one
/// for each byte and place.
using PlaceTable = std::vector<std::int64_t>;
using ByteTable = std::map<unsigned char, std::int64_t>;
using ByteRows = std::map<unsigned char, PlaceTable>;
using Tables = std::map<std::string, std::variant<std::int64_t, PlaceTable, ByteTable, ByteRows>>;

/// The most that an automaton's states take, however long the pattern.
inline constexpr std::size_t kAutomatonBytes = std::size_t{2} << 20;

/// One algorithm, prepared for one pattern that is not empty and outlives it. Thread-safe.
class Matcher {
 public:
  virtual ~Matcher() = default;

  /// Reports the offset of every match, overlapping ones too, in ascending order.
  virtual void find(std::string_view text, MatchSink& sink) const = 0;
  /// The same search by the same code, watched.
  virtual void observe(std::string_view text, MatchSink& sink, SearchObserver& observer) const = 0;
  virtual Tables tables() const = 0;
};

}  // namespace verbete
