#include "index/text/byte_classes.h"

#include <array>
#include <bit>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "index/text/byte_classes.cc"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "index/match/byte_vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace verbete::HWY_NAMESPACE {

HWY_INLINE ByteMask in_range(Bytes bytes, std::uint8_t first, std::uint8_t last) {
  return hn::Lt(hn::Sub(bytes, every(first)), every(last - first + 1));
}

HWY_INLINE ByteMask is_space(Bytes bytes) {
  return hn::Or(hn::Eq(bytes, every(' ')), in_range(bytes, '\t', '\r'));
}

void classify_64(const char* text, std::uint64_t& word_bytes, std::uint64_t& line_ends) {
  word_bytes = line_ends = 0;
  for (std::size_t i = 0; i < 64; i += lanes()) {
    const Bytes bytes = load(text + i);
    const ByteMask letter = in_range(hn::Or(bytes, every(0x20)), 'a', 'z');
    const ByteMask other = hn::Or(in_range(bytes, '0', '9'), hn::Gt(bytes, every(0x7F)));
    word_bytes |= bits_of(hn::Or(letter, other)) << i;
    line_ends |= bits_of(hn::Eq(bytes, every('\n'))) << i;
  }
}

void classify_all(std::string_view text, std::uint64_t* word_bytes, std::uint64_t* line_ends) {
  const std::size_t whole = text.size() / 64;
  for (std::size_t i = 0; i < whole; ++i) classify_64(&text[i * 64], word_bytes[i], line_ends[i]);
  std::array<char, 64> tail{};
  text.copy(tail.data(), tail.size(), whole * 64);
  classify_64(tail.data(), word_bytes[whole], line_ends[whole]);
}

std::size_t fold_run(const char* source, char* out, bool keep_case) {
  for (std::size_t i = 0; i < kAsciiRunBytes; i += lanes()) {
    const Bytes bytes = load(source + i);
    const Bytes next = load(source + i + 1);
    const Bytes lowering =
        hn::IfThenElseZero(in_range(bytes, 'A', 'Z'), every(keep_case ? 0 : 0x20));
    hn::StoreU(hn::IfThenElse(is_space(bytes), every(' '), hn::Or(bytes, lowering)), ByteTag(),
               reinterpret_cast<std::uint8_t*>(out + i));
    // These leads begin letters; any other may begin a mark or more white space.
    const ByteMask letter_next = hn::Or(hn::Eq(next, every(0xC3)), in_range(next, 0xCE, 0xD1));
    const ByteMask odd_next = hn::AndNot(letter_next, hn::Gt(next, every(0x7F)));
    const ByteMask odd = hn::Or(hn::Gt(bytes, every(0x7F)), hn::Eq(bytes, every('`')));
    const std::uint64_t stops =
        bits_of(hn::Or(hn::Or(odd, odd_next), hn::And(is_space(bytes), is_space(next))));
    if (stops != 0) return i + std::countr_zero(stops);
  }
  return kAsciiRunBytes;
}

}  // namespace verbete::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace verbete {

HWY_EXPORT(classify_all);
HWY_EXPORT(fold_run);

void classify_bytes(std::string_view text, std::span<std::uint64_t> word_bytes,
                    std::span<std::uint64_t> line_ends) {
  HWY_DYNAMIC_DISPATCH(classify_all)(text, word_bytes.data(), line_ends.data());
}

AsciiRunFolder ascii_run_folder() {
#ifdef HWY_DYNAMIC_POINTER
  return HWY_DYNAMIC_POINTER(fold_run);
#else  // Debian 12's Highway has no such macro.
  return &HWY_DYNAMIC_DISPATCH(fold_run);
#endif
}

}  // namespace verbete
#endif
