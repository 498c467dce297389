#include "index/store/fragment_index.h"

#include <numeric>

namespace verbete {
namespace {

// Five bits of a byte tell the 26 letters and the end of a key apart.
constexpr unsigned kBits = 5;
constexpr std::size_t kDepth = 3;
constexpr std::uint32_t kBuckets = 1U << (kBits * kDepth);

std::uint32_t digit(char byte) { return static_cast<unsigned char>(byte) % (1U << kBits); }

/// Calls `visit(place, bucket)` for each byte of a key, from the last.
template <class Visit>
void for_each_place(std::string_view bytes, Visit visit) {
  std::uint32_t bucket = 0;
  for (auto place = static_cast<std::uint32_t>(bytes.size()); place-- > 0;) {
    bucket = digit(bytes[place]) << (kBits * (kDepth - 1)) | bucket >> kBits;
    visit(place, bucket);
  }
}

}  // namespace

FragmentIndex::FragmentIndex(const StringList& keys)
    : bucket_starts_(kBuckets + 1), places_(keys.bytes().size()) {
  for_each_place(keys.bytes(),
                 [&](std::uint32_t, std::uint32_t bucket) { ++bucket_starts_[bucket]; });
  std::partial_sum(bucket_starts_.begin(), bucket_starts_.end(), bucket_starts_.begin());
  for_each_place(keys.bytes(), [&](std::uint32_t place, std::uint32_t bucket) {
    places_[--bucket_starts_[bucket]] = place;
  });
  BitArray starts(keys.bytes().size());
  for (TermId term = 0; term < keys.size(); ++term) starts.add(keys.start(term));
  key_starts_ = PositionSet(std::move(starts));
}

std::span<const std::uint32_t> FragmentIndex::candidates(std::string_view fragment,
                                                         std::size_t& skipped) const {
  // A fragment shorter than the depth takes the whole run of buckets that begin with it.
  const std::size_t depth = std::min(kDepth, fragment.size());
  const std::size_t spare_bits = kBits * (kDepth - depth);
  std::span<const std::uint32_t> fewest;
  for (std::size_t at = 0; at + depth <= fragment.size(); ++at) {
    std::uint32_t head = 0;
    for (const char byte : fragment.substr(at, depth)) head = head << kBits | digit(byte);
    const std::span<const std::uint32_t> places(
        places_.data() + bucket_starts_[head << spare_bits],
        places_.data() + bucket_starts_[(head + 1) << spare_bits]);
    if (at == 0 || places.size() < fewest.size()) {
      fewest = places;
      skipped = at;
    }
  }
  return fewest;
}

}  // namespace verbete
