#include "corpus/shelf/folder.h"

#include <algorithm>
#include <deque>
#include <set>
#include <system_error>

#include "corpus/base/ascii.h"
#include "corpus/decode/encoding.h"

namespace verbete {

namespace fs = std::filesystem;

std::vector<FolderEntry> list_folder(const fs::path& folder) {
  std::vector<FolderEntry> files;
  std::set<fs::path> visited;
  std::deque<FolderEntry> pending{{.path = folder}};
  while (!pending.empty()) {
    const FolderEntry current = std::move(pending.front());
    pending.pop_front();
    std::error_code error;
    const fs::path real = fs::canonical(current.path, error);
    if (!error && !visited.insert(real).second) continue;

    // By its real path, so that a link that is switched meanwhile changes nothing.
    std::vector<fs::directory_entry> children;
    for (fs::directory_iterator it(error ? current.path : real, error);
         !error && it != fs::directory_iterator(); it.increment(error)) {
      children.push_back(*it);
    }
    if (error) files.push_back({current.path, current.name, error.message()});
    std::sort(children.begin(), children.end(),
              [](const auto& a, const auto& b) { return a.path().native() < b.path().native(); });

    for (const fs::directory_entry& child : children) {
      const std::string name = to_clean_text(child.path().filename().string());
      if (is_hidden(name)) continue;
      FolderEntry entry{child.path(), current.name + name};
      if (child.is_directory(error)) {
        entry.name += '/';
        // Links wait, so that a folder reachable both ways is listed under its own name.
        pending.insert(child.is_symlink(error) ? pending.end() : pending.begin(), entry);
        continue;
      }
      if (!child.is_regular_file(error)) {
        entry.error = error ? error.message() : "it is not a regular file";
      }
      files.push_back(std::move(entry));
    }
  }
  std::stable_sort(files.begin(), files.end(),
                   [](const FolderEntry& a, const FolderEntry& b) { return a.name < b.name; });
  return files;
}

bool is_hidden(std::string_view name) {
  const std::vector<std::string_view> parts = split(name, '/');
  return std::any_of(parts.begin(), parts.end(), [](std::string_view part) {
    return (part.starts_with('.') && part != "." && part != "..") || part.starts_with("~$") ||
           part == "__MACOSX";
  });
}

}  // namespace verbete
