#include <spdlog/spdlog.h>

#include <atomic>
#include <csignal>

#include "corpus/base/pages.h"
#include "corpus/base/parallel.h"
#include "corpus/base/utf8.h"
#include "server/api/service.h"
#include "server/cli/commands.h"
#include "server/cli/service_manager.h"
#include "server/http/metrics.h"
#include "server/http/server.h"

namespace verbete {
namespace {

/// From now on they wait to be taken, in this thread and in those that it starts.
sigset_t hold_signals(std::initializer_list<int> numbers) {
  sigset_t signals;
  sigemptyset(&signals);
  for (const int number : numbers) sigaddset(&signals, number);
  pthread_sigmask(SIG_BLOCK, &signals, nullptr);
  return signals;
}

bool is_stopping() {
  sigset_t pending;
  sigpending(&pending);
  return sigismember(&pending, SIGINT) == 1 || sigismember(&pending, SIGTERM) == 1;
}

void give_up_if_stopping() {
  if (is_stopping()) throw std::runtime_error("the server is stopping");
}

/// Makes the tables while the server already answers. A request that needs one waits for it.
std::jthread build_tables_behind(std::shared_ptr<const Publication> publication) {
  return start_thread([publication = std::move(publication)](const std::stop_token& stop) mutable {
    try {
      // A visitor waits for these, so they must not give way to a busy neighbour.
      publication->library.build_first_tables();
      lower_priority();
      publication->library.build_tables([&] { return stop.stop_requested(); });
      return_free_memory();
      spdlog::debug("every table is built");
    } catch (const std::exception& error) {
      spdlog::error("a table could not be built: {}", printable(error.what()));
    }
    publication.reset();
  });
}

/// A key that is sure to be found, and likely to be more than an article.
std::string example_word(const Index& index) {
  if (index.trie.find("amor")) return "amor";
  const StringList& keys = index.vocabulary.keys;
  const auto merit = [&](TermId term) {
    return std::pair(keys[term].size() >= 6 && keys[term].size() < 30, index.postings.count(term));
  };
  TermId best = 0;
  for (TermId term = 1; term < keys.size(); ++term) best = merit(term) > merit(best) ? term : best;
  return excerpt(keys[best]);
}

struct Reloads {
  std::atomic<std::uint64_t> done = 0;
  std::atomic<std::uint64_t> failed = 0;
};

void reload(Publisher& publisher, Service& service, Reloads& reloads) {
  try {
    if (const std::size_t cut = service.release_retired_publication(); cut > 0)
      spdlog::warn("exports from before the last reload were cut short: {}", cut);
    const std::shared_ptr<const Publication> publication = publisher.load(give_up_if_stopping);
    publication->library.build_tables(is_stopping);
    return_free_memory();
    service.replace_publication(publication);
    ++reloads.done;
    spdlog::info("reloaded");
  } catch (const std::exception& error) {
    ++reloads.failed;
    spdlog::error("the reload failed, and the old index stays: {}", printable(error.what()));
  }
}

}  // namespace

int serve(const ServeOptions& options) {
  std::signal(SIGPIPE, SIG_IGN);
  hold_signals({SIGHUP});
  // Until it serves there is nothing to finish. A container's first process has no default action.
  for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, [](int) { std::_Exit(kDone); });
  // The server's threads use these two until it is gone.
  Reloads reloads;
  std::optional<Service> service;
  HttpServer server(options.http);
  const auto more_metrics = [&] {
    return server.metrics() +
           render_metric("verbete_reloads_total", "Reloads that took effect.", reloads.done) +
           render_metric("verbete_reload_failures_total", "Reloads that failed.", reloads.failed);
  };
  Publisher publisher(options.corpus);
  std::shared_ptr<const Publication> publication = publisher.load();
  const std::string example = example_word(publication->library.index);
  service.emplace(publication,
                  ServiceOptions{options.deadline, &server.reply_memory(), more_metrics});

  const sigset_t signals = hold_signals({SIGHUP, SIGINT, SIGTERM});
  server.start([&](const Request& request, Lane lane) { return service->handle(request, lane); });
  fmt::print("listening on {}\n", server.address());
  std::fflush(stdout);
  notify_service_manager("READY=1");
  std::jthread builder = build_tables_behind(std::move(publication));
  spdlog::info("open {0}/ or try: curl '{0}/v1/word?q={1}&format=text'", server.address(), example);

  for (int signal = 0; sigwait(&signals, &signal) == 0 && signal == SIGHUP;) {
    notify_service_manager("RELOADING=1");
    reload(publisher, *service, reloads);
    notify_service_manager("READY=1");
  }
  notify_service_manager("STOPPING=1");
  spdlog::info("stopping");
  server.stop();
  return kDone;
}

}  // namespace verbete
