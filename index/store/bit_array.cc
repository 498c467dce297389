#include "index/store/bit_array.h"

#include <atomic>

namespace verbete {

void BitArray::add_bits(std::size_t first, std::span<const std::uint64_t> bits) {
  const unsigned shift = first % 64;
  std::uint64_t carry = 0;
  for (std::size_t i = 0; i <= bits.size(); ++i) {
    const std::uint64_t next = i < bits.size() ? bits[i] : 0;
    const std::uint64_t word = next << shift | carry;
    carry = shift == 0 ? 0 : next >> (64 - shift);
    if (word == 0) continue;
    std::uint64_t& target = words_[first / 64 + i];
    if (i == 0 || i + 1 >= bits.size()) {  // These may be shared with a neighbouring range.
      std::atomic_ref(target).fetch_or(word, std::memory_order_relaxed);
    } else {
      target = word;
    }
  }
}

}  // namespace verbete
