#pragma once

#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "corpus/document.h"

namespace verbete {

/// A text's own tables of contents. A collection may have one for each story too.
struct Contents {
  /// The paragraphs of one table, from its heading on.
  struct Table {
    std::size_t first;
    std::size_t end;
  };

  std::vector<Table> tables;
  /// By title_key(), how often each title is listed. A title may be wrapped over several lines.
  std::unordered_map<std::string, int> titles;
  /// The opening_of() each title, which rules most lines out cheaply.
  std::unordered_set<std::uint32_t> openings;

  int times_listed(std::string_view text) const;
};

Contents find_contents(const Document& document);

/// Whether a heading says that a table of contents follows.
bool names_contents(std::string_view heading);

/// `title` without the mark of a note at its end.
std::string_view without_note_mark(std::string_view title);

/// A form of `title` that is the same for a heading and for its entry in the contents.
std::string title_key(std::string_view title);

}  // namespace verbete
