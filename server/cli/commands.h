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

struct CheckOptions {
  bool outline = false;
  std::string format = "text";
  std::vector<std::string> logs;
};
int check(const CorpusOptions& options, const CheckOptions& wanted);
/// Asks the searches of access logs again, and lists those that fail.
int check_searches(const CorpusOptions& options, const CheckOptions& wanted);
/// These print what was guessed, as a `catalog.csv` and as an `outline.csv`.
void print_catalog(const Corpus& corpus);
void print_outlines(const Corpus& corpus);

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
