#pragma once

#include <span>
#include <string>
#include <vector>

#include "corpus/document.h"
#include "corpus/structure/captions.h"
#include "corpus/structure/contents.h"
#include "corpus/structure/cues.h"

namespace verbete {

/// Paragraphs that look like a heading.
struct Heading {
  std::string title;
  ByteOffset start;
  ByteOffset end;
  Caption caption;         ///< Its kind is kNone for a title that is only words.
  bool is_listed = false;  ///< The table of contents has it.

  bool is_title() const { return caption.kind == Caption::Kind::kNone; }
};

/// The headings of a text whose paragraphs are known, in order. A number or a stock name is
/// enough. A date or a title in capitals needs others like it, or an entry in the contents.
std::vector<Heading> find_headings(const Document& document, const Contents& contents,
                                   std::span<const Cue> cues);

}  // namespace verbete
