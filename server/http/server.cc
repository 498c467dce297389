#include "server/http/server.h"

#include <spdlog/async.h>
#include <spdlog/sinks/stdout_sinks.h>
#include <spdlog/spdlog.h>
#include <sys/resource.h>
#include <boost/asio/post.hpp>
#include <boost/asio/steady_timer.hpp>

#include <deque>

#include "corpus/base/parallel.h"
#include "server/http/connection.h"

namespace verbete {
namespace {

namespace asio = boost::asio;
using asio::ip::tcp;
using ErrorCode = boost::system::error_code;
using namespace std::chrono_literals;

/// How often time-outs are looked for. A sweep is cheaper than a timer for each operation.
constexpr auto kSweepInterval = 200ms;
constexpr auto kAcceptPause = 50ms;
/// How long a stop waits for clients that do not take their replies.
constexpr auto kStopTimeout = 20s;

/// Raises the descriptor limit as far as is allowed, and keeps connections below it.
HttpOptions fit_to_descriptors(HttpOptions options) {
  rlimit limit{};
  if (getrlimit(RLIMIT_NOFILE, &limit) != 0) return options;
  const rlimit raised{limit.rlim_max, limit.rlim_max};
  if (setrlimit(RLIMIT_NOFILE, &raised) == 0) limit = raised;
  const rlim_t spare = std::min<rlim_t>(64 + 4 * rlim_t{options.threads}, limit.rlim_cur / 2);
  options.max_connections = std::min<rlim_t>(options.max_connections, limit.rlim_cur - spare);
  return options;
}

}  // namespace

class HttpServer::Implementation {
 public:
  explicit Implementation(HttpOptions options)
      : services_(fit_to_descriptors(std::move(options))),
        loops_(services_.options.threads),
        acceptor_(loops_[0].context),
        accept_pause_(loops_[0].context) {
    const HttpOptions& chosen = services_.options;
    on_the_port([&] {
      ErrorCode not_numeric;
      tcp::endpoint endpoint(asio::ip::make_address(chosen.host, not_numeric), chosen.port);
      if (not_numeric)
        endpoint.address(tcp::resolver(loops_[0].context)
                             .resolve(chosen.host, "")
                             .begin()
                             ->endpoint()
                             .address());
      acceptor_.open(endpoint.protocol());
      acceptor_.set_option(tcp::acceptor::reuse_address(true));
      acceptor_.bind(endpoint);
      // Until it listens, a port that is left open to reuse could be taken by another server.
      acceptor_.set_option(tcp::acceptor::reuse_address(false));
      endpoint_ = acceptor_.local_endpoint();
    });
  }

  // NOLINTNEXTLINE(bugprone-exception-escape): threads that cannot be stopped must end the process.
  ~Implementation() { stop(); }

  void stop() {
    if (threads_.empty()) return;
    for (EventLoop& loop : loops_) {
      asio::post(loop.context, [&] {
        loop.stopping = true;
        if (&loop == &loops_[0]) acceptor_.close();
      });
    }
    threads_.clear();
    services_.quick_lane.reset();
    services_.slow_lane.reset();
  }

  void start(Handler handler) {
    services_.handler = std::move(handler);
    services_.quick_lane.emplace(services_.options.threads, false);
    services_.slow_lane.emplace(services_.options.threads, true);
    if (services_.options.access_log) {
      // When the log cannot keep up, old lines are dropped: requests never wait for it.
      log_thread_ = std::make_shared<spdlog::details::thread_pool>(8192, 1);
      services_.access_log = std::make_shared<spdlog::async_logger>(
          "access", std::make_shared<spdlog::sinks::stderr_sink_mt>(), log_thread_,
          spdlog::async_overflow_policy::overrun_oldest);
      services_.access_log->set_pattern("%Y-%m-%dT%H:%M:%S.%e%z access %v");
    }
    for (EventLoop& loop : loops_) threads_.push_back(start_thread([this, &loop] { run(loop); }));
    on_the_port([&] {
      acceptor_.set_option(tcp::acceptor::reuse_address(true));
      acceptor_.listen();
    });
    asio::post(loops_[0].context, [this] { accept(); });
  }

  std::string address() const {
    const std::string host = endpoint_.address().to_string();
    return fmt::format("http://{}:{}", endpoint_.address().is_v6() ? "[" + host + "]" : host,
                       endpoint_.port());
  }

  std::string metrics() const {
    std::vector<const RequestMetrics*> all;
    for (const EventLoop& loop : loops_) all.push_back(&loop.metrics);
    return RequestMetrics::render(all) +
           render_metric("verbete_http_connections", "Open connections.", services_.connections) +
           render_metric("verbete_queue_depth", "Requests waiting for a worker.",
                         services_.quick_lane->waiting() + services_.slow_lane->waiting()) +
           render_metric("verbete_upload_bytes", "Held by request bodies.",
                         services_.uploads.used()) +
           render_metric("verbete_reply_bytes", "Held by large replies, sorts and exports.",
                         services_.replies.used());
  }

  Quota& reply_memory() { return services_.replies; }

 private:
  template <class Step>
  void on_the_port(Step step) {
    try {
      step();
    } catch (const boost::system::system_error& error) {
      const bool busy = error.code() == asio::error::address_in_use;
      throw std::runtime_error(
          fmt::format("cannot listen on {} port {}: {}; {}", services_.options.host,
                      services_.options.port, error.code().message(),
                      busy ? "stop what is using it, or choose another with --port"
                           : "check --host and --port"));
    }
  }

  void run(EventLoop& loop) {
    const auto keep_running = asio::make_work_guard(loop.context);
    std::optional<Clock::time_point> stop_by;
    while (!stop_by || (services_.connections > 0 && Clock::now() < *stop_by)) {
      try {
        // A failed accept, or a connection that ran out of memory, must not end the loop.
        loop.context.run_for(loop.stopping ? 10ms : kSweepInterval);
      } catch (const std::exception& error) {
        spdlog::error("a connection failed: {}", error.what());
      }
      if (loop.stopping && !stop_by) stop_by = Clock::now() + kStopTimeout;
      loop.expire();
    }
  }

  void accept() {
    EventLoop& loop = loops_[next_loop_++ % loops_.size()];
    acceptor_.async_accept(loop.context, [this, &loop](ErrorCode error, Socket socket) {
      if (!error) {
        out_of_descriptors_ = false;
        Newcomer newcomer{std::move(socket), &loop};
        ++services_.connections > services_.options.max_connections
            ? seek_idle(std::move(newcomer), 0)
            : admit(std::move(newcomer), true);
      }
      if (acceptor_.is_open()) error ? pause_accepting(error) : accept();
    });
  }

  /// A connection on its way in, and the longest idle one found so far that could make room for it.
  struct Newcomer {
    Socket socket;
    EventLoop* home;
    EventLoop* idlest = nullptr;
    Clock::time_point idle_since = Clock::time_point::max();
  };

  void admit(Newcomer newcomer, bool has_room) {
    asio::io_context& context = newcomer.home->context;
    asio::post(context, [this, has_room, newcomer = std::move(newcomer)]() mutable {
      serve_connection(std::move(newcomer.socket), *newcomer.home, services_, has_room);
    });
  }

  /// Only its own thread may look at a connection, so the newcomer goes round them all.
  void seek_idle(Newcomer newcomer, std::size_t next_loop) {
    if (next_loop == loops_.size()) return make_room(std::move(newcomer));
    asio::post(
        loops_[next_loop].context, [this, next_loop, newcomer = std::move(newcomer)]() mutable {
          if (const auto since = loops_[next_loop].longest_idle();
              since && *since < newcomer.idle_since)
            std::tie(newcomer.idlest, newcomer.idle_since) = std::pair(&loops_[next_loop], *since);
          seek_idle(std::move(newcomer), next_loop + 1);
        });
  }

  void make_room(Newcomer newcomer) {
    if (newcomer.idlest == nullptr) return admit(std::move(newcomer), false);
    asio::io_context& context = newcomer.idlest->context;
    asio::post(context, [this, newcomer = std::move(newcomer)]() mutable {
      if (newcomer.idlest->evict_idle()) return admit(std::move(newcomer), true);
      seek_idle({std::move(newcomer.socket), newcomer.home}, 0);  // Another newcomer came first.
    });
  }

  /// Trying again at once would spin, since the waiting connection is still there.
  void pause_accepting(ErrorCode error) {
    if (!std::exchange(out_of_descriptors_, true))
      spdlog::warn("cannot accept connections for now: {}", error.message());
    for (EventLoop& loop : loops_) asio::post(loop.context, [&loop] { loop.evict_idle(); });
    accept_pause_.expires_after(kAcceptPause);
    accept_pause_.async_wait([this](ErrorCode) {
      if (acceptor_.is_open()) accept();
    });
  }

  Services services_;
  std::shared_ptr<spdlog::details::thread_pool> log_thread_;  // It ends before its logger does.
  std::deque<EventLoop> loops_;
  tcp::acceptor acceptor_;
  asio::steady_timer accept_pause_;
  tcp::endpoint endpoint_;
  std::size_t next_loop_ = 0;
  bool out_of_descriptors_ = false;
  std::vector<std::jthread> threads_;
};

HttpServer::HttpServer(HttpOptions options)
    : implementation_(std::make_unique<Implementation>(std::move(options))) {}
HttpServer::~HttpServer() = default;

void HttpServer::start(Handler handler) { implementation_->start(std::move(handler)); }
void HttpServer::stop() { implementation_->stop(); }
std::string HttpServer::address() const { return implementation_->address(); }
Quota& HttpServer::reply_memory() { return implementation_->reply_memory(); }

std::string HttpServer::metrics() const { return implementation_->metrics(); }

}  // namespace verbete
