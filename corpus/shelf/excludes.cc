#include "corpus/shelf/excludes.h"

#include <fnmatch.h>

#include <vector>

#include <array>

#include "corpus/base/ascii.h"

namespace verbete {
namespace {

using PathParts = std::span<const std::string_view>;

bool glob_matches(PathParts pattern, PathParts path) {
  if (pattern.empty() || path.empty()) return pattern.empty() && path.empty();
  if (pattern[0] == "**")
    return pattern.size() == 1 || glob_matches(pattern.subspan(1), path) ||
           glob_matches(pattern, path.subspan(1));
  return fnmatch(std::string(pattern[0]).c_str(), std::string(path[0]).c_str(), 0) == 0 &&
         glob_matches(pattern.subspan(1), path.subspan(1));
}

/// The last pattern that matches decides.
bool excludes_itself(PathParts path, bool is_folder, std::span<const std::string> patterns) {
  bool excluded = false;
  for (std::string_view pattern : patterns) {
    const bool includes = pattern.starts_with('!');
    const bool only_folders = pattern.ends_with('/');
    pattern.remove_prefix(includes);
    pattern.remove_suffix(only_folders);
    const bool is_anchored = contains(pattern, "/");
    pattern.remove_prefix(pattern.starts_with("./") ? 2 : pattern.starts_with('/'));
    if ((is_folder || !only_folders) &&
        glob_matches(split(pattern, '/'), is_anchored ? path : path.last(1)))
      excluded = !includes;
  }
  return excluded;
}

}  // namespace

bool is_asked_for(std::string_view name, std::span<const std::string> patterns) {
  return std::ranges::any_of(patterns, [&](const std::string& pattern) {
    return pattern.starts_with('!') && is_excluded(name, std::array{pattern.substr(1)});
  });
}

bool is_excluded(std::string_view name, std::span<const std::string> patterns) {
  if (patterns.empty()) return false;
  const std::vector<std::string_view> parts = split(name, '/');
  for (std::size_t size = 1; size <= parts.size() && !parts[size - 1].empty(); ++size) {
    if (excludes_itself(std::span(parts).first(size), size < parts.size(), patterns)) return true;
  }
  return false;
}

}  // namespace verbete
