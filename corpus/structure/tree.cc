// Members of one series are siblings, and a series that starts again inside another is its child.
// In `A`, `I`, `II`, `B`, `I` the numbers start again after `B`, so `A` and `B` are stories and the
// numbers their chapters. In `Preface`, `I`, `II` nothing starts again, and nothing nests.

#include <algorithm>
#include <map>
#include <set>

#include "corpus/structure/headings.h"

namespace verbete {
namespace {

class TreeBuilder {
 public:
  TreeBuilder(std::span<const Candidate> headings, std::string_view text)
      : all_(headings), text_(text), next_(all_.size(), all_.size()) {
    for (std::size_t i = 0; i < all_.size(); ++i) {
      Series& series = series_[all_[i].series];
      if (series.members++ > 0) next_[series.last] = i;
      series.last = i;
      series.starts += all_[i].number() == 1 ? 1 : 0;
    }
  }

  /// To be asked of each heading in turn.
  std::uint32_t depth_of(std::size_t i) {
    const auto sibling = std::ranges::find_if(
        open_, [&](std::size_t open) { return all_[open].series == all_[i].series; });
    bool is_placed = sibling != open_.end();
    open_.erase(sibling, open_.end());
    for (; !is_placed && !open_.empty() && !holds(open_.back(), i); open_.pop_back())
      is_placed = counts_on(open_.back());  // What stands between two chapters is in their part.
    if (!open_.empty()) series_[all_[open_.back()].series].children.insert(all_[i].series);
    open_.push_back(i);
    return static_cast<std::uint32_t>(open_.size());
  }

 private:
  struct Series {
    std::size_t members = 0;
    std::size_t starts = 0;  // How many of them have the number 1.
    std::size_t last = 0;
    std::set<std::string_view> children;
  };

  bool counts_on(std::size_t open) const {
    return next_[open] < all_.size() && all_[open].number() > 0 &&
           all_[next_[open]].number() > all_[open].number();
  }

  /// Whether heading `i` falls within `open`, which is of another series.
  bool holds(std::size_t open, std::size_t i) const {
    const Candidate& outer = all_[open];
    const Candidate& inner = all_[i];
    const Series& outers = series_.at(outer.series);
    const Series& inners = series_.at(inner.series);
    if (outer.caption.kind == Caption::Kind::kStock || inners.children.contains(outer.series))
      return false;
    if (inner.series == kLesserTitles) return true;
    if (inner.series == kTitles && inner.space == Space::kWidest && outer.space == inner.space)
      return false;
    if (inner.series == kStockNames) {
      // A story's epilogue comes before the next story, and a prologue is where the next scene is.
      if (outer.series == kTitles && next_[open] < all_.size() && open + 1 < i) return true;
      return i + 1 < all_.size() && next_[i] != i + 1 && next_[open] != i + 1 && holds(open, i + 1);
    }
    const std::size_t own_text = text_between(all_, open, open + 1, text_);
    if (!outer.is_counted() && inners.starts == 1) {
      // A title above a count that runs through the book is a dedication, or the book's own.
      const bool names_a_part = own_text == 0 && inners.members > outers.members;
      const bool spans_book = text_between(all_, open, next_[open], text_) * 4 > text_.size() * 3;
      if (spans_book || (inners.last > next_[open] && !names_a_part)) return false;
    }
    if (outers.children.contains(inner.series) || (counts_on(open) && next_[i] < next_[open]))
      return true;
    if (i > open + (all_[open + 1].series == kStockNames ? 2 : 1)) return false;
    if (inner.number() != 1) return own_text == 0;
    return inners.starts > 1 || own_text < (outer.number() > 1 ? kLeastText : 3 * kLongestEpigraph);
  }

  const std::span<const Candidate> all_;
  const std::string_view text_;
  std::vector<std::size_t> next_;  // The next of each one's series, or the number of headings.
  std::map<std::string_view, Series> series_;
  std::vector<std::size_t> open_;
};

}  // namespace

std::vector<std::uint32_t> depths_of(std::span<const Candidate> headings, std::string_view text) {
  TreeBuilder builder(headings, text);
  std::vector<std::uint32_t> depths(headings.size());
  for (std::size_t i = 0; i < depths.size(); ++i) depths[i] = builder.depth_of(i);
  return depths;
}

}  // namespace verbete
