#include "server/pages/frame.h"

#include "corpus/base/ascii.h"
#include "server/pages/web_files.h"

namespace verbete {
namespace {

constexpr std::string_view kTools = "vocabulary lexicon reuse compare algorithms";

std::string with_page_number(const std::string& link, std::size_t number) {
  return number == 1 ? link
                     : link + (contains(link, "?") ? "&page=" : "?page=") + std::to_string(number);
}

void write_head(const Visit& visit, const Head& head, Html& html) {
  const PageOptions& options = visit.options;
  const std::string_view title = head.title.empty() ? visit.site_name() : head.title;
  const bool names_site = !head.title.empty() && !options.title.empty();
  html.write(R"(<!doctype html>
<html lang="{}" data-language="{}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>{}{}{}</title>
<meta name="description" content="{}">
<meta property="og:title" content="{}">
<meta property="og:description" content="{}">
<meta property="og:type" content="{}">
<meta property="og:site_name" content="{}">
)",
             head.language.empty() ? visit.overview.language : head.language,
             visit.wording.language(), title, names_site ? " · " : "",
             names_site ? visit.site_name() : "", head.description, title, head.description,
             head.script == "reader.js" ? "article" : "website", visit.site_name());
  const bool is_listed = !head.link.empty() || visit.path.empty() || visit.path == "index.html";
  if (!is_listed) html.write("<meta name=\"robots\" content=\"noindex\">\n");
  if (!head.original.empty() || (is_listed && !options.url.empty()))
    html.write("<link rel=\"canonical\" href=\"{}\">\n",
               head.original.empty() ? options.url + head.link : head.original);
  if (!options.url.empty() && options.offers("search"))
    html.write(
        R"(<link rel="search" type="application/opensearchdescription+xml" title="{}" href="{}opensearch.xml">
)",
        visit.site_name(), visit.root);
  if (!options.views.empty())
    html.write("<meta name=\"views\" content=\"{}\">\n", join(options.views, " "));
  html.write("<link rel=\"icon\" href=\"{}icon.svg\">\n", visit.root);
  for (const std::string_view sheet :
       split(head.script == "reader.js" ? "page controls reader"
             : head.script == "app.js"  ? "page controls library search results analyses tools"
                                        : "page controls library",
             ' '))
    html.write("<link rel=\"stylesheet\" href=\"{}styles/{}.css\">\n", visit.root, sheet);
  if (!options.stylesheet.empty())
    html.write("<link rel=\"stylesheet\" href=\"{}owner.css\">\n", visit.root);
  // The theme is set before the page is first painted, so that it does not flash.
  html.write(R"(<script type="module" blocking="render" src="{}lib/theme.js"></script>
<script type="module" src="{}{}"></script>
</head>
)",
             visit.root, visit.root, head.script);
}

void write_masthead(const Visit& visit, const Head& head, Html& html) {
  const Wording& wording = visit.wording;
  const auto entry = [&](std::string_view view, const std::string& link) {
    if (!visit.options.offers(view)) return;
    html.write(R"(<a href="{}{}" data-view="{}" aria-current="{}">)", visit.root, link, view,
               view == head.view ? "page" : "false");
    wording.say(html, "views." + std::string(view));
    html.write("</a>\n");
  };
  html.write(R"(<header class="masthead">
<a class="brand" href="{}">{}</a>
<nav aria-label="{}" data-label="menu">
)",
             visit.root, visit.site_name(), wording["menu"]);
  entry("search", "#/search");
  entry("works", "works");
  const std::vector<std::string_view> tools = split(kTools, ' ');
  if (std::ranges::any_of(tools, [&](std::string_view it) { return visit.options.offers(it); })) {
    wording.say(html.write(R"(<details class="tools"><summary>)"), "tools");
    html.write("</summary><div>\n");
    for (const std::string_view tool : tools) entry(tool, "#/" + std::string(tool));
    html.write("</div></details>\n");
  }
  html.write(R"(</nav><div class="preferences">)");
  if (const std::string& home = visit.options.home; !home.empty())
    html.write(R"(<a href="{}" rel="home">{}</a>)", home,
               origin_of(home).substr(home.find("://") + 3));
  html.write("</div></header>\n");
}

}  // namespace

Html open_page(const Visit& visit, const Head& head) {
  Html html;
  write_head(visit, head, html);
  write_masthead(visit, head, html.write("<body>\n"));
  return html;
}

Response close_page(const Visit& visit, Html html) {
  visit.wording.say(html.write("</main>\n<footer>"), "footer");
  html.write(" · <a href=\"{}openapi.json\">API</a></footer>\n</body>\n</html>\n", visit.root);
  Response response{.content_type = "text/html; charset=utf-8", .body = std::move(html).finish()};
  add_content_policy(response, visit.options);
  return response;
}

void write_search_box(const Visit& visit, Html& html) {
  const Wording& wording = visit.wording;
  if (!visit.options.offers("search")) return;
  html.write(R"(<form role="search" action="{}"><div class="box">
<input name="q" type="search" aria-label="{}" data-label="views.search"><button class="primary">)",
             visit.root, wording["views.search"]);
  wording.say(html, "search.submit");
  wording.say(html.write(R"(</button></div><noscript><p class="note">)"), "needsScript");
  html.write("</p></noscript></form>\n");
}

void write_shelf(const Visit& visit, const Overview::Facet& facet, const Overview::Shelf& shelf,
                 Html& html) {
  html.write("<li><a href=\"{}{}\">{} <span class=\"count\">{}</span></a></li>\n", visit.root,
             link_to(facet, shelf), shelf.value->value, shelf.works);
}

std::optional<ListPage> ListPage::of(const Visit& visit, std::size_t total, std::size_t size) {
  const std::size_t number = std::max<std::uint64_t>(visit.page, 1);
  const std::size_t last = std::max<std::size_t>((total + size - 1) / size, 1);
  if (number > last) return std::nullopt;
  return ListPage{number, last, (number - 1) * size, std::min(number * size, total)};
}

std::string ListPage::numbered(const std::string& link) const {
  return with_page_number(link, number);
}

void ListPage::write_pager(const Visit& visit, const std::string& link, Html& html) const {
  if (last_number == 1) return;
  const auto step = [&](bool exists, std::size_t to, std::string_view relation, const char* key) {
    if (!exists) return static_cast<void>(html.write("<span></span>"));
    html.write(R"(<a href="{}{}" rel="{}">)", visit.root, with_page_number(link, to), relation);
    visit.wording.say(html, key);
    html.write("</a>");
  };
  html.write(R"(<div class="pager">)");
  step(number > 1, number - 1, "prev", "previous");
  html.write("<span>{} / {}</span>", number, last_number);
  step(number < last_number, number + 1, "next", "next");
  html.write("</div>\n");
}

}  // namespace verbete
