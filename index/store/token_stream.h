#pragma once

#include <bit>
#include <cstring>

#include "index/store/ids.h"
#include "index/store/large_array.h"

namespace verbete {

static_assert(std::endian::native == std::endian::little, "packed ids are read as little-endian");

/// The spelling of every token, in as few whole bytes each as the vocabulary needs.
class TokenStream {
 public:
  TokenStream() = default;
  TokenStream(std::size_t tokens, std::size_t spellings)
      : size_(static_cast<TokenId>(tokens)),
        width_(std::max<unsigned>(1, (std::bit_width(spellings) + 7) / 8)),
        mask_(UINT32_MAX >> (32 - 8 * width_)),
        bytes_(tokens * width_ + sizeof(SpellingId)) {}

  TokenId size() const { return size_; }

  SpellingId operator[](TokenId token) const {
    SpellingId packed = 0;
    std::memcpy(&packed, &bytes_[token * width_], sizeof packed);
    return packed & mask_;
  }

  void prefetch(TokenId token) const { __builtin_prefetch(bytes_.data() + token * width_); }

  /// Threads may write ranges that do not overlap.
  void write(TokenId first, std::span<const SpellingId> spellings) {
    const std::size_t width = width_;
    unsigned char* out = &bytes_[first * width];
    std::size_t i = 0;
    for (; i + sizeof(SpellingId) < spellings.size(); ++i, out += width) {
      std::memcpy(out, &spellings[i], sizeof(SpellingId));
    }
    for (; i < spellings.size(); ++i, out += width) std::memcpy(out, &spellings[i], width);
  }

 private:
  TokenId size_ = 0;
  std::size_t width_ = 1;
  SpellingId mask_ = 0;
  LargeArray<unsigned char> bytes_;
};

}  // namespace verbete
