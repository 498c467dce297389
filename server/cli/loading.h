#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "corpus/shelf/loader.h"

namespace verbete {

struct Library;

struct CorpusOptions {
  std::vector<std::string> paths;  ///< None for the built-in sample.
  std::string encoding;
  std::string language = "pt";
  bool strict = false;
  unsigned threads = 1;
};

/// Called often during a load, from any thread. What it throws ends the load.
using Interrupt = std::function<void()>;

/// Reads the files, with progress on a terminal if it takes long.
Corpus read_corpus(const CorpusOptions& options, const Interrupt& interrupt = nullptr);

/// "2 files of unknown types were skipped: ...", or empty.
std::string describe_skipped(const Corpus& corpus);

/// Reads, indexes and logs. Throws InputError if the corpus cannot be served.
std::shared_ptr<const Library> load_library(const CorpusOptions& options,
                                            const Interrupt& interrupt = nullptr);

}  // namespace verbete
