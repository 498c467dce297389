#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "corpus/base/pages.h"

namespace verbete {

/// Counts UTF-8 bytes from the start of a document's text.
using ByteOffset = std::uint32_t;

/// Field name, in lower case, to value. No value is empty.
using Metadata = std::map<std::string, std::string, std::less<>>;

/// A heading. It governs the text from `start` to the next heading.
struct Section {
  std::string title;
  ByteOffset start = 0;
};

/// One work, whatever file it came from. Every string is valid UTF-8, and `text` is clean.
struct Document {
  std::string id;
  std::string title;
  SharedText text;
  std::vector<Section> sections;       ///< Ascending.
  std::vector<ByteOffset> paragraphs;  ///< Where each starts, ascending.
  bool hard_wrapped = false;           ///< A line end may fall in the middle of a paragraph.
  Metadata metadata;
  std::string format;
  std::string encoding;
  std::vector<std::string> warnings;  ///< What was repaired while reading.

  std::optional<std::string_view> field(std::string_view name) const {
    const auto found = metadata.find(name);
    return found == metadata.end() ? std::nullopt : std::optional<std::string_view>(found->second);
  }

  /// Up to the start of the next.
  std::string_view paragraph(std::size_t i) const {
    return text.substr(
        paragraphs[i],
        (i + 1 < paragraphs.size() ? paragraphs[i + 1] : text.size()) - paragraphs[i]);
  }
};

}  // namespace verbete
