// `verbete check --searches`: which of the visitors' searches the books fail today.

#include <spdlog/spdlog.h>

#include "corpus/base/ascii.h"
#include "corpus/base/parallel.h"
#include "index/query/find/result_view.h"
#include "server/api/publication.h"
#include "server/api/table.h"
#include "server/cli/access_log.h"
#include "server/cli/commands.h"

namespace verbete {
namespace {

/// This bounds the time that a huge log takes.
constexpr std::size_t kMostAsked = 30'000;

/// What is wrong with the best result, or nothing.
std::string fault_of(const Library& library, const std::string& query) {
  Budget budget;
  const Finder finder({library.index, library.everything, {}, budget},
                      library.find_tables.build(library.index), query);
  const Paged<Ranked<Result>> found = finder.rank({0, 1}, false);
  if (found.page.empty()) return "nothing found";
  const ResultView view = view_of(finder, found.page[0].best[0]);
  return view.missing.empty() ? "" : "best result lacks " + join(view.missing, ", ");
}

}  // namespace

int check_searches(const CorpusOptions& options, const CheckOptions& wanted) {
  SearchCounter counter;
  for (const std::string& log : wanted.logs) counter.read(log);
  const std::vector<SearchCounter::Search> searches = std::move(counter).take();
  const std::shared_ptr<const Publication> publication = Publisher(options).load();
  std::vector<std::string> faults(std::min(searches.size(), kMostAsked));
  parallel_for(faults.size(), options.loading.threads, [&](std::size_t i, unsigned) {
    faults[i] = fault_of(publication->library, searches[i].query);
  });

  std::vector<Row> rows;
  std::string text;
  for (std::size_t i = 0; i < faults.size(); ++i) {
    if (faults[i].empty()) continue;
    rows.push_back({searches[i].times, searches[i].query, faults[i]});
    text += wrapped(fmt::format("{:6}  ", searches[i].times),
                    searches[i].query + "  (" + faults[i] + ")");
  }
  if (wanted.format == "csv") {
    text.clear();
    write_csv(std::vector<Column>{{"times"}, {"query"}, {"fault"}}, rows, true, text);
  } else if (searches.empty()) {
    text = wrapped("",
                   "The log has no search of /v1/find; give nginx's access log, or what serve "
                   "--access-log writes.");
  } else {
    text += fmt::format("{} of {} different searches fail", rows.size(), faults.size());
    text += faults.size() < searches.size() ? "; rarer ones were not asked.\n" : ".\n";
  }
  fmt::print("{}", text);
  return kDone;
}

}  // namespace verbete
