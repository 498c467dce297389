#include "server/http/headers.h"

#include <spdlog/fmt/fmt.h>

#include <array>
#include <ctime>

#include "corpus/base/ascii.h"

namespace verbete {
namespace {

/// Formatted once a second on each thread.
std::string_view current_date() {
  thread_local std::time_t formatted = 0;
  thread_local std::array<char, 40> text{};
  if (const std::time_t now = std::time(nullptr); now != formatted) {
    std::tm parts{};
    std::strftime(text.data(), text.size(), "%a, %d %b %Y %H:%M:%S GMT", gmtime_r(&now, &parts));
    formatted = now;
  }
  return text.data();
}

/// One of the owner's own strings, never the client's; empty if the origin is not allowed.
std::string_view allowed_origin(const Request& request, const HttpOptions& options) {
  for (const std::string& origin : options.cors_origins) {
    if (origin == "*" || origin == request.origin) return origin;
  }
  return {};
}

}  // namespace

void write_head(const Request& request, const Response& response, Framing framing,
                const HttpOptions& options, std::string& out) {
  const auto add = [&](std::string_view name, std::string_view value) {
    out.append(name).append(value).append("\r\n");
  };
  out.append(framing.http_1_0 ? "HTTP/1.0 " : "HTTP/1.1 ")
      .append(fmt::format_int(response.status).c_str());
  add(" ", reason_phrase(response.status));
  add("Date: ", current_date());
  if (response.status != 204 && response.status != 304) {
    add("Content-Type: ", response.content_type);
    if (framing.chunked) add("Transfer-Encoding: ", "chunked");
    if (!response.stream || response.stream_length) {
      add("Content-Length: ",
          fmt::format_int(response.stream_length.value_or(response.body.size())).c_str());
    }
  }
  if (!framing.keep_alive || framing.http_1_0)
    add("Connection: ", framing.keep_alive ? "keep-alive" : "close");
  // Compressed bytes differ from the plain reply's, though the meaning does not. A 304 cannot tell
  // whether its 200 would be long enough to compress, so the offer of gzip decides.
  if (!response.etag.empty()) add(request.accepts_gzip ? "ETag: W/" : "ETag: ", response.etag);
  add("X-Content-Type-Options: ", "nosniff");
  add("Vary: ", options.cors_origins.empty() ? "Accept-Encoding" : "Accept-Encoding, Origin");
  const std::string_view origin = allowed_origin(request, options);
  if (!origin.empty() && !contains(response.headers, "Access-Control-Allow-Origin")) {
    add("Access-Control-Allow-Origin: ", origin);
    add("Access-Control-Expose-Headers: ", "ETag, Retry-After, X-Text-Start, X-Total-Count");
  }
  add(response.headers, "");
}

std::optional<Response> answer_preflight(const Request& request, const HttpOptions& options) {
  if (request.method != "OPTIONS" || request.origin.empty() ||
      allowed_origin(request, options).empty())
    return std::nullopt;
  Response response{.status = 204, .route = "preflight"};
  response.add_header("Access-Control-Allow-Methods", "GET, HEAD, POST");
  response.add_header("Access-Control-Allow-Headers", "Content-Type, If-None-Match");
  response.add_header("Access-Control-Max-Age", "86400");
  return response;
}

bool names_etag(std::string_view header, std::string_view etag) {
  if (header.empty()) return false;
  const std::vector<std::string_view> tags = split(header, ',');
  return std::any_of(tags.begin(), tags.end(), [&](std::string_view tag) {
    tag = trim(tag);
    return tag.substr(tag.starts_with("W/") ? 2 : 0) == etag;
  });
}

}  // namespace verbete
