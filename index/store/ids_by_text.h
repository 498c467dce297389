#pragma once

#include <span>
#include <string>
#include <utility>
#include <vector>

#include "index/store/string_list.h"

namespace verbete {

/// Ids filed under texts, such as spellings under their stems. It never changes, and takes a small
/// part of the memory of a hash table.
class IdsByText {
 public:
  using Entries = std::vector<std::pair<std::string, std::uint32_t>>;

  /// `entries` come in any order, and may repeat.
  explicit IdsByText(Entries entries = {});

  /// The ids filed under `text`, ascending.
  std::span<const std::uint32_t> find(std::string_view text) const;

 private:
  StringList texts_;                   // They ascend.
  std::vector<std::uint32_t> starts_;  // Where each text's ids start, and the end of the last.
  std::vector<std::uint32_t> ids_;
};

}  // namespace verbete
