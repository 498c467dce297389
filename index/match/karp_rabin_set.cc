#include "index/match/karp_rabin_set.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <utility>

namespace verbete {
namespace {

/// Where length classes end. A short window passes the filter often, so it is kept from the long.
constexpr std::array<std::size_t, 3> kClassEnds{4, 12, SIZE_MAX};
constexpr std::size_t kFilterBitsPerPattern = 32;
/// The hashes of this much text fit the second-level cache.
constexpr std::size_t kSliceBytes = 8192;
/// Up to this length comparing is cheaper than remembering.
constexpr std::size_t kShortPattern = 128;
/// The last byte of a window reaches only the low bits of its hash; this spreads it to the high.
constexpr std::uint64_t kSpread = 0x9E3779B97F4A7C15;

/// The first `length` bytes of `text` as a number, or the first eight.
std::uint64_t head_of(std::string_view text, std::size_t length) {
  std::uint64_t head = 0;
  text.size() >= 8 ? std::memcpy(&head, text.data(), 8)
                   : std::memcpy(&head, text.data(), text.size());
  return length >= 8 ? head : head & ((std::uint64_t{1} << 8 * length) - 1);
}

}  // namespace

KarpRabinSet::KarpRabinSet(std::span<const std::string_view> patterns, int hash_bits)
    : PatternSet(patterns),
      patterns_(patterns),
      hash_mask_(~std::uint64_t{0} >> (64 - hash_bits)),
      powers_(1, 1),
      tags_(std::bit_ceil(8 * patterns.size() + 16)),
      slots_(tags_.size()) {
  entries_.reserve(patterns.size() * 3 / 2);
  while (powers_.size() <= longest()) powers_.push_back(powers_.back() * base_);

  auto begin = by_length_.begin();
  for (const std::size_t limit : kClassEnds) {
    const auto end = std::partition_point(
        begin, by_length_.end(), [&](PatternId id) { return patterns[id].size() < limit; });
    if (begin != end) add_class({begin, end});
    begin = end;
  }
}

// Members come shortest first, so all that a pattern may begin with are in the table before it.
void KarpRabinSet::add_class(std::span<const PatternId> members) {
  LengthClass& group = classes_.emplace_back();
  for (const PatternId id : members) {
    const auto length = static_cast<std::uint32_t>(patterns_[id].size());
    if (group.lengths.empty() || group.lengths.back() != length) group.lengths.push_back(length);
  }
  const std::size_t bits = std::bit_ceil(members.size() * kFilterBitsPerPattern + 32768);
  group.filter.resize(bits / 64);
  group.filter_shift = 64 - std::countr_zero(bits);

  Scan scan;
  for (const PatternId id : members) {
    const std::string_view pattern = patterns_[id];
    hash_prefixes(pattern, scan);
    if (!scan.histories.empty()) scan.histories.clear();
    const PatternId prefix = longest_at(group, scan, 0);
    const bool repeated = prefix != kNone && patterns_[prefix].size() == pattern.size();
    representatives_[id] = repeated ? prefix : id;
    if (repeated) continue;
    shorter_[id] = prefix;

    const std::size_t bit = hash_of(scan, 0, group.lengths[0]) * kSpread >> group.filter_shift;
    group.filter[bit / 64] |= std::uint64_t{1} << bit % 64;
    // Leave an entry wherever the search for this pattern must turn towards longer lengths.
    for (std::size_t low = 0, high = group.lengths.size(); low < high;) {
      const std::size_t middle = (low + high) / 2;
      const std::uint32_t length = group.lengths[middle];
      if (length > pattern.size()) {
        high = middle;
        continue;
      }
      low = middle + 1;
      if (find_entry(scan, 0, length, true) != nullptr) continue;
      PatternId within = id;
      while (within != kNone && patterns_[within].size() > length) within = shorter_[within];
      insert({hash_of(scan, 0, length), head_of(pattern, length), pattern.data(), length, within});
    }
  }
}

void KarpRabinSet::insert(const Entry& entry) {
  entries_.push_back(entry);
  if (entries_.size() * 4 <= tags_.size()) return place(entries_.size() - 1);
  tags_.assign(tags_.size() * 2, 0);
  slots_.resize(tags_.size());
  for (std::size_t i = 0; i < entries_.size(); ++i) place(i);
}

void KarpRabinSet::place(std::size_t entry) {
  auto [slot, tag] = home(entries_[entry].hash, entries_[entry].length);
  while (tags_[slot] != 0) slot = (slot + 1) & (tags_.size() - 1);
  tags_[slot] = tag;
  slots_[slot] = static_cast<std::uint32_t>(entry);
}

void KarpRabinSet::hash_prefixes(std::string_view text, Scan& scan) const {
  scan.text = text;
  scan.hashes.resize(text.size() + 1);
  const std::uint64_t base = base_;
  std::uint64_t hash = 0;
  std::uint64_t* out = scan.hashes.data();
  for (const unsigned char byte : text) *++out = hash = hash * base + byte + 1;
}

std::uint64_t KarpRabinSet::hash_of(const Scan& scan, std::size_t at, std::size_t length) const {
  return (scan.hashes[at + length] - scan.hashes[at] * powers_[length]) & hash_mask_;
}

std::pair<std::size_t, std::uint8_t> KarpRabinSet::home(std::uint64_t hash,
                                                        std::size_t length) const {
  const std::uint64_t spread = (hash + length) * kSpread;
  return {(spread >> 32) & (tags_.size() - 1), spread >> 56 | 1};
}

inline const KarpRabinSet::Entry* KarpRabinSet::find_entry(Scan& scan, std::size_t at,
                                                           std::size_t length,
                                                           bool verified) const {
  if (at + length > scan.text.size()) return nullptr;
  const std::uint64_t hash = hash_of(scan, at, length);
  for (auto [slot, tag] = home(hash, length); tags_[slot] != 0;
       slot = (slot + 1) & (tags_.size() - 1)) {
    if (tags_[slot] != tag) continue;
    const Entry& entry = entries_[slots_[slot]];
    if (entry.hash != hash || entry.length != length) continue;
    if (!verified || std::memcmp(entry.bytes, &scan.text[at], length) == 0) return &entry;
  }
  return nullptr;
}

inline bool KarpRabinSet::verify(const Entry& entry, Scan& scan, std::size_t at) {
  if (entry.length <= 8) return entry.head == head_of(scan.text.substr(at), entry.length);
  if (entry.length <= kShortPattern)
    return std::memcmp(entry.bytes, &scan.text[at], entry.length) == 0;
  MatchHistory& history = scan.histories[&entry];
  const std::size_t known = history.known(scan.origin + at, entry.length);
  if (std::memcmp(entry.bytes + known, &scan.text[at + known], entry.length - known) != 0)
    return false;
  history.record(scan.origin + at);
  return true;
}

KarpRabinSet::PatternId KarpRabinSet::longest_at(const LengthClass& group, Scan& scan,
                                                 std::size_t at) const {
  const Entry* longest = nullptr;
  for (std::size_t low = 0, high = group.lengths.size(); low < high;) {
    const std::size_t middle = (low + high) / 2;
    if (const Entry* entry = find_entry(scan, at, group.lengths[middle], false)) {
      longest = entry;
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  if (longest == nullptr) return kNone;
  if (verify(*longest, scan, at)) return longest->longest_pattern;

  // A false match may have led the search astray: try every length, by its bytes.
  ++scan.false_matches;
  for (std::size_t i = group.lengths.size(); i-- > 0;) {
    if (const Entry* entry = find_entry(scan, at, group.lengths[i], true))
      return entry->longest_pattern;
  }
  return kNone;
}

std::size_t KarpRabinSet::find(std::string_view text, std::size_t end, Sink& sink) const {
  Scan scan;
  const std::size_t slice = std::max(kSliceBytes, longest());
  std::vector<std::uint32_t> candidates(std::min(slice, end));
  for (; scan.origin < end; scan.origin += slice) {
    hash_prefixes(text.substr(scan.origin, slice + longest()), scan);
    for (const LengthClass& group : classes_) {
      const std::size_t window = group.lengths[0];
      if (window > scan.text.size()) break;
      const std::size_t windows =
          std::min({slice, end - scan.origin, scan.text.size() - window + 1});
      std::size_t count = 0;
      for (std::uint32_t at = 0; at < windows; ++at) {
        const std::size_t bit = hash_of(scan, at, window) * kSpread >> group.filter_shift;
        candidates[count] = at;
        count += group.filter[bit / 64] >> bit % 64 & 1;
      }
      for (const std::size_t at : std::span(candidates).first(count)) {
        const PatternId pattern = longest_at(group, scan, at);
        if (pattern != kNone) sink.found(pattern, scan.origin + at);
      }
    }
  }
  return scan.false_matches;
}

}  // namespace verbete
