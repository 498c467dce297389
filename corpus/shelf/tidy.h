// What --tidy knows of a folder as it was cloned or downloaded, by the names of its files.

#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace verbete {

/// Whether the file is a README, a licence or the like.
bool is_about_the_folder(std::string_view name);

/// Whether the file is a table that publishers ship in place of a catalog.
bool is_published_catalog(std::string_view name);

/// The folders, each with its `/` or empty for the top, that are an EPUB unpacked.
std::vector<std::string> find_unpacked_epubs(const std::vector<std::string>& names);

/// What tidying did, or would do.
struct Tidying {
  std::vector<std::string> clutter;
  std::vector<std::string> copies;
  std::vector<std::string> epubs;
  std::vector<std::string> catalogs;

  void append(const Tidying& more);
  /// "leave out README.md; ...", or empty.
  std::string describe() const;
};

}  // namespace verbete
