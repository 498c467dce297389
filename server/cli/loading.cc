#include "server/cli/loading.h"

#include <spdlog/spdlog.h>
#include <spdlog/stopwatch.h>
#include <unistd.h>

#include <mutex>

#include "corpus/base/ascii.h"
#include "corpus/base/file.h"
#include "corpus/base/input_error.h"
#include "corpus/base/limits.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/encoding.h"
#include "corpus/shelf/lemma_file.h"
#include "corpus/shelf/sample.h"
#include "index/build/build.h"
#include "server/api/publication.h"

namespace verbete {
namespace {

/// A line on the terminal that rewrites itself, once the work has gone on for a while.
class Progress {
 public:
  Progress(const char* label, const Interrupt& interrupt) : label_(label), interrupt_(interrupt) {}
  ~Progress() {
    if (shown_) std::fputs("\r\033[K", stderr);
  }

  void operator()(std::size_t done, std::size_t total) {
    if (interrupt_) interrupt_();
    if (!on_terminal_) return;
    const std::lock_guard lock(mutex_);
    if (clock_.elapsed().count() < (shown_ ? 0.1 : 0.3)) return;
    fmt::print(stderr, "\r{} {}%\033[K", label_, done * 100 / total);
    shown_ = true;
    clock_.reset();
  }

 private:
  const char* label_;
  const Interrupt& interrupt_;
  bool on_terminal_ = isatty(STDERR_FILENO) == 1;
  bool shown_ = false;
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
  Progress progress("indexing", interrupt);
  return build_index(std::move(corpus.documents),
                     {.threads = threads, .progress = std::ref(progress)});
}

}  // namespace

Corpus read_corpus(const CorpusOptions& options, const Interrupt& interrupt) {
  Progress progress("reading", interrupt);
  LoadOptions loading = options.loading;
  loading.progress = std::ref(progress);
  loading.word_lists = {options.lemma_file, options.synonym_file};
  Corpus corpus =
      options.paths.empty() ? load_files(sample_files()) : load_corpus(options.paths, loading);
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
  return lines;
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
  Index index = index_corpus(std::move(corpus), options_.loading.threads, interrupt);
  const std::string source =
      options_.paths.empty() ? "the built-in sample" : printable(join(options_.paths, ", "));
  if (index.tokens.size() == 0) {
    throw InputError(
        "there are no words in " + source +
        "; Verbete reads txt, md, html, epub, TEI xml, docx, odt, pdf, csv, json and zip files");
  }
  const auto release = [](const Publication* publication) {
    delete publication;
    return_free_memory();
  };
  std::shared_ptr<const Publication> publication(
      new Publication(std::move(index), std::move(lists), std::move(page)), release);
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
