#include "server/pages/pages.h"

#include "corpus/base/ascii.h"
#include "server/pages/frame.h"

namespace verbete {
namespace {

Response not_found_page(const Visit& visit) {
  const Wording& wording = visit.wording;
  Html html = open_page(
      visit, {.title = wording["notFound.title"], .description = wording["notFound.advice"]});
  wording.say(html.write(R"(<main class="lost"><h1>)"), "notFound.title");
  wording.say(html.write(R"(</h1><p class="purpose">)"), "notFound.advice");
  write_search_box(visit, html.write("</p>\n"));
  Response response = close_page(visit, std::move(html));
  response.status = 404;
  return response;
}

std::optional<Response> page_at(const Visit& visit) {
  const std::string_view first = visit.path.substr(0, visit.path.find('/'));
  const std::string_view rest = visit.path.substr(std::min(first.size() + 1, visit.path.size()));
  if (visit.path.empty() || visit.path == "index.html") return home_page(visit);
  if (first == "read") return book_page(visit, rest);
  if (visit.path == "works" && visit.options.offers("works")) return works_page(visit);
  if (first == "shelf" && visit.options.offers("works")) return shelf_page(visit, rest);
  return crawler_file(visit);
}

}  // namespace

bool is_among_pages(std::string_view path) {
  const std::string_view first = path.substr(1, path.find_first_of("/-", 1) - 1);
  return path == "/" ||
         is_one_of(first,
                   "index.html read works shelf robots.txt opensearch.xml sitemap.xml sitemap");
}

Response answer_with_page(const SearchContext& context, const Library& library,
                          const PageOptions& options, const PageRequest& request) {
  const Overview& overview = context.wait_for(library.overview);
  const Visit visit{request,
                    context,
                    options,
                    context.wait_for(library.places),
                    context.wait_for(library.addresses),
                    overview,
                    Wording::of(overview.language)};
  std::optional<Response> page = page_at(visit);
  return page ? std::move(*page) : not_found_page(visit);
}

}  // namespace verbete
