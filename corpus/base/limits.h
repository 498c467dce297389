#pragma once

#include <cstddef>

namespace verbete {

inline constexpr std::size_t kMebibyte = std::size_t{1} << 20;

/// Under 2 GiB, because ICU's lengths are 32-bit and signed.
inline constexpr std::size_t kMaxFileBytes = 2000 * kMebibyte;
/// Under 4 GiB, because positions in the corpus are 32-bit.
inline constexpr std::size_t kMaxCorpusBytes = 3500 * kMebibyte;
inline constexpr const char* kCorpusTooLarge =
    "the corpus has more than 3,500 MiB of text, the most that one server holds; split it";
/// A parsed tree takes some ten times its source.
inline constexpr std::size_t kMaxMarkupBytes = 128 * kMebibyte;
inline constexpr std::size_t kMaxTableBytes = 512 * kMebibyte;
inline constexpr std::size_t kMaxMemberBytes = 128 * kMebibyte;
/// For a file and all the archives inside it.
inline constexpr std::size_t kMaxInflatedBytes = 512 * kMebibyte;
inline constexpr int kMaxArchiveDepth = 3;
inline constexpr int kMaxElementDepth = 256;

}  // namespace verbete
