#include "corpus/shelf/folder.h"

#include <sys/stat.h>

#include <algorithm>
#include <cstdio>
#include <deque>
#include <memory>
#include <set>
#include <system_error>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/limits.h"
#include "corpus/base/pages.h"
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

    std::vector<fs::directory_entry> children;
    for (fs::directory_iterator it(current.path, error); !error && it != fs::directory_iterator();
         it.increment(error)) {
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

std::string read_file(const fs::path& path, std::size_t limit) {
  const auto system_error = [] { return InputError(std::generic_category().message(errno)); };
  const auto too_large = [&] {
    return InputError("it is larger than the limit of " + std::to_string(limit / kMebibyte) +
                      " MiB");
  };
  const auto close = [](std::FILE* file) { std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rb"), close);
  struct stat status {};
  if (!file || fstat(fileno(file.get()), &status) != 0) throw system_error();
  if (static_cast<std::size_t>(status.st_size) > limit) throw too_large();
  std::setvbuf(file.get(), nullptr, _IONBF, 0);

  // A pipe has no size and a file may grow, so read until the end says so.
  std::string bytes = reserve_string(status.st_size + 1);
  bytes.resize(status.st_size + 1);
  std::size_t size = 0;
  while ((size += std::fread(&bytes[size], 1, bytes.size() - size, file.get())) == bytes.size()) {
    if (size > limit) throw too_large();
    bytes.resize(std::min(size * 2, limit + 1));
  }
  if (std::ferror(file.get()) != 0) throw system_error();
  bytes.resize(size);
  return bytes;
}

}  // namespace verbete
