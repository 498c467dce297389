#include "index/store/word_table.h"

#include <algorithm>
#include <array>
#include <bit>
#include <span>
#include <utility>

namespace verbete {

WordTable::WordTable(std::size_t text_bytes) {
  // Room for a large author's words from the start spares the rehashing.
  resize(std::bit_ceil(std::clamp<std::size_t>(text_bytes / 32, 64, 131072)));
}

std::uint32_t WordTable::intern(std::string_view word) {
  std::array<char, kReadBytes> padded{};
  word.copy(padded.data(), padded.size());
  const Slot key = signature(word, padded.data());
  Slot& slot = slots_[locate(word, key)];
  if (slot.number != 0) return slot.number - 1;
  words_.add(word);
  slot = {key.head, key.tail, words_.size()};
  if (std::size_t{words_.size()} * 10 > slots_.size() * 7) resize(slots_.size() * 2);
  return words_.size() - 1;
}

void WordTable::resize(std::size_t slots) {
  const LargeArray<Slot> old = std::exchange(slots_, LargeArray<Slot>(slots));
  shift_ = 64 - std::countr_zero(slots);
  for (const Slot& slot : std::span(old.data(), old.size())) {
    if (slot.number == 0) continue;
    std::size_t at = home(slot);
    while (slots_[at].number != 0) at = (at + 1) & (slots - 1);
    slots_[at] = slot;
  }
}

}  // namespace verbete
