#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "corpus/load_options.h"
#include "corpus/shelf/loader.h"
#include "server/pages/page_options.h"

namespace verbete {

class Publication;

struct CorpusOptions {
  std::vector<std::string> paths;  ///< None for the built-in sample.
  LoadOptions loading;
  std::string language = "pt";
  std::string lemma_file;
  std::string synonym_file;
  bool strict = false;
  PageOptions page;
  std::string stylesheet_file;
};

/// Called often during a load, from any thread. What it throws ends the load.
using Interrupt = std::function<void()>;

/// Reads the files, with progress on a terminal if it takes long.
Corpus read_corpus(const CorpusOptions& options, const Interrupt& interrupt = nullptr);

/// Logs what went wrong. Throws InputError for what must stop the command.
void report_notices(const Corpus& corpus, bool strict);

/// A line for the files of unknown types, and one for the tables that were not read, if any.
std::vector<std::string> describe_skipped(const Corpus& corpus);

/// Loads the same paths as often as it is asked to.
class Publisher {
 public:
  explicit Publisher(CorpusOptions options) : options_(std::move(options)) {}

  /// Reads, indexes and logs. Throws InputError if the corpus cannot be served, or if something
  /// that the last load had is still there but cannot be read.
  std::shared_ptr<const Publication> load(const Interrupt& interrupt = nullptr);

 private:
  CorpusOptions options_;
  std::weak_ptr<const Publication> last_;  // Its documents are used again.
  Sources sources_;
};

}  // namespace verbete
