#pragma once

#include <string_view>

#include "index/query/core/context.h"

namespace verbete {

inline constexpr std::size_t kMaxContextBytes = 4000;

/// A match in its place. The views are into the index, with their white space not yet collapsed.
struct Hit {
  const Document* document;
  const Section* section;  ///< The last that starts at or before it, or null.
  std::uint32_t line;
  std::uint32_t position;  ///< Words on the line that begin at or before `start`.
  ByteOffset start;
  ByteOffset end;
  std::string_view left;
  std::string_view match;
  std::string_view right;

  /// These are empty where they are not known.
  std::string_view page() const;
  std::string_view page_label() const;
  std::string_view verse() const;
  std::string_view speaker() const;
  /// The innermost division around it, or Section::kNone.
  std::uint32_t division() const;
};

/// As a number of context words, this means all up to the edges of the sentence.
inline constexpr std::uint32_t kSentenceContext = UINT32_MAX;

/// The hit at `span`, with so many words on each side, or as many as collapse to kMaxContextBytes.
Hit make_hit(const SearchContext& context, Span span, std::uint32_t context_words);

/// The beginning of `text` that collapses to at most kMaxContextBytes.
std::string_view clip_right(std::string_view text);

}  // namespace verbete
