// What web search engines and browsers ask of a site. It all needs the address that --url gives.

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "server/pages/frame.h"

namespace verbete {
namespace {

/// The limit of the sitemap protocol.
constexpr std::size_t kAddressesInASitemap = 50'000;
/// The limit of OpenSearch, in characters.
constexpr std::size_t kLongestShortName = 16;

/// Calls `visit_link` for each page that is worth listing, with a function that makes its link.
template <class VisitLink>
void for_each_listed_page(const Visit& visit, VisitLink visit_link) {
  visit_link([] { return std::string(); });
  if (visit.options.offers("works")) {
    visit_link([] { return std::string("works"); });
    for (const Overview::Facet& facet : visit.overview.facets) {
      for (const Overview::Shelf& shelf : facet.shelves)
        visit_link([&] { return link_to(facet, shelf); });
    }
  }
  visit.context.scope.for_each_document([&](DocumentId id) {
    if (visit.work(id).field("url")) return;
    for (const Leaf& leaf : visit.addresses[id].leaves())
      visit_link([&] { return link_to(visit.addresses[id], leaf); });
  });
}

Html open_xml() {
  Html xml;
  xml.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  return xml;
}

Response sitemap(const Visit& visit, std::size_t number) {
  Html xml = open_xml();
  xml.write("<urlset xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n");
  std::size_t count = 0;
  for_each_listed_page(visit, [&](auto link) {
    if (count++ / kAddressesInASitemap + 1 != number) return;
    visit.context.budget.spend(kStringSteps);
    xml.write("<url><loc>{}{}</loc></url>\n", visit.options.url, link());
  });
  return {.content_type = "application/xml", .body = std::move(xml.write("</urlset>\n")).finish()};
}

Response sitemap_index(const Visit& visit, std::size_t sitemaps) {
  Html xml = open_xml();
  xml.write("<sitemapindex xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n");
  for (std::size_t number = 1; number <= sitemaps; ++number)
    xml.write("<sitemap><loc>{}sitemap-{}.xml</loc></sitemap>\n", visit.options.url, number);
  return {.content_type = "application/xml",
          .body = std::move(xml.write("</sitemapindex>\n")).finish()};
}

Response search_description(const Visit& visit) {
  Html xml = open_xml();
  xml.write(R"(<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
<ShortName>{}</ShortName>
<Description>{}</Description>
<InputEncoding>UTF-8</InputEncoding>
<Image type="image/svg+xml">{}icon.svg</Image>
<Url type="text/html" template="{}?q={searchTerms}"/>
</OpenSearchDescription>
)",
            to_utf8(to_characters(visit.site_name()).substr(0, kLongestShortName)),
            visit.wording["welcome.title"], visit.options.url, visit.options.url);
  return {.content_type = "application/opensearchdescription+xml", .body = std::move(xml).finish()};
}

}  // namespace

std::optional<Response> crawler_file(const Visit& visit) {
  const std::string& url = visit.options.url;
  if (url.empty()) return std::nullopt;
  if (visit.path == "opensearch.xml") return search_description(visit);
  if (visit.path == "robots.txt")
    return Response{.content_type = "text/plain; charset=utf-8",
                    .body = "User-agent: *\nDisallow: " + url.substr(origin_of(url).size()) +
                            "v1/\n\nSitemap: " + url + "sitemap.xml\n"};
  if (!visit.path.starts_with("sitemap")) return std::nullopt;
  std::size_t pages = 0;
  for_each_listed_page(visit, [&](auto) { ++pages; });
  const std::size_t sitemaps = (pages + kAddressesInASitemap - 1) / kAddressesInASitemap;
  if (visit.path == "sitemap.xml")
    return sitemaps == 1 ? sitemap(visit, 1) : sitemap_index(visit, sitemaps);
  for (std::size_t number = 1; number <= sitemaps; ++number) {
    if (visit.path == "sitemap-" + std::to_string(number) + ".xml") return sitemap(visit, number);
  }
  return std::nullopt;
}

}  // namespace verbete
