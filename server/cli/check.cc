// `verbete check`: what would be served, what would not, and why.

#include <spdlog/spdlog.h>

#include <map>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "corpus/shelf/listing_pages.h"
#include "corpus/structure/headings.h"
#include "index/build/build.h"
#include "index/query/places/addresses.h"
#include "server/api/table.h"
#include "server/cli/commands.h"

namespace verbete {
namespace {

constexpr std::size_t kMostRoutineFiles = 20;

std::string count_of(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string describe_verdicts(const Document& work) {
  if (work.outline_source != OutlineSource::kRules)
    return work.outline_source == OutlineSource::kOwner
               ? "  The headings are those of outline.csv.\n"
               : "  The headings are those of its markup.\n";
  const Judgement judgement = judge_series(find_candidates(work, find_contents(work)), work.text);
  std::string text = judgement.verdicts.empty() ? "  No line looks like a heading.\n" : "";
  for (const Verdict& verdict : judgement.verdicts)
    text +=
        wrapped(verdict.is_believed ? "  believed: " : "  not believed: ",
                fmt::format("'{}'{}: {}", excerpt(verdict.example),
                            verdict.size > 1 ? fmt::format(" and {} more", verdict.size - 1) : "",
                            verdict.reason));
  return text;
}

std::string describe_outline(const Document& work) {
  std::string outline;
  for (const Section& section : work.sections) {
    if (section.level > 0)
      outline += wrapped(std::string(std::size_t{2} * section.level, ' '), section.title);
  }
  if (!work.speakers.empty()) outline += wrapped("  speakers: ", join(work.speakers, ", "));
  return outline + describe_verdicts(work);
}

std::string describe_work(const Document& work, std::size_t words, const WorkAddresses& addresses) {
  const auto field = [&](const char* name) {
    return work.field(name) ? std::string(*work.field(name)) : fmt::format("no {}", name);
  };
  std::string text =
      wrapped("", fmt::format("{}: {}", work.id, work.title)) +
      wrapped("  ",
              fmt::format("{} · {} · {} · {}, {}, {}", field("author"), field("year"),
                          field("language"), work.format, work.encoding, count_of(words, "word"))) +
      wrapped("  at ",
              work.field("url").value_or("/" + addresses.address_of(addresses.leaves()[0])));
  for (const std::string& warning : work.warnings) text += wrapped("  warning: ", warning);
  return text;
}

std::string describe_left_out(const Corpus& corpus) {
  std::string text;
  std::map<std::string_view, std::vector<std::string_view>> routine;
  for (const LeftOut& each : corpus.left_out) {
    if (each.is_routine) routine[each.reason].push_back(each.file);
    if (!each.is_routine) text += wrapped("left out: ", each.file + ": " + each.reason);
  }
  for (const auto& [reason, files] : routine) {
    const std::size_t named = std::min(files.size(), kMostRoutineFiles);
    text += wrapped(
        "left out: ",
        fmt::format("{}{}: {}", join(std::span(files).first(named), ", "),
                    named < files.size() ? fmt::format(" and {} more", files.size() - named) : "",
                    reason));
  }
  return text;
}

/// What only the whole of a site or of the index shows.
std::vector<Notice> find_late_notices(const Index& index, const CorpusOptions& options,
                                      std::string_view lemmas) {
  std::vector<Notice> notices = check_lemmas(index, lemmas);
  if (options.loading.site.empty()) return notices;
  for (const std::string& id : find_listing_pages(index.documents))
    notices.push_back(
        {Notice::Kind::kWarning, id,
         "it only lists other pages, whose words it counts again; leave it out with --exclude /" +
             id});
  return notices;
}

}  // namespace

int check(const CorpusOptions& options, const CheckOptions& wanted) {
  Corpus corpus = read_corpus(options);
  const bool has_failed = std::ranges::any_of(
      corpus.notices, [](const Notice& it) { return it.kind != Notice::Kind::kWarning; });
  if (wanted.format == "csv") {
    report_notices(corpus, false);
    wanted.outline ? print_outlines(corpus) : print_catalog(corpus);
    return has_failed ? kFailed : kDone;
  }
  const std::string if_empty = why_nothing_is_served(corpus);
  const Index index =
      build_index(std::move(corpus.documents), {.threads = options.loading.threads});
  const Addresses addresses(index);
  for (DocumentId id = 0; id < index.documents.size(); ++id) {
    const Document& work = index.documents[id];
    fmt::print("{}{}\n", describe_work(work, index.tokens_of(id).size(), addresses[id]),
               wanted.outline ? describe_outline(work) : "");
  }
  std::string report = describe_left_out(corpus);
  std::ranges::move(find_late_notices(index, options, corpus.lemmas),
                    std::back_inserter(corpus.notices));
  for (const Notice& notice : corpus.notices)
    report += wrapped(notice.kind == Notice::Kind::kWarning ? "warning: " : "cannot read ",
                      notice.file + ": " + notice.message);
  for (const std::string& line : corpus.columns) report += wrapped("columns of ", line);
  fmt::print("{}{}", report,
             wrapped("", count_of(index.documents.size(), "document") + ", " +
                             (index.tokens.size() == 0 ? if_empty
                                                       : count_of(index.tokens.size(), "word"))));
  return has_failed || index.tokens.size() == 0 ? kFailed : kDone;
}

}  // namespace verbete
