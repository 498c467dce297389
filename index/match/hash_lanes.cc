#include "index/match/hash_lanes.h"

#include <algorithm>
#include <bit>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "index/match/hash_lanes.cc"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace verbete::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

std::size_t roll_lanes(const HashLanes& hash, std::string_view text,
                       std::vector<std::uint32_t>& windows) {
  // Not a power of two, or the lanes would crowd one set of the cache.
  constexpr std::size_t kLongestStretch = 2112;
  const hn::CappedTag<std::uint32_t, 16> tag;
  const hn::RebindToSigned<decltype(tag)> offset_tag;
  const std::size_t lanes = hn::Lanes(tag);
  const std::size_t stretch = std::min(
      kLongestStretch, (text.size() - std::min(text.size(), hash.size + 8)) / lanes / 4 * 4);
  if (stretch < hash.size) return 0;

  const auto starts =
      hn::Mul(hn::Iota(offset_tag, 0), hn::Set(offset_tag, static_cast<std::int32_t>(stretch)));
  const auto four_bytes = [&](std::size_t at) HWY_ATTR {
    return hn::GatherOffset(tag, reinterpret_cast<const std::uint32_t*>(text.data() + at), starts);
  };
  const auto low_byte = hn::Set(tag, 0xFF);
  const auto base = hn::Set(tag, hash.base);
  const auto leaving_factor = hn::Set(tag, hash.leaving_factor);
  const auto target = hn::Set(tag, hash.target);

  auto hashes = hn::Zero(tag);
  for (std::size_t at = 0; at < hash.size; ++at)
    hashes = hn::Add(hn::Mul(hashes, base), hn::And(four_bytes(at), low_byte));
  for (std::size_t at = 0; at < stretch; at += 4) {
    auto leaving = four_bytes(at);
    auto entering = four_bytes(at + hash.size);
    for (std::size_t i = 0; i < 4; ++i) {
      std::uint64_t equal = 0;
      hn::StoreMaskBits(tag, hn::Eq(hashes, target), reinterpret_cast<std::uint8_t*>(&equal));
      for (; equal != 0; equal &= equal - 1)
        windows.push_back(std::countr_zero(equal) * stretch + at + i);
      const auto change =
          hn::Sub(hn::And(entering, low_byte), hn::Mul(hn::And(leaving, low_byte), leaving_factor));
      hashes = hn::Add(hn::Mul(hashes, base), change);
      leaving = hn::ShiftRight<8>(leaving);
      entering = hn::ShiftRight<8>(entering);
    }
  }
  return lanes * stretch;
}

}  // namespace verbete::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace verbete {

HWY_EXPORT(roll_lanes);

HashLanes::HashLanes(std::string_view pattern, std::uint32_t odd_base)
    : size(pattern.size()), base(odd_base) {
  for (const unsigned char byte : pattern) {
    target = target * base + byte;
    leaving_factor *= base;
  }
}

std::size_t HashLanes::find(std::string_view text, std::vector<std::uint32_t>& windows) const {
  windows.clear();
  const std::size_t looked_at =
      size > kLongestPattern ? 0 : HWY_DYNAMIC_DISPATCH(roll_lanes)(*this, text, windows);
  std::sort(windows.begin(), windows.end());
  return looked_at;
}

}  // namespace verbete
#endif
