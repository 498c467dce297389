#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <vector>

#include "index/query/core/query.h"

namespace verbete {

/// Takes items in any order and gives one page of them in sorted order, holding at most twice as
/// many as reach the page's end.
template <class T, class Less = std::less<T>>
class PageCollector {
 public:
  explicit PageCollector(Page page, Less less = {}) : page_(page), less_(std::move(less)) {}

  /// Returns false if `item`, and so any greater one, is past the page.
  bool add(const T& item) {
    if (page_.limit == 0 || (bound_ && !less_(item, *bound_))) return false;
    items_.push_back(item);
    if (items_.size() >= 2 * page_.reach() + 16) {
      std::nth_element(items_.begin(), at(page_.reach()), items_.end(), std::ref(less_));
      bound_ = *at(page_.reach());
      items_.erase(at(page_.reach()), items_.end());
    }
    return true;
  }

  std::vector<T> take() && {
    std::nth_element(items_.begin(), at(page_.reach()), items_.end(), std::ref(less_));
    items_.erase(at(page_.reach()), items_.end());
    if (page_.offset > 0)
      std::nth_element(items_.begin(), at(page_.offset), items_.end(), std::ref(less_));
    items_.erase(items_.begin(), at(page_.offset));
    std::sort(items_.begin(), items_.end(), std::ref(less_));
    return std::move(items_);
  }

 private:
  auto at(std::uint64_t n) {
    return items_.begin() + static_cast<std::ptrdiff_t>(std::min<std::uint64_t>(n, items_.size()));
  }

  Page page_;
  Less less_;
  std::vector<T> items_;
  std::optional<T> bound_;
};

}  // namespace verbete
