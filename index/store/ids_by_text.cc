#include "index/store/ids_by_text.h"

#include <algorithm>

namespace verbete {

IdsByText::IdsByText(Entries entries) {
  std::sort(entries.begin(), entries.end());
  entries.erase(std::unique(entries.begin(), entries.end()), entries.end());
  ids_.reserve(entries.size());
  for (const auto& [text, id] : entries) {
    if (ids_.empty() || text != texts_[texts_.size() - 1]) {
      texts_.add(text);
      starts_.push_back(ids_.size());
    }
    ids_.push_back(id);
  }
  starts_.push_back(ids_.size());
  starts_.shrink_to_fit();
  texts_.shrink_to_fit();
}

std::span<const std::uint32_t> IdsByText::find(std::string_view text) const {
  const auto start =
      std::partition_point(starts_.begin(), starts_.end() - 1,
                           [&](const auto& each) { return texts_[&each - starts_.data()] < text; });
  if (start + 1 == starts_.end() || texts_[start - starts_.begin()] != text) return {};
  return std::span(ids_).subspan(start[0], start[1] - start[0]);
}

}  // namespace verbete
