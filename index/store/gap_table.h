// What stands between each word and the one before it, in a byte for each token: in `Sim, senhor`
// the gap before `senhor` is ", ". With the keys it spells out the search text, so a substring that
// crosses words is checked without folding anything. That makes `disse-lhe` 3 times as fast, and
// `o que` 8 times.

#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "index/store/ids.h"
#include "index/store/large_array.h"

namespace verbete {

struct Index;

class GapTable {
 public:
  explicit GapTable(const Index& index);

  /// The number of a gap. Gaps that fold to the same search text share one.
  using Kind = std::uint8_t;
  static constexpr std::size_t kMostKinds = 256;

  /// The kind of a rare gap, of the start of a document, and of the end of the corpus.
  static constexpr Kind kUnlisted = 0;

  Kind before(TokenId token) const { return kinds_[token]; }
  std::string_view text_of(Kind kind) const { return texts_[kind]; }
  void prefetch(TokenId token) const { __builtin_prefetch(kinds_.data() + token); }

 private:
  Kind kind_for(std::string text);

  LargeArray<Kind> kinds_;
  std::vector<std::string> texts_{""};  // The search text of each kind.
};

}  // namespace verbete
