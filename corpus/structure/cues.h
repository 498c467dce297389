#pragma once

#include <string_view>
#include <vector>

#include "corpus/document.h"

namespace verbete {

/// What may be a speaker's name at the start of a paragraph.
struct Cue {
  std::size_t paragraph;
  std::string_view name;
  ByteOffset name_end;
  ByteOffset direction_end;  ///< Of one with no brackets: `NAME, aside.` It may be `name_end`.
  std::uint64_t key;         ///< The spelling_key() of the name.
  bool in_capitals;
  bool alone;     ///< Only a direction shares its line. If not, a dash, colon or stop follows.
  bool is_plain;  ///< It has the usual form. Any other is a cue only if plain ones have its name.
  int times = 0;  ///< How many plain cues of this name and look the document has.
};

/// The document's cues, in order. Whether they are speakers is for mark_plays() to say.
std::vector<Cue> find_cues(const Document& document);

}  // namespace verbete
