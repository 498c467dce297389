#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

namespace verbete {

/// Sixteen bytes, on which operators work lane by lane. Every 64-bit processor has instructions for
/// it, so short loops use it where choosing a wider vector at run time would cost more than it
/// gains.
using ByteVector = unsigned char __attribute__((vector_size(16)));

/// What comparing gives: all ones in each lane where it holds.
using LaneMask = decltype(ByteVector{} == 0);

inline constexpr std::size_t kLanes = sizeof(ByteVector);

inline ByteVector load_lanes(const char* bytes) {
  ByteVector vector;
  std::memcpy(&vector, bytes, kLanes);
  return vector;
}

inline LaneMask lanes_between(ByteVector bytes, unsigned char first, unsigned char last) {
  return bytes - first <= static_cast<unsigned char>(last - first);
}

/// The first lane in which `mask` holds, or kLanes.
inline std::size_t first_lane(LaneMask mask) {
  static_assert(std::endian::native == std::endian::little);
  const auto [low, high] = std::bit_cast<std::array<std::uint64_t, 2>>(mask);
  if ((low | high) == 0) return kLanes;
  return (low != 0 ? std::countr_zero(low) : 64 + std::countr_zero(high)) / 8;
}

}  // namespace verbete
