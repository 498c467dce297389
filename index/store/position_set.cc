#include "index/store/position_set.h"

#include <array>
#include <cassert>

namespace verbete {
namespace {

/// For each byte, the places of its set bits.
constexpr auto kPlacesInByte = [] {
  std::array<std::array<std::uint8_t, 8>, 256> places{};
  for (unsigned byte = 0; byte < 256; ++byte) {
    for (unsigned rest = byte, n = 0; rest != 0; rest &= rest - 1)
      places[byte][n++] = std::countr_zero(rest);
  }
  return places;
}();

/// The place of the bit that has `n` set bits below it. All eight bytes are counted at once.
unsigned select_in_word(std::uint64_t word, unsigned n) {
  constexpr std::uint64_t kOnes = 0x0101010101010101;
  std::uint64_t counts = word - (word >> 1 & 0x55 * kOnes);
  counts = (counts & 0x33 * kOnes) + (counts >> 2 & 0x33 * kOnes);
  const std::uint64_t running = ((counts + (counts >> 4)) & 0x0F * kOnes) * kOnes;
  const unsigned shift = 8 * std::popcount(((n | 0x80) * kOnes - running) & 0x80 * kOnes);
  return shift + kPlacesInByte[word >> shift & 0xFF][n - (running << 8 >> shift & 0xFF)];
}

}  // namespace

PositionSet::PositionSet(BitArray bits)
    : words_(std::move(bits).take_words()), ranks_(words_.size() + 1) {
  for (std::size_t i = 0; i < words_.size(); ++i)
    ranks_[i + 1] = ranks_[i] + std::popcount(words_[i]);
  hints_.assign(size() / kMembersPerHint + 4, static_cast<std::uint32_t>(words_.size() - 1));
  // Backwards, so that each hint ends as the first word whose members reach it.
  for (std::size_t i = words_.size(); i-- > 0;) {
    const std::uint32_t members = ranks_[i + 1];
    if (members == 0) break;
    const std::uint32_t last = (members - 1) / kMembersPerHint;
    hints_[last] = hints_[last == 0 ? 0 : last - 1] = static_cast<std::uint32_t>(i);
  }
}

std::uint32_t PositionSet::select(std::uint32_t n) const {
  assert(n < size());
  std::uint32_t word = hints_[n / kMembersPerHint];
  for (std::uint32_t span = hints_[n / kMembersPerHint + 1] - word + 1; span > 1;
       span -= span / 2) {
    word += ranks_[word + span / 2] <= n ? span / 2 : 0;
  }
  return word * 64 + select_in_word(words_[word], n - ranks_[word]);
}

}  // namespace verbete
