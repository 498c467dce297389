#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "corpus/document.h"

namespace verbete {

/// From a use, such as `title`, to the column that has it. No name means that no column has.
using ColumnChoices = std::multimap<std::string, std::string>;

class ReadCache;

struct LoadOptions {
  std::string encoding;  ///< Of text files without a byte-order mark; empty to detect it.
  /// Each a pattern as in `excludes`, and the encoding of the files that it matches instead.
  std::vector<std::pair<std::string, std::string>> encodings;
  unsigned threads = 1;
  /// Called from any thread after each file. What it throws ends the load.
  std::function<void(std::size_t done, std::size_t files)> progress;
  /// Called often while another program reads a file. What it throws ends that program and the
  /// load.
  std::function<void()> pulse;
  ReadCache* cache = nullptr;         ///< It outlives the load.
  std::vector<std::string> excludes;  ///< As lines of a `.gitignore`.
  bool tidy = false;                  ///< The folders are as they were cloned or downloaded.
  bool tables = false;  ///< Tables are read as books even where there are other books.
  ColumnChoices columns;
  std::vector<std::string> word_lists;  ///< The paths of files that flags name, which are no books.
  std::string site;  ///< The address of the site that the folders are, with its last `/`; or empty.
  /// The documents of an earlier load, which are not read again if their files are the same.
  std::map<ContentHash, const Document*> earlier;
};

}  // namespace verbete
