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
struct Index;

struct CorpusOptions {
  std::vector<std::string> paths;  ///< None for the built-in sample.
  LoadOptions loading;
  std::string language = "pt";
  std::string lemma_file;
  std::string synonym_file;
  std::string cache_folder;
  bool strict = false;
  PageOptions page;
  std::string stylesheet_file;
};

/// Called often during a load, from any thread. What it throws ends the load.
using Interrupt = std::function<void()>;

/// Reads the files, and tells its progress if that takes long.
Corpus read_corpus(const CorpusOptions& options, const Interrupt& interrupt = nullptr);

/// Logs what went wrong. Throws InputError for what must stop the command.
void report_notices(const Corpus& corpus, bool strict);

/// A warning if the table of `lemmas` seems to have its columns swapped.
std::vector<Notice> check_lemmas(const Index& index, std::string_view lemmas);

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
