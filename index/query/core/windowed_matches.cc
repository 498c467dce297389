#include "index/query/core/windowed_matches.h"

#include <algorithm>
#include <cassert>

namespace verbete {
namespace {

/// A window with more is tried again smaller, which bounds the memory that a cursor holds.
constexpr std::uint64_t kMostCodes = 32768;
constexpr std::uint64_t kFastestGrowth = 8;
/// Fewer matches than this are skipped by listing them.
constexpr std::uint64_t kFewMatches = 512;

}  // namespace

void WindowedMatches::start(IdRange extent, std::uint64_t expected, bool exactly) {
  extent_ = rest_ = extent;
  last_size_ = extent.size();
  last_count_ = expected;
  if (exactly) known_rest_ = expected;
}

void WindowedMatches::restart(IdRange tokens) {
  rest_ = extent_.clipped_to(window_of(tokens));
  known_rest_.reset();
  last_size_ = rest_.size();
  passed_ = last_count_ = read_so_far_ = next_ = 0;
  codes_.clear();
}

std::uint64_t WindowedMatches::advance(std::uint64_t wanted, std::uint64_t most, bool keep) {
  assert(!rest_.empty());
  std::uint64_t size = last_size_ * kFastestGrowth;
  if (wanted < last_count_ * kFastestGrowth) {
    size = static_cast<std::uint64_t>(static_cast<double>(last_size_) * wanted / last_count_);
  }
  last_size_ =
      std::clamp<std::uint64_t>(wanted >= Page::kAll / 2 ? rest_.size() : size, 1, rest_.size());
  if (passed_ > 0) last_size_ = 1;
  // Such a unit is searched again for each part of it, so the parts grow.
  if (keep && last_size_ == 1) most += read_so_far_;

  codes_.clear();
  next_ = 0;
  Found found(codes_, passed_, keep ? most : 0);
  search({rest_.begin, static_cast<std::uint32_t>(rest_.begin + last_size_)}, found);
  last_count_ = found.count();
  if (last_count_ > most && last_size_ > 1) {
    codes_.clear();
    return 0;
  }
  const std::uint64_t taken = std::min(last_count_ - passed_, most);
  if ((passed_ += taken) == last_count_) leave_window();
  return taken;
}

void WindowedMatches::leave_window() {
  passed_ = 0;
  rest_.begin += last_size_;
  if (known_rest_ && (*known_rest_ -= last_count_) == 0) rest_.begin = rest_.end;
}

bool WindowedMatches::refill(std::uint64_t wanted) {
  // Half as many again, so that one window is usually enough.
  wanted = std::min(wanted + wanted / 2, kMostCodes / 4);
  while (next_ == codes_.size() && !rest_.empty()) {
    advance(wanted, kMostCodes, true);
    if (!std::is_sorted(codes_.begin(), codes_.end())) std::sort(codes_.begin(), codes_.end());
  }
  return next_ < codes_.size();
}

std::size_t WindowedMatches::read(std::span<Match> out) {
  std::size_t size = 0;
  // A caller that has read much is likely to read as much again.
  while (size < out.size() && refill(out.size() - size + read_so_far_)) {
    while (size < out.size() && next_ < codes_.size()) out[size++] = match_at(codes_[next_++]);
  }
  read_so_far_ += size;
  return size;
}

std::uint64_t WindowedMatches::skip(std::uint64_t count) {
  std::uint64_t left = count;
  while (left > 0) {
    const std::uint64_t listed = std::min<std::uint64_t>(left, codes_.size() - next_);
    next_ += listed;
    left -= listed;
    if (left == 0 || rest_.empty()) break;
    if (passed_ > 0 && left >= last_count_ - passed_) {
      left -= last_count_ - passed_;
      leave_window();
    } else if (known_rest_ && passed_ == 0 && left >= *known_rest_) {
      left -= *known_rest_;
      rest_.begin = rest_.end;
    } else if (left < kFewMatches) {
      refill(left);
    } else {
      left -= advance(left - left / 4, left, false);
    }
  }
  return count - left;
}

}  // namespace verbete
