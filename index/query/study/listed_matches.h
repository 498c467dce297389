#pragma once

#include <algorithm>

#include "index/query/core/matches.h"

namespace verbete {

/// A cursor over one page of a list, whose items are matches or derive from them. The page begins
/// at `offset` of the list. Any match can be skipped, but only those of the page can be read.
template <class Item>
class ListedMatches final : public Matches {
 public:
  explicit ListedMatches(Paged<Item> list, std::uint64_t offset = 0)
      : list_(std::move(list)), offset_(offset) {}

  std::size_t read(std::span<Match> out) override {
    std::size_t size = 0;
    while (size < out.size() && next_ - offset_ < list_.page.size())
      out[size++] = list_.page[next_++ - offset_];
    return size;
  }

  std::uint64_t skip(std::uint64_t count) override {
    count = std::min(count, list_.total - next_);
    next_ += count;
    return count;
  }

  void restart(IdRange) override { next_ = 0; }

 private:
  Paged<Item> list_;
  std::uint64_t offset_;
  std::uint64_t next_ = 0;
};

}  // namespace verbete
