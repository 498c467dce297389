#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "corpus/shelf/corpus.h"

namespace verbete {

/// Reads files, folders and archives. One bad file is a notice; a corpus past the size limit or an
/// unknown encoding is an InputError.
Corpus load_corpus(const std::vector<std::string>& paths, const LoadOptions& options = {});

struct MemoryFile {
  std::string_view name;
  std::string_view bytes;
};

/// Reads `files` as if they were a folder.
Corpus load_files(std::span<const MemoryFile> files, const LoadOptions& options = {});

}  // namespace verbete
