#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace verbete {

struct LoadOptions {
  std::string encoding;  ///< Of text files without a byte-order mark; empty to detect it.
  unsigned threads = 1;
  /// Called from any thread after each file. What it throws ends the load.
  std::function<void(std::size_t done, std::size_t files)> progress;
  std::vector<std::string> excludes;  ///< As lines of a `.gitignore`.
  bool tidy = false;                  ///< The folders are as they were cloned or downloaded.
  std::string site;  ///< The address of the site that the folders are, with its last `/`; or empty.
};

}  // namespace verbete
