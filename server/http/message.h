#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace verbete {

using Clock = std::chrono::steady_clock;

struct Request {
  std::string method;
  std::string target;
  std::string content_type;
  std::string if_none_match;
  std::string origin;
  bool accepts_gzip = false;
  bool accepts_html = false;
  std::string body;
  Clock::time_point received;
};

/// Where work runs. A request starts in the first lane and moves on only if it needs more time, so
/// slow requests wait for each other and never for long in front of quick ones.
enum class Lane {
  kInline,  ///< On the thread that reads sockets.
  kQuick,
  kSlow,  ///< At low priority, until the request's deadline.
};

struct Response {
  unsigned status = 200;
  std::string_view content_type = "application/json";  ///< Static text.
  std::string headers;                                 ///< Any others, each ending in CRLF.
  std::string body;
  std::string etag;                  ///< With its quotes.
  std::string_view route = "other";  ///< Static text, for the metrics.

  /// If set, the body goes on: each call appends a piece and says whether more follow. It is called
  /// only once the client has taken the last piece, in `stream_lane`.
  std::function<bool(std::string& out)> stream;
  Lane stream_lane = Lane::kSlow;
  std::optional<std::uint64_t> stream_length;  ///< Of the whole body, if it is known.

  /// `value` has no line end.
  void add_header(std::string_view name, std::string_view value) {
    headers.append(name).append(": ").append(value).append("\r\n");
  }
};

/// Answers a request, or gives nothing to be asked again in the next lane. Called on any thread.
using Handler = std::function<std::optional<Response>(const Request&, Lane)>;

std::string_view reason_phrase(unsigned status);

/// An RFC 9457 reply. `detail` names the cause and the cure. `code` is for programs; by default it
/// is the status's phrase, as in `not-found`.
Response problem(unsigned status, std::string_view detail, std::string_view code = {});

}  // namespace verbete
