#include <spdlog/spdlog.h>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/text/words.h"
#include "server/api/table.h"
#include "server/cli/commands.h"

namespace verbete {
namespace {

std::string outline_of(const Document& document) {
  std::string outline = printable(document.id + ": " + document.title) + '\n';
  for (const Section& section : document.sections) {
    if (section.level > 0)
      outline.append(std::size_t{2} * section.level, ' ')
          .append(printable(section.title))
          .push_back('\n');
  }
  if (!document.speakers.empty())
    outline += "  speakers: " + printable(join(document.speakers, ", ")) + '\n';
  return outline + '\n';
}

}  // namespace

int check(const CorpusOptions& options, bool with_outlines) {
  const Corpus corpus = read_corpus(options);
  std::vector<Row> rows;
  std::uint64_t all_words = 0;
  for (const Document& document : corpus.documents) {
    std::uint64_t words = 0;
    for (std::size_t at = 0; !next_word(document.text, at).empty();) ++words;
    all_words += words;
    if (with_outlines) fmt::print("{}", outline_of(document));
    rows.push_back({document.id, document.format, document.encoding, words, document.title,
                    join(document.warnings, "; ")});
  }
  std::string report;
  write_aligned(
      std::vector<Column>{{"id"}, {"format"}, {"encoding"}, {"words"}, {"title"}, {"warnings"}},
      rows, true, report);

  bool failed = all_words == 0;
  for (const Notice& notice : corpus.notices) {
    const bool loaded = notice.kind == Notice::Kind::kWarning;
    failed = failed || !loaded;
    report += fmt::format("{} {}\n", loaded ? "warning:" : "cannot read",
                          printable(notice.file + ": " + notice.message));
  }
  for (const std::string& line : corpus.columns) report += "columns of " + printable(line) + '\n';
  for (const std::string& line : describe_skipped(corpus)) report += line + '\n';
  fmt::print(
      "{}{} document{}, {}\n", report, rows.size(), rows.size() == 1 ? "" : "s",
      all_words == 0 ? "no words: there is nothing to serve" : fmt::format("{} words", all_words));
  return failed ? kFailed : kDone;
}

}  // namespace verbete
