#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "index/match/karp_rabin.h"
#include "index/match/pattern_set.h"

namespace verbete {

/// Karp-Rabin for many patterns of mixed lengths, in one rolling pass for each of three length
/// classes. A bit filter rejects most windows; at the others, a binary search over the class's
/// lengths finds the longest pattern there, however many begin alike. Every match is verified.
class KarpRabinSet final : public PatternSet {
 public:
  /// Hashes are taken modulo 2^`hash_bits`.
  explicit KarpRabinSet(std::span<const std::string_view> patterns, int hash_bits = 64);

  std::size_t find(std::string_view text, std::size_t end, Sink& sink) const override;

 private:
  /// A pattern, or a beginning of one that tells the binary search to try longer lengths.
  struct Entry {
    std::uint64_t hash = 0;
    std::uint64_t head = 0;  // Its first eight bytes, which are all of most words.
    const char* bytes = nullptr;
    std::uint32_t length = 0;
    PatternId longest_pattern = kNone;  // That it begins with.
  };
  struct LengthClass {
    std::vector<std::uint32_t> lengths;  // Ascending.
    std::vector<std::uint64_t> filter;   // Of the hashes of the first lengths[0] bytes.
    int filter_shift = 0;
  };
  /// One text, with the hash of each of its beginnings.
  struct Scan {
    std::string_view text;
    std::size_t origin = 0;
    std::vector<std::uint64_t> hashes;
    std::unordered_map<const Entry*, MatchHistory> histories;
    std::size_t false_matches = 0;
  };

  void add_class(std::span<const PatternId> members);
  void insert(const Entry& entry);
  void place(std::size_t entry);
  void hash_prefixes(std::string_view text, Scan& scan) const;
  std::uint64_t hash_of(const Scan& scan, std::size_t at, std::size_t length) const;
  /// The first slot to try, and the tag to look for.
  std::pair<std::size_t, std::uint8_t> home(std::uint64_t hash, std::size_t length) const;
  const Entry* find_entry(Scan& scan, std::size_t at, std::size_t length, bool verified) const;
  static bool verify(const Entry& entry, Scan& scan, std::size_t at);
  PatternId longest_at(const LengthClass& group, Scan& scan, std::size_t at) const;

  std::span<const std::string_view> patterns_;
  std::uint64_t base_ = random_hash_base();
  std::uint64_t hash_mask_;
  std::vector<std::uint64_t> powers_;
  std::vector<LengthClass> classes_;
  std::vector<Entry> entries_;
  // A hash table of them. Most probes miss, and read only the tags, which fit the cache.
  std::vector<std::uint8_t> tags_;  // 0 in an empty slot.
  std::vector<std::uint32_t> slots_;
};

}  // namespace verbete
