#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <vector>

#include "index/query/core/context.h"

namespace verbete {

/// Takes items in any order and gives one page of them in sorted order, holding at most twice as
/// many as reach the page's end.
template <class T, class Less = std::less<T>>
class PageCollector {
 public:
  PageCollector(Page page, Budget& budget, Less less = {})
      : page_(page), budget_(budget), less_(std::move(less)) {}

  void add(const T& item) {
    ++total_;
    if (page_.limit == 0 || (bound_ && !less_(item, *bound_))) return;
    budget_.append(items_, item);
    if (items_.size() >= 2 * page_.reach() + 16) {
      std::nth_element(items_.begin(), at(page_.reach()), items_.end(), std::ref(less_));
      bound_ = *at(page_.reach());
      items_.erase(at(page_.reach()), items_.end());
    }
  }

  Paged<T> take() && {
    std::nth_element(items_.begin(), at(page_.reach()), items_.end(), std::ref(less_));
    items_.erase(at(page_.reach()), items_.end());
    if (page_.offset > 0)
      std::nth_element(items_.begin(), at(page_.offset), items_.end(), std::ref(less_));
    items_.erase(items_.begin(), at(page_.offset));
    std::sort(items_.begin(), items_.end(), std::ref(less_));
    return {total_, std::move(items_)};
  }

 private:
  auto at(std::uint64_t n) {
    return items_.begin() + static_cast<std::ptrdiff_t>(std::min<std::uint64_t>(n, items_.size()));
  }

  Page page_;
  Budget& budget_;
  Less less_;
  std::uint64_t total_ = 0;
  std::vector<T> items_;
  std::optional<T> bound_;
};

/// That page of `items`, which are in order.
template <class Item>
Paged<Item> page_of(std::vector<Item> items, Page page) {
  const std::uint64_t total = items.size();
  items.erase(items.begin() + std::min(page.reach(), total), items.end());
  items.erase(items.begin(), items.begin() + std::min<std::uint64_t>(page.offset, items.size()));
  return {total, std::move(items)};
}

}  // namespace verbete
