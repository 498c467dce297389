// Members of one series are siblings, and a series that starts again inside another is its child.
// In `A`, `I`, `II`, `B`, `I` the numbers start again after `B`, so `A` and `B` are stories and the
// numbers their chapters. In `Preface`, `I`, `II` nothing starts again, and nothing nests.

#include "corpus/structure/tree.h"

#include <algorithm>
#include <map>
#include <set>

#include "corpus/base/ascii.h"

namespace verbete {
namespace {

class TreeBuilder {
 public:
  TreeBuilder(std::span<const Heading> headings, std::string_view text)
      : headings_(headings), text_(text), next_(headings.size(), headings.size()) {
    for (std::size_t i = 0; i < headings.size(); ++i) {
      Series& series = series_[headings[i].series];
      if (series.members++ > 0) next_[series.last] = i;
      series.last = i;
      series.starts += headings[i].number == 1 ? 1 : 0;
    }
  }

  /// To be asked of each heading in turn.
  std::uint32_t depth_of(std::size_t i) {
    const auto sibling = std::find_if(open_.begin(), open_.end(), [&](std::size_t open) {
      return headings_[open].series == headings_[i].series;
    });
    if (sibling != open_.end()) {
      open_.erase(sibling, open_.end());
    } else {
      while (!open_.empty() && !holds(open_.back(), i)) {
        // What stands between two chapters is in the same part as they are.
        const bool interrupts = counts_on_after(open_.back(), i);
        open_.pop_back();
        if (interrupts) break;
      }
      if (!open_.empty() && headings_[i].series != kStockSeries)
        nested_.emplace(headings_[open_.back()].series, headings_[i].series);
    }
    open_.push_back(i);
    return static_cast<std::uint32_t>(open_.size());
  }

 private:
  struct Series {
    std::size_t members = 0;
    std::size_t starts = 0;  // How many of them have the number 1.
    std::size_t last = 0;
  };

  std::size_t start_of(std::size_t i) const {
    return i < headings_.size() ? headings_[i].start : text_.size();
  }

  bool counts_on_after(std::size_t open, std::size_t i) const {
    return next_[open] > i && next_[open] < headings_.size() && headings_[open].number > 0 &&
           headings_[next_[open]].number > headings_[open].number;
  }

  /// Whether heading `i` falls within `open`, which is of another series.
  bool holds(std::size_t open, std::size_t i) const {
    const Heading& outer = headings_[open];
    const Heading& inner = headings_[i];
    const Series& inners = series_.at(inner.series);
    if (outer.holds_nothing || nested_.contains({inner.series, outer.series})) return false;
    if (inner.series == kSubtitleSeries) return true;
    if (inner.series == kTitleSeries && inner.has_widest_space && outer.has_widest_space)
      return false;
    if (inner.series == kStockSeries) {
      // A prologue is where the scene after it is, and a story's epilogue comes before the next
      // story.
      const bool leads_on = i + 1 < headings_.size() && headings_[i + 1].series != kStockSeries &&
                            headings_[i + 1].series != outer.series;
      return (leads_on && holds(open, i + 1)) ||
             (outer.series == kTitleSeries && next_[open] < headings_.size() && open + 1 < i);
    }
    const std::size_t own_text =
        outer.end < start_of(open + 1)
            ? trim(text_.substr(outer.end, start_of(open + 1) - outer.end)).size()
            : 0;
    // A title above a count that runs through the book is a dedication, or the book's own.
    if (outer.number == Heading::kUncounted && inners.starts == 1) {
      const bool names_a_part = own_text == 0 && inners.members > series_.at(outer.series).members;
      if ((inners.last > next_[open] && !names_a_part) ||
          (start_of(next_[open]) - outer.start) * 4 > text_.size() * 3)
        return false;
    }
    if (nested_.contains({outer.series, inner.series}) ||
        (counts_on_after(open, i) && next_[i] < next_[open]))
      return true;
    const bool is_next =
        i == open + 1 || (i == open + 2 && headings_[open + 1].series == kStockSeries);
    return is_next && (inner.number == 1 ? inners.starts > 1 || own_text < 3 * kLongestEpigraph
                                         : own_text == 0);
  }

  const std::span<const Heading> headings_;
  const std::string_view text_;
  std::vector<std::size_t> next_;  // The next of each one's series, or the number of headings.
  std::map<std::string_view, Series> series_;
  std::set<std::pair<std::string_view, std::string_view>>
      nested_;  // Each series that has held another.
  std::vector<std::size_t> open_;
};

}  // namespace

std::vector<std::uint32_t> depths_of(std::span<const Heading> headings, std::string_view text) {
  TreeBuilder builder(headings, text);
  std::vector<std::uint32_t> depths(headings.size());
  for (std::size_t i = 0; i < depths.size(); ++i) depths[i] = builder.depth_of(i);
  return depths;
}

}  // namespace verbete
