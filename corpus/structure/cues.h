#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "corpus/document.h"

namespace verbete {

/// What may be a speaker's name at the start of a paragraph.
struct Cue {
  std::size_t paragraph;
  std::string_view name;
  ByteOffset name_end;
  std::string key;  ///< Its bare words.
  bool in_capitals;
  bool alone;     ///< On its line, but for a direction. Otherwise a dash, colon or stop follows.
  int times = 0;  ///< That the document has a cue of this name and look.
};

/// In order. Whether they are speakers is for mark_plays() to say.
std::vector<Cue> find_cues(const Document& document);

}  // namespace verbete
