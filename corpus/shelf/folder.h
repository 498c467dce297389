#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace verbete {

struct FolderEntry {
  std::filesystem::path path;
  std::string name;   ///< Below the folder, with `/`, as clean text.
  std::string error;  ///< Why it cannot be listed or followed, or empty.
};

/// Every file below `folder` that is not hidden, by name. Links are followed, each folder once.
std::vector<FolderEntry> list_folder(const std::filesystem::path& folder);

/// Whether any part of the path is a dot file or an editor's or archiver's leftover.
bool is_hidden(std::string_view name);

}  // namespace verbete
