#pragma once

#include <string_view>
#include <vector>

#include "index/query/core/context.h"

namespace verbete {

inline constexpr std::size_t kMaxReuseWords = 1'000'000;

/// A run of the text's words that the corpus has too, and that is not part of a longer such run.
struct Borrowing {
  ByteRange bytes;  ///< In the text.
  IdRange source;   ///< The tokens of its first occurrence in the corpus.
  std::uint32_t occurrences;
};

struct Reuse {
  std::uint64_t words = 0;
  std::uint64_t words_reused = 0;
  std::vector<Borrowing> borrowings;  ///< Ascending; they may overlap.
};

/// The runs of at least `min_words`, in time linear in the text and the scope, however repetitive.
/// `text` is valid UTF-8 but need not be clean, so that offsets are the sender's own.
Reuse find_reuse(const SearchContext& context, std::string_view text, std::uint32_t min_words);

}  // namespace verbete
