#include "server/pages/web_files.h"

#include <algorithm>

#include "corpus/base/ascii.h"

namespace verbete {

namespace {

/// The widget and its parts as one module, so that a site needs one request and one address.
std::string bundle_widget() {
  std::string bundle;
  for (const bool is_part : {true, false}) {
    for (const MemoryFile& file : web_files()) {
      if (is_part ? !file.name.starts_with("widget/") : file.name != "widget.js") continue;
      bool is_in_comment = false;
      for (const std::string_view line : split(file.bytes, '\n')) {
        is_in_comment = is_in_comment || trim(line) == "/**";
        if (!is_in_comment && !line.starts_with("import ")) bundle.append(line).push_back('\n');
        is_in_comment = is_in_comment && trim(line) != "*/";
      }
    }
  }
  return bundle;
}

}  // namespace

std::optional<std::string_view> find_web_file(std::string_view name) {
  static const std::string kWidget = bundle_widget();
  if (name == "widget.js") return kWidget;
  const auto file = std::ranges::find(web_files(), name, &MemoryFile::name);
  return file == web_files().end() ? std::nullopt : std::optional(file->bytes);
}

std::optional<Response> answer_web_file(std::string_view path, const PageOptions& options) {
  const std::optional<std::string_view> file = path == "/owner.css" && !options.stylesheet.empty()
                                                   ? options.stylesheet
                                                   : find_web_file(path.substr(1));
  if (!file) return std::nullopt;
  Response response{.content_type = path.ends_with(".js")    ? "text/javascript; charset=utf-8"
                                    : path.ends_with(".css") ? "text/css; charset=utf-8"
                                                             : "image/svg+xml",
                    .body = std::string(*file),
                    .route = "page"};
  response.add_header("Cache-Control", "no-cache");
  add_content_policy(response, options);
  // Any site may load the widget, so that it can tell an owner who forgot --cors.
  if (path == "/widget.js") response.add_header("Access-Control-Allow-Origin", "*");
  return response;
}

void add_content_policy(Response& response, const PageOptions& options) {
  const std::string own = options.home.empty() ? "'self'" : "'self' " + origin_of(options.home);
  response.add_header(
      "Content-Security-Policy",
      "default-src 'none'; script-src 'self'; style-src " + own + "; img-src " + own +
          "; font-src " + own +
          "; connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'self'");
}

}  // namespace verbete
