#pragma once

#include <array>
#include <string>
#include <vector>

#include "corpus/document.h"
#include "corpus/structure/captions.h"
#include "corpus/structure/contents.h"

namespace verbete {

/// How many more blank lines stand above a block than above most paragraphs of its book.
enum class Space : std::uint8_t { kUsual, kWider, kWidest };

/// A short block that may be a heading, and what can be seen of it.
struct Candidate {
  std::string title;
  ByteOffset start = 0;
  ByteOffset end = 0;
  Caption caption;
  Space space = Space::kUsual;
  bool in_capitals = false;
  int times_listed = 0;          ///< In the table of contents.
  bool may_be_title = false;     ///< It could be a heading whatever its caption.
  bool follows_number = false;   ///< It could be the title that the candidate above awaits.
  bool breaks_sentence = false;  ///< The text under it begins with a small letter.

  bool stands_out() const { return in_capitals || times_listed > 0 || space != Space::kUsual; }
};

struct Candidates {
  std::vector<Candidate> blocks;  ///< In the order of the text.
  /// By Space, how often ordinary text follows so much space, other than under a candidate.
  std::array<std::size_t, 3> spaced_prose{};
};

/// The first step in recognising headings. The document's paragraphs must be known.
Candidates find_candidates(const Document& document, const Contents& contents);

/// Whether `text` ends as a sentence or a clause does.
bool ends_like_prose(std::string_view text);

}  // namespace verbete
