#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "index/store/ids.h"
#include "index/store/position_set.h"
#include "index/store/string_list.h"

namespace verbete {

/// Finds a string inside the keys without reading them all: every place in the keys is filed under
/// its first three bytes, like a suffix array sorted only that deep.
class FragmentIndex {
 public:
  explicit FragmentIndex(const StringList& keys);

  /// The places in `keys.bytes()` that have the rarest three bytes of `fragment`. Those stand
  /// `skipped` bytes into it.
  std::span<const std::uint32_t> candidates(std::string_view fragment, std::size_t& skipped) const;

  /// How many places find() has to check.
  std::size_t cost(std::string_view fragment) const {
    std::size_t skipped = 0;
    return candidates(fragment, skipped).size();
  }

  TermId term_at(std::size_t place) const { return key_starts_.rank(place + 1) - 1; }

  /// Calls `visit(term)` for each occurrence of `fragment` in a key, in no order. A fragment that
  /// ends with a zero byte matches only at the end of a key.
  template <class Visit>
  void find(const StringList& keys, std::string_view fragment, Visit visit) const {
    const std::string_view bytes = keys.bytes();
    std::size_t skipped = 0;
    for (const std::uint32_t place : candidates(fragment, skipped)) {
      if (place < skipped || place - skipped + fragment.size() > bytes.size()) continue;
      const char* start = bytes.data() + place - skipped;
      std::size_t same = 0;
      while (same < fragment.size() && start[same] == fragment[same]) ++same;
      if (same == fragment.size()) visit(term_at(place));
    }
  }

 private:
  std::vector<std::uint32_t> bucket_starts_;
  LargeArray<std::uint32_t> places_;
  PositionSet key_starts_;
};

}  // namespace verbete
