#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "corpus/document.h"
#include "corpus/markup/tree.h"

namespace verbete {

/// Gives the bytes of a file of the book by its name, or nothing if there is none such.
using MemberReader = std::function<std::optional<std::string>(const std::string& name)>;

/// What an EPUB says of itself.
struct EpubPackage {
  /// A line of the table of contents, or of the list of pages.
  struct Entry {
    std::string title;
    std::uint32_t level;  ///< 0 for a page.
  };

  /// Throws InputError.
  explicit EpubPackage(const MemberReader& read);

  std::vector<std::string> spine;   ///< The members to read, in order.
  std::set<std::string> encrypted;  ///< In lower case.
  /// By `member#id`, with the member in lower case, and no id for its start.
  std::multimap<std::string, Entry> entries;
  Metadata metadata;
  std::vector<std::string> warnings;
};

}  // namespace verbete
