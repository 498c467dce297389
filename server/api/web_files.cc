#include "server/api/web_files.h"

#include "corpus/base/ascii.h"

namespace verbete {
namespace {

std::string_view content_type_of(std::string_view name) {
  if (name.ends_with(".js")) return "text/javascript; charset=utf-8";
  if (name.ends_with(".css")) return "text/css; charset=utf-8";
  if (name.ends_with(".svg")) return "image/svg+xml";
  return "text/html; charset=utf-8";
}

std::string escape_html(std::string_view text) {
  std::string escaped;
  for (const char c : text)
    escaped += contains("<>&\"", {&c, 1}) ? "&#" + std::to_string(c) + ";" : std::string(1, c);
  return escaped;
}

/// The page, with the owner's choices in its head.
std::string dress_page(std::string html, const PageOptions& options) {
  constexpr std::string_view kTitle = "<title>Verbete</title>";
  if (!options.title.empty())
    html.replace(html.find(kTitle), kTitle.size(),
                 "<title>" + escape_html(options.title) + "</title>");
  std::string head;
  if (!options.home.empty())
    head += R"(<link rel="home" href=")" + escape_html(options.home) + "\" />\n";
  if (!options.views.empty())
    head += R"(<meta name="views" content=")" + join(options.views, " ") + "\" />\n";
  if (!options.stylesheet.empty()) head += "<link rel=\"stylesheet\" href=\"owner.css\" />\n";
  return html.insert(html.find("</head>"), head);
}

std::optional<std::string> find_web_file(std::string_view name, const PageOptions& options) {
  if (name == "owner.css" && !options.stylesheet.empty()) return options.stylesheet;
  for (const MemoryFile& file : web_files()) {
    if (file.name == name)
      return name == "index.html" ? dress_page(std::string(file.bytes), options)
                                  : std::string(file.bytes);
  }
  return std::nullopt;
}

}  // namespace

std::optional<Response> answer_page(std::string_view path, const PageOptions& options) {
  if (!path.starts_with('/')) return std::nullopt;
  const std::string_view name = path == "/" ? "index.html" : path.substr(1);
  std::optional<std::string> file = find_web_file(name, options);
  if (!file) return std::nullopt;
  Response response{
      .content_type = content_type_of(name), .body = std::move(*file), .route = "page"};
  response.add_header("Cache-Control", "no-cache");
  // The owner's stylesheet may draw on the owner's site.
  const std::string own = options.home.empty() ? "'self'" : "'self' " + origin_of(options.home);
  response.add_header(
      "Content-Security-Policy",
      "default-src 'none'; script-src 'self'; style-src " + own + "; img-src " + own +
          "; font-src " + own +
          "; connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'self'");
  // Any site may load the widget, so that it can tell an owner who forgot --cors.
  if (name == "widget.js") response.add_header("Access-Control-Allow-Origin", "*");
  return response;
}

}  // namespace verbete
