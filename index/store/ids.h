#pragma once

#include <algorithm>
#include <cstdint>

#include "corpus/document.h"

namespace verbete {

using DocumentId = std::uint32_t;   ///< In the order of the documents' ids.
using BlockId = std::uint32_t;      ///< A stretch of some 64 KB of one document, in corpus order.
using TokenId = std::uint32_t;      ///< One occurrence of a word, in corpus order.
using ParagraphId = std::uint32_t;  ///< A paragraph that has words, in corpus order.
using TermId = std::uint32_t;       ///< A key, in key order.
using Position = std::uint32_t;     ///< A byte, with all the texts laid end to end.
using SpellingId = std::uint32_t;   ///< A word as written. Those of one term are consecutive.

/// Ids from `begin` up to, not including, `end`.
struct IdRange {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  std::uint32_t size() const { return end - begin; }
  bool empty() const { return begin == end; }
  bool contains(std::uint32_t id) const { return id - begin < end - begin; }
  bool operator==(const IdRange&) const = default;

  /// The part of it that is also in `other`.
  IdRange clipped_to(IdRange other) const {
    const std::uint32_t first = std::max(begin, other.begin);
    return {first, std::max(first, std::min(end, other.end))};
  }
};

/// A stretch of one document's text.
struct Span {
  DocumentId document = 0;
  ByteOffset start = 0;
  ByteOffset end = 0;

  bool operator==(const Span&) const = default;
};

}  // namespace verbete
