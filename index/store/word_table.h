#pragma once

#include <cstdint>
#include <cstring>
#include <string_view>

#include "index/store/large_array.h"
#include "index/store/string_list.h"

namespace verbete {

/// Numbers distinct words as they come. A word of up to 12 bytes, which is nearly every one, is
/// held in its slot, so finding it touches one cache line and compares two integers.
class WordTable {
 public:
  static constexpr std::uint32_t kAbsent = UINT32_MAX;
  /// Finding a word may read this many bytes from its start.
  static constexpr std::size_t kReadBytes = 12;

  /// `text_bytes` is about how much text the words will come from.
  explicit WordTable(std::size_t text_bytes);

  /// A word as the table compares it.
  struct Slot {
    std::uint64_t head;
    std::uint32_t tail;
    std::uint32_t number;  ///< From 1; 0 in an empty slot.
  };

  /// Starts fetching the slot of `word`, from whose start kReadBytes may be read.
  Slot prepare(std::string_view word) const {
    const Slot key = signature(word, word.data());
    __builtin_prefetch(&slots_[home(key)]);
    return key;
  }

  /// The number of `word`, or kAbsent. `key` is from prepare().
  std::uint32_t find(std::string_view word, const Slot& key) const {
    return slots_[locate(word, key)].number - 1;
  }

  /// The number of `word`, which is added if it is new.
  std::uint32_t intern(std::string_view word);

  const StringList& words() const { return words_; }

 private:
  /// No UTF-8 has these bytes. It says that `head` is a hash.
  static constexpr std::uint32_t kLongWord = UINT32_MAX;

  static Slot signature(std::string_view word, const char* padded) {
    if (word.size() > kReadBytes) return {std::hash<std::string_view>()(word), kLongWord, 0};
    // Twelve bytes of ones and twelve of zeros: any length's mask is a window on them.
    static constexpr const char* kOnes =
        "\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\0\0\0\0\0\0\0\0\0\0\0";
    Slot bytes{};
    Slot mask{};
    std::memcpy(&bytes, padded, kReadBytes);
    std::memcpy(&mask, kOnes + kReadBytes - word.size(), kReadBytes);
    return {bytes.head & mask.head, bytes.tail & mask.tail, 0};
  }

  std::size_t home(const Slot& key) const {
    return (key.head + key.tail * 0xC2B2AE3D27D4EB4F) * 0x9E3779B97F4A7C15 >> shift_;
  }

  /// The slot of `word`, or the empty one where it would go.
  std::size_t locate(std::string_view word, const Slot& key) const {
    for (std::size_t at = home(key);; at = (at + 1) & (slots_.size() - 1)) {
      const Slot& slot = slots_[at];
      const bool same = slot.head == key.head && slot.tail == key.tail;
      if (same ? key.tail != kLongWord || words_[slot.number - 1] == word : slot.number == 0)
        return at;
    }
  }

  void resize(std::size_t slots);

  LargeArray<Slot> slots_;
  int shift_ = 0;
  StringList words_;
};

}  // namespace verbete
