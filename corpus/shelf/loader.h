#pragma once

#include <functional>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "corpus/document.h"

namespace verbete {

struct LoadOptions {
  std::string encoding;  ///< Of text files without a byte-order mark; empty to detect it.
  unsigned threads = 1;
  /// Called from any thread after each file. What it throws ends the load.
  std::function<void(std::size_t done, std::size_t files)> progress;
};

/// Something the owner should know about a file.
struct Notice {
  enum class Kind {
    kWarning,     ///< It was loaded all the same.
    kUnreadable,  ///< It was found in a folder or an archive, and left out.
    kFatal,       ///< It was asked for by name, and left out.
  };
  Kind kind;
  std::string file;
  std::string message;
};

struct Corpus {
  std::vector<Document> documents;  ///< Ordered by id.
  std::vector<Notice> notices;
  std::map<std::string, std::size_t> skipped;  ///< Files of unknown types, by extension.
};

/// Reads files, folders and archives. One bad file is a notice; a corpus past the size limit or an
/// unknown encoding is an InputError.
Corpus load_corpus(const std::vector<std::string>& paths, const LoadOptions& options = {});

struct MemoryFile {
  std::string_view name;
  std::string_view bytes;
};

/// Reads `files` as if they were a folder.
Corpus load_files(std::span<const MemoryFile> files);

}  // namespace verbete
