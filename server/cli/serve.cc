#include <spdlog/spdlog.h>

#include <atomic>
#include <csignal>
#include <future>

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

class Stopping : public std::exception {};

void give_up_if_stopping() {
  if (is_stopping()) throw Stopping();
}

/// The first load, or null if the server is told to stop during it. The load gives up by itself,
/// and ends the programs that it runs. If it is stuck, as on a dead disk, the process ends without
/// it.
std::shared_ptr<const Publication> load_unless_stopped(Publisher& publisher) {
  using namespace std::chrono_literals;
  std::promise<void> loaded;
  const std::jthread watcher = start_thread([done = loaded.get_future()] {
    while (done.wait_for(20ms) == std::future_status::timeout) {
      if (is_stopping() && done.wait_for(500ms) == std::future_status::timeout) std::_Exit(kDone);
    }
  });
  // However this returns, the promise goes first, and so wakes the watcher.
  const std::promise<void> held = std::move(loaded);
  try {
    return publisher.load(give_up_if_stopping);
  } catch (const Stopping&) {
    return nullptr;
  }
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
  } catch (const Stopping&) {
    spdlog::info("the reload is given up");
  } catch (const std::exception& error) {
    ++reloads.failed;
    spdlog::error("the reload failed, and the old index stays: {}", printable(error.what()));
  }
}

}  // namespace

int serve(const ServeOptions& options) {
  std::signal(SIGPIPE, SIG_IGN);
  // A cache on a full quota must fail to be written, and not end the server.
  std::signal(SIGXFSZ, SIG_IGN);
  const sigset_t signals = hold_signals({SIGHUP, SIGINT, SIGTERM});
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
  std::shared_ptr<const Publication> publication = load_unless_stopped(publisher);
  if (!publication) return kDone;
  const std::string example = example_word(publication->library.index);
  service.emplace(publication,
                  ServiceOptions{options.deadline, &server.reply_memory(), more_metrics});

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
