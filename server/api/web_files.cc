#include "server/api/web_files.h"

namespace verbete {
namespace {

std::string_view content_type_of(std::string_view name) {
  if (name.ends_with(".js")) return "text/javascript; charset=utf-8";
  if (name.ends_with(".css")) return "text/css; charset=utf-8";
  if (name.ends_with(".svg")) return "image/svg+xml";
  return "text/html; charset=utf-8";
}

}  // namespace

std::optional<Response> answer_page(std::string_view path) {
  if (!path.starts_with('/')) return std::nullopt;
  const std::string_view name = path == "/" ? "index.html" : path.substr(1);
  for (const MemoryFile& file : web_files()) {
    if (file.name != name) continue;
    Response response{
        .content_type = content_type_of(name), .body = std::string(file.bytes), .route = "page"};
    response.add_header("Cache-Control", "no-cache");
    response.add_header("Content-Security-Policy",
                        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
                        "connect-src 'self'; "
                        "base-uri 'none'; form-action 'self'; frame-ancestors 'self'");
    // Any site may load the widget, so that it can tell an owner who forgot --cors.
    if (name == "widget.js") response.add_header("Access-Control-Allow-Origin", "*");
    return response;
  }
  return std::nullopt;
}

}  // namespace verbete
