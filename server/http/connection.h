#pragma once

// Boost 1.81 uses std::exchange without including this.
#include <utility>

#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <list>
#include <memory>
#include <optional>

#include "corpus/base/quota.h"
#include "server/http/message.h"
#include "server/http/metrics.h"
#include "server/http/options.h"
#include "server/http/worker_pool.h"

namespace spdlog {
class logger;
}

namespace verbete {

// One io_context for each thread needs no strands, and naming its executor avoids type erasure.
using Executor = boost::asio::io_context::executor_type;
using Socket = boost::asio::basic_stream_socket<boost::asio::ip::tcp, Executor>;

/// What all connections share.
struct Services {
  explicit Services(HttpOptions chosen)
      : options(std::move(chosen)),
        uploads(options.max_upload_bytes),
        replies(options.max_reply_bytes) {}

  HttpOptions options;
  Handler handler;
  Quota uploads;
  Quota replies;
  std::atomic<std::size_t> connections = 0;
  std::optional<WorkerPool> quick_lane;
  std::optional<WorkerPool> slow_lane;
  std::shared_ptr<spdlog::logger> access_log;  ///< Or null.
};

class Connection;

/// One I/O thread's state. Only `metrics` may be touched from another.
struct EventLoop {
  /// Closes the connections that have waited past their time; when stopping, the idle ones too.
  void expire();
  /// Since when the connection that evict_idle() would close has waited.
  std::optional<Clock::time_point> longest_idle() const;
  /// Makes room by closing the connection that has waited longest for a request, if any is waiting.
  bool evict_idle();

  std::list<Connection*> connections;
  RequestMetrics metrics;
  bool stopping = false;
  boost::asio::io_context context{1};  // Last, because its pending work refers to the rest.
};

/// Serves `socket`, which belongs to `loop`, until it closes; without room, only to refuse it.
/// Call on that loop's thread.
void serve_connection(Socket socket, EventLoop& loop, Services& services, bool has_room);

}  // namespace verbete
