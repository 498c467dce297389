// Tells verse from prose, so that its lines stay together and keep their ends.

#pragma once

#include <cstdint>
#include <vector>

#include "corpus/document.h"

namespace verbete {

/// What a paragraph is to the eye. Some files make a paragraph of each line of verse.
enum class Setting : std::uint8_t {
  kProse,      ///< Its line ends mean nothing.
  kStanza,     ///< Its line ends are those of verse.
  kFirstLine,  ///< It is one line of verse, and opens a stanza.
  kNextLine,   ///< It is one line of verse, in the stanza of the paragraph above.
};

/// The setting of each paragraph.
std::vector<Setting> find_stanzas(const Document& document);

}  // namespace verbete
