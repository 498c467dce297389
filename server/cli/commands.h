#pragma once

#include <string>
#include <vector>

#include "server/cli/loading.h"
#include "server/http/options.h"

namespace verbete {

// Each returns the exit status, or throws what main() reports as a failure.

inline constexpr int kDone = 0;
inline constexpr int kFailed = 1;
inline constexpr int kWrongUsage = 2;

struct ServeOptions {
  CorpusOptions corpus;
  HttpOptions http;
  Seconds deadline{10};
};
int serve(const ServeOptions& options);

int check(const CorpusOptions& options, bool with_outlines);
int print_lemmas(const CorpusOptions& options);

struct ScanOptions {
  std::vector<std::string> arguments;  ///< The pattern, unless there is a list of them, and files.
  std::string patterns_file;
  std::string algorithm;  ///< By default bm, or kr for a list.
  bool count = false;
  bool first = false;
};
int scan(const ScanOptions& options);

}  // namespace verbete
