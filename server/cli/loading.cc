#include "server/cli/loading.h"

#include <spdlog/spdlog.h>
#include <spdlog/stopwatch.h>
#include <unistd.h>

#include <mutex>
#include <set>

#include "corpus/base/ascii.h"
#include "corpus/base/file.h"
#include "corpus/base/input_error.h"
#include "corpus/base/limits.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/encoding.h"
#include "corpus/shelf/lemma_file.h"
#include "corpus/shelf/read_cache.h"
#include "corpus/shelf/sample.h"
#include "index/build/build.h"
#include "server/api/publication.h"

namespace verbete {
namespace {

/// Tells how far some work has come, once it has gone on for a while: in a line of the terminal
/// that rewrites itself, or else in the log. Thread-safe.
class Progress {
 public:
  Progress(const char* label, const Interrupt& interrupt) : label_(label), interrupt_(interrupt) {}
  ~Progress() {
    if (shown_ && on_terminal_) std::fputs("\r\033[K", stderr);
  }

  void operator()(std::size_t done, std::size_t total) {
    {
      const std::lock_guard lock(mutex_);
      count_ = fmt::format(" {} of {}", done, total);
    }
    pulse();
  }

  void pulse() {
    constexpr double kSecondsToALine = 3;
    if (interrupt_) interrupt_();
    const std::lock_guard lock(mutex_);
    if (clock_.elapsed().count() < (!on_terminal_ ? kSecondsToALine : shown_ ? 0.1 : 0.3)) return;
    on_terminal_ ? fmt::print(stderr, "\r{}{}\033[K", label_, count_)
                 : spdlog::info("{}{}", label_, count_);
    shown_ = true;
    clock_.reset();
  }

 private:
  const char* label_;
  const Interrupt& interrupt_;
  bool on_terminal_ = isatty(STDERR_FILENO) == 1;
  bool shown_ = false;
  std::string count_ = " none done yet";
  spdlog::stopwatch clock_;
  std::mutex mutex_;
};

/// What `parse` makes of a file that a flag names.
template <class Parse>
auto read_named(const std::string& path, Parse parse) {
  try {
    return parse(read_file(path, kMaxMarkupBytes));
  } catch (const InputError& error) {
    throw InputError("cannot read " + printable(path) + ": " + error.what());
  }
}

Index index_corpus(Corpus corpus, unsigned threads, const Interrupt& interrupt) {
  Progress progress("indexing blocks:", interrupt);
  return build_index(std::move(corpus.documents),
                     {.threads = threads, .progress = std::ref(progress)});
}

std::vector<std::string> describe_skipped(const Corpus& corpus) {
  std::size_t total = 0;
  std::vector<std::string> kinds;
  for (const auto& [extension, count] : corpus.skipped) {
    total += count;
    if (kinds.size() < 10)
      kinds.push_back(fmt::format(
          "{} {}", count, extension.empty() ? "with no extension" : "." + excerpt(extension)));
  }
  std::vector<std::string> lines;
  if (total > 0)
    lines.push_back(fmt::format("skipped {} file{} of unknown type: {}", total,
                                total == 1 ? "" : "s", join(kinds, ", ")));
  if (const std::vector<std::string>& tables = corpus.unread_tables; !tables.empty())
    lines.push_back(
        fmt::format("--tables would read {}{} as books", printable(tables[0]),
                    tables.size() > 1 ? fmt::format(" and {} more", tables.size() - 1) : ""));
  if (const auto others = std::ranges::count(corpus.left_out, false, &LeftOut::is_routine);
      others > 0)
    lines.push_back(
        fmt::format("left out {} of the files; verbete check says which, and why", others));
  return lines;
}

/// Tells this corpus from others that share a cache.
std::string absolute_paths(const CorpusOptions& options) {
  std::string paths;
  for (const std::string& path : options.paths) {
    std::error_code error;
    paths += (std::filesystem::absolute(path, error) / "").lexically_normal().string() + '\n';
  }
  return paths;
}

}  // namespace

Corpus read_corpus(const CorpusOptions& options, const Interrupt& interrupt) {
  Progress progress("reading files:", interrupt);
  LoadOptions loading = options.loading;
  loading.progress = std::ref(progress);
  loading.pulse = [&] { progress.pulse(); };
  std::optional<ReadCache> cache;
  if (!options.cache_folder.empty())
    loading.cache = &cache.emplace(options.cache_folder, VERBETE_VERSION, absolute_paths(options));
  loading.word_lists = {options.lemma_file, options.synonym_file};
  Corpus corpus =
      options.paths.empty() ? load_files(sample_files()) : load_corpus(options.paths, loading);
  if (std::string warning = cache ? cache->finish() : ""; !warning.empty())
    corpus.notices.push_back({Notice::Kind::kWarning, options.cache_folder, std::move(warning)});
  if (!options.lemma_file.empty()) {
    corpus.lemmas = read_named(options.lemma_file, [&](std::string bytes) {
      return parse_lemmas(std::move(bytes), loading.encoding);
    });
  }
  if (!options.synonym_file.empty()) {
    corpus.synonyms.clear();
    add_synonyms(corpus, options.synonym_file,
                 read_named(options.synonym_file, [&](std::string bytes) {
                   return parse_synonyms(std::move(bytes), loading.encoding);
                 }));
  }
  return corpus;
}

void report_notices(const Corpus& corpus, bool strict) {
  std::size_t unreadable = 0;
  for (const Notice& notice : corpus.notices) {
    const std::string text = printable(notice.file + ": " + notice.message);
    if (notice.kind == Notice::Kind::kFatal) throw InputError("cannot read " + text);
    unreadable += notice.kind == Notice::Kind::kUnreadable;
    spdlog::warn("{}{}", notice.kind == Notice::Kind::kUnreadable ? "cannot read " : "", text);
  }
  if (strict && unreadable > 0)
    throw InputError(
        fmt::format("{} of the files cannot be read, and --strict is set", unreadable));
  for (const Document& document : corpus.documents) {
    for (const std::string& warning : document.warnings)
      spdlog::warn("{}", printable(document.id + ": " + warning));
  }
  for (const std::string& line : describe_skipped(corpus)) spdlog::info("{}", line);
}

std::vector<Notice> check_lemmas(const Index& index, std::string_view lemmas) {
  // Books have more of a table's forms than of its lemmas.
  constexpr std::size_t kSampleBytes = 30'000;
  constexpr std::size_t kFewestToJudge = 3;
  std::array<std::set<TermId>, 2> found;
  for (const std::string_view line :
       split(lemmas.substr(0, lemmas.rfind('\n', kSampleBytes)), '\n')) {
    const std::vector<std::string_view> cells = split(line, '\t');
    for (std::size_t i = 0; i < std::min(cells.size(), found.size()); ++i) {
      if (const std::optional<TermId> term = index.trie.find(fold(cells[i])))
        found[i].insert(*term);
    }
  }
  if (found[1].size() < kFewestToJudge || found[1].size() <= 2 * found[0].size()) return {};
  return {{Notice::Kind::kWarning, std::string(kLemmaFileName),
           "its columns look swapped; put each form first, and its lemma second"}};
}

std::shared_ptr<const Publication> Publisher::load(const Interrupt& interrupt) {
  const spdlog::stopwatch clock;
  CorpusOptions options = options_;
  const std::shared_ptr<const Publication> earlier = last_.lock();
  if (earlier) {
    for (const Document& document : earlier->library.index.documents)
      options.loading.earlier.emplace(document.origin.content, &document);
  }
  Corpus corpus = read_corpus(options, interrupt);
  report_notices(corpus, options_.strict);
  if (const std::vector<Notice> lost = find_losses(corpus, sources_); !lost.empty()) {
    throw InputError(
        fmt::format("{} is being served, but cannot be read now{}: {}", lost[0].file,
                    lost.size() > 1 ? fmt::format(" (nor can {} more)", lost.size() - 1) : "",
                    lost[0].message));
  }
  Sources sources = std::move(corpus.sources);
  WordLists lists{options_.language, std::move(corpus.lemmas), std::move(corpus.synonyms)};
  PageOptions page = options_.page;
  page.home = options_.loading.site;
  if (!options_.stylesheet_file.empty())
    page.stylesheet = read_named(options_.stylesheet_file,
                                 [](std::string bytes) { return decode(std::move(bytes)).text; });
  const std::string if_empty = why_nothing_is_served(corpus);
  Index index = index_corpus(std::move(corpus), options_.loading.threads, interrupt);
  const std::string source =
      options_.paths.empty() ? "the built-in sample" : printable(join(options_.paths, ", "));
  if (index.tokens.size() == 0) throw InputError(source + ": " + if_empty);
  report_notices({.notices = check_lemmas(index, lists.lemmas)}, false);
  const auto release = [](const Publication* publication) {
    delete publication;
    return_free_memory();
  };
  std::shared_ptr<const Publication> publication(
      new Publication(std::move(index), std::move(lists), std::move(page),
                      options_.loading.threads),
      release);
  return_free_memory();
  const Index& built = publication->library.index;
  spdlog::info("loaded {}: {} document{}, {} words, {} distinct, {:.1f} MB, in {:.0f} ms", source,
               built.documents.size(), built.documents.size() == 1 ? "" : "s", built.tokens.size(),
               built.vocabulary.keys.size(), static_cast<double>(built.text_bytes()) / 1e6,
               clock.elapsed().count() * 1000);
  sources_ = std::move(sources);
  last_ = publication;
  return publication;
}

}  // namespace verbete
