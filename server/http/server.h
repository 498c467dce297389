#pragma once

#include <memory>
#include <string>

#include "corpus/base/quota.h"
#include "server/http/message.h"
#include "server/http/options.h"

namespace verbete {

/// An asynchronous HTTP/1.1 server that keeps every client within its limits.
class HttpServer {
 public:
  /// Takes the port, so that a busy one is known before any slow work, but refuses connections
  /// until start(), so that a proxy goes to another replica. Throws std::runtime_error.
  explicit HttpServer(HttpOptions options);
  ~HttpServer();

  /// Begins to answer, on threads of its own. Throws std::runtime_error.
  void start(Handler handler);
  /// Stops accepting, finishes the requests in flight, and waits for its threads.
  void stop();

  /// `http://HOST:PORT`, with the port that was really taken.
  std::string address() const;
  /// What large replies hold, and whatever it takes to make them.
  Quota& reply_memory();
  /// In Prometheus's text format. Thread-safe.
  std::string metrics() const;

 private:
  class Implementation;
  std::unique_ptr<Implementation> implementation_;
};

}  // namespace verbete
