#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "index/store/ids.h"
#include "index/store/large_array.h"

namespace verbete {

struct Index;

/// What stands between each word and the one before it, in a byte for each token. With the keys it
/// spells out the search text, so a pattern that crosses words is checked without folding anything.
class GapTable {
 public:
  GapTable() = default;
  explicit GapTable(const Index& index);

  /// Gaps of one kind are the same as search text.
  using Kind = std::uint8_t;
  static constexpr std::size_t kMostKinds = 256;

  /// Of a rare gap, and before a token that begins a document or ends the corpus.
  static constexpr Kind kUnlisted = 0;

  Kind before(TokenId token) const { return kinds_[token]; }
  std::string_view text_of(Kind kind) const { return texts_[kind]; }
  void prefetch(TokenId token) const { __builtin_prefetch(kinds_.data() + token); }

 private:
  Kind kind_for(std::string text);

  LargeArray<Kind> kinds_;
  std::vector<std::string> texts_{""};  // Of each kind.
};

}  // namespace verbete
