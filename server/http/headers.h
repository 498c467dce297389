#pragma once

#include <optional>
#include <string>

#include "server/http/message.h"
#include "server/http/options.h"

namespace verbete {

/// How a reply's end is marked, and what follows it.
struct Framing {
  bool http_1_0 = false;
  bool keep_alive = false;
  bool chunked = false;
};

/// Appends the status line and every header, CORS's among them, up to the blank line.
void write_head(const Request& request, const Response& response, Framing framing,
                const HttpOptions& options, std::string& out);

/// The reply to a CORS preflight from an allowed origin; nothing for any other request.
std::optional<Response> answer_preflight(const Request& request, const HttpOptions& options);

/// Whether an If-None-Match header names `etag`. Weak tags count, since proxies weaken ours.
bool names_etag(std::string_view header, std::string_view etag);

/// Whether it is `*`, which holds of whatever exists.
inline bool names_any_etag(std::string_view header) { return header.starts_with('*'); }

}  // namespace verbete
