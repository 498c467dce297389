// Searches streams of any length with no index. Each read is searched together with the end of the
// one before, and what it completes is printed before the next read can block.

#include <fcntl.h>
#include <spdlog/spdlog.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <tuple>

#include "corpus/base/ascii.h"
#include "corpus/base/file.h"
#include "corpus/base/input_error.h"
#include "corpus/base/limits.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/encoding.h"
#include "index/match/aho_corasick.h"
#include "index/match/algorithms.h"
#include "index/match/karp_rabin_set.h"
#include "server/cli/commands.h"

namespace verbete {
namespace {

/// Small enough to be searched while it is still in the processor's cache.
constexpr std::size_t kReadBytes = 131072;

struct Found {
  std::size_t end;
  std::size_t start;
  PatternSet::PatternId pattern;

  bool operator<(const Found& other) const {
    return std::tie(end, start) < std::tie(other.end, other.start);
  }
};

class Scanner final : public MatchSink, public PatternSet::Sink {
 public:
  Scanner(const ScanOptions& options, std::vector<std::string_view> patterns)
      : options_(options), patterns_(std::move(patterns)) {
    if (options.patterns_file.empty() && options.algorithm != "aho-corasick") {
      matcher_ = find_algorithm(options.algorithm.empty() ? "bm" : options.algorithm)
                     ->prepare(patterns_[0]);
    } else if (options.algorithm == "aho-corasick") {
      set_ = std::make_unique<AhoCorasick>(patterns_);
    } else {
      set_ = std::make_unique<KarpRabinSet>(patterns_);
    }
  }

  /// Returns how many matches there were. Throws InputError.
  std::uint64_t scan(int descriptor, const std::string& label) {
    const std::size_t overlap = (set_ ? set_->longest() : patterns_[0].size()) - 1;
    std::string buffer(overlap + std::max(kReadBytes, overlap), '\0');
    std::uint64_t origin = 0;
    total_ = kept_ = 0;
    while (total_ == 0 || !options_.first) {
      const ssize_t size = read(descriptor, &buffer[kept_], buffer.size() - overlap);
      if (size < 0 && errno == EINTR) continue;
      if (size < 0) throw InputError(std::generic_category().message(errno));
      if (size == 0) break;
      const std::string_view text(buffer.data(), kept_ + size);
      set_ ? static_cast<void>(set_->find(text, text.size(), *this)) : matcher_->find(text, *this);
      print_found(origin, label);
      kept_ = std::min(overlap, text.size());
      origin += text.size() - kept_;
      std::memmove(buffer.data(), text.end() - kept_, kept_);
    }
    if (options_.first) total_ = std::min<std::uint64_t>(total_, 1);
    if (options_.count) fmt::print("{}{}\n", label, total_);
    return total_;
  }

  void found(std::size_t offset) override { keep(0, offset); }

  void found(PatternSet::PatternId pattern, std::size_t offset) override {
    for (; pattern != PatternSet::kNone; pattern = set_->shorter(pattern)) keep(pattern, offset);
  }

 private:
  void keep(PatternSet::PatternId pattern, std::size_t offset) {
    const std::size_t end = offset + patterns_[pattern].size();
    if (end <= kept_) return;  // The last read completed it.
    ++total_;
    if (!options_.count) found_.push_back({end, offset, pattern});
  }

  void print_found(std::uint64_t origin, const std::string& label) {
    if (found_.empty()) return;
    if (set_) std::sort(found_.begin(), found_.end());
    if (options_.first) found_.resize(1);
    for (const Found& match : found_) {
      std::string line = label + std::to_string(origin + match.start);
      if (!options_.patterns_file.empty())
        line.append("\t").append(printable(patterns_[match.pattern]));
      line += '\n';
      std::fwrite(line.data(), 1, line.size(), stdout);
    }
    found_.clear();
    if (std::fflush(stdout) != 0)
      throw InputError("cannot write its matches: " + std::generic_category().message(errno));
  }

  const ScanOptions& options_;
  std::vector<std::string_view> patterns_;
  std::unique_ptr<Matcher> matcher_;
  std::unique_ptr<PatternSet> set_;
  std::size_t kept_ = 0;
  std::uint64_t total_ = 0;
  std::vector<Found> found_;
};

/// The bytes as they are, unless an editor saved them with a byte-order mark or as UTF-16.
std::string read_pattern_list(const std::string& path) {
  std::string list = read_file(path, kMaxMarkupBytes);
  const bool marked = list.starts_with("\xEF\xBB\xBF") || list.starts_with("\xFF\xFE") ||
                      list.starts_with("\xFE\xFF");
  if (marked || list.find('\0') != std::string::npos) list = decode(std::move(list)).text;
  std::replace(list.begin(), list.end(), '\r', '\n');
  return list;
}

std::uint64_t scan_file(Scanner& scanner, const std::string& path, const std::string& label) {
  if (path == "-") return scanner.scan(STDIN_FILENO, label);
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) throw InputError(std::generic_category().message(errno));
  const auto close_it = [](const int* opened) { close(*opened); };
  const std::unique_ptr<const int, decltype(close_it)> closer(&descriptor, close_it);
  return scanner.scan(descriptor, label);
}

int complain(const std::string& subject, const std::string& problem) {
  fmt::print(stderr, "verbete scan: {}: {}\n", printable(subject), problem);
  return kWrongUsage;  // As in grep, 1 is kept for no match.
}

}  // namespace

int scan(const ScanOptions& options) {
  std::vector<std::string> files = options.arguments;
  std::string list;
  std::vector<std::string_view> patterns;
  if (options.patterns_file.empty()) {
    if (files.empty() || files[0].empty())
      return complain("PATTERN", "give one that is not empty, or --patterns FILE");
    patterns.emplace_back(options.arguments[0]);
    files.erase(files.begin());
  } else {
    if (!options.algorithm.empty() && !is_one_of(options.algorithm, "kr aho-corasick"))
      return complain("--algorithm", "with --patterns it is kr or aho-corasick");
    try {
      list = read_pattern_list(options.patterns_file);
    } catch (const InputError& error) {
      return complain(options.patterns_file, error.what());
    }
    patterns = split(list, '\n');
    std::erase_if(patterns, [](std::string_view line) { return trim(line).empty(); });
    if (patterns.empty())
      return complain(options.patterns_file, "it has no patterns; put one on each line");
  }
  if (files.empty()) files.emplace_back("-");

  Scanner scanner(options, std::move(patterns));
  int status = kFailed;
  for (const std::string& file : files) {
    try {
      const bool matched =
          scan_file(scanner, file, files.size() > 1 ? printable(file) + ":" : "") > 0;
      if (matched && status == kFailed) status = kDone;
    } catch (const InputError& error) {
      status = complain(file, error.what());
    }
  }
  return status;
}

}  // namespace verbete
