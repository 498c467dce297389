// The home page starts from the collection. The script then puts its own search in place of the
// box.

#include "corpus/base/ascii.h"
#include "corpus/markup/address.h"
#include "server/pages/frame.h"

namespace verbete {
namespace {

constexpr std::size_t kShelvesAtHome = 16;
constexpr std::size_t kWorksAtHome = 100;

std::span<const FieldValue> values_of(const Index& index, std::string_view field) {
  const auto found = index.fields.find(field);
  return found == index.fields.end() ? std::span<const FieldValue>() : found->second;
}

/// Such as `1872–1908`, if most works have a year.
std::string period_of(const Index& index) {
  std::vector<std::string> years;
  std::size_t dated = 0;
  for (const FieldValue& year : values_of(index, "year")) {
    if (!year.number) continue;
    years.resize(std::min<std::size_t>(years.size(), 1));
    years.push_back(std::to_string(*year.number));
    dated += total_size(year.documents);
  }
  return 2 * dated > index.documents.size() ? join(years, "–") : "";
}

/// The largest shelves, in their usual order.
void write_facet(const Visit& visit, const Overview::Facet& facet, Html& html) {
  std::vector<const Overview::Shelf*> shown;
  shown.reserve(facet.shelves.size());
  for (const Overview::Shelf& shelf : facet.shelves) shown.push_back(&shelf);
  visit.context.budget.spend(kSortSteps * shown.size());
  std::ranges::stable_sort(shown, std::greater(), &Overview::Shelf::works);
  shown.resize(std::min(shown.size(), kShelvesAtHome));
  std::ranges::sort(shown);
  visit.wording.say(html.write("<section><h2>"), "facets." + std::string(facet.field));
  html.write("</h2><ul class=\"shelves\">\n");
  for (const Overview::Shelf* shelf : shown) write_shelf(visit, facet, *shelf, html);
  if (shown.size() < facet.shelves.size()) {
    html.write(R"(<li><a class="all" href="{}{}">)", visit.root, link_to(facet));
    visit.wording.say(html, "welcome.all");
    html.write(R"( <span class="count">{}</span></a></li>)", facet.shelves.size());
  }
  html.write("</ul></section>\n");
}

/// With no shelves to choose from, a small library shows its works.
void write_titles(const Visit& visit, Html& html) {
  const std::vector<std::uint32_t>& order = visit.places.list_order;
  std::vector<DocumentId> works(order.size());
  for (DocumentId id = 0; id < order.size(); ++id) works[order[id]] = id;
  visit.wording.say(html.write("<section><h2>"), "views.works");
  html.write("</h2><ul class=\"shelves\">\n");
  for (const DocumentId id : works)
    html.write("<li><a href=\"{}{}\">{}</a></li>\n", visit.root, link_to(visit.addresses[id]),
               visit.work(id).title);
  html.write("</ul></section>\n");
}

void write_examples(const Visit& visit, Html& html) {
  visit.wording.say(html.write(R"(<section class="examples"><h2>)"), "welcome.examples");
  html.write("</h2><ul>\n");
  for (const auto& [kind, query] : visit.overview.examples) {
    html.write(R"(<li><a href="{}#/search?q={}&amp;mode=find"><b>{}</b> )", visit.root,
               percent_encode(query), query);
    visit.wording.say(html, "welcome." + std::string(kind));
    html.write("</a></li>\n");
  }
  html.write("</ul></section>\n");
}

}  // namespace

Response home_page(const Visit& visit) {
  const Index& index = visit.context.index;
  const Wording& wording = visit.wording;
  const std::size_t works = index.documents.size();
  const std::span<const FieldValue> bylines = values_of(index, "author");
  const bool is_by_one = bylines.size() == 1 && total_size(bylines[0].documents) == works;
  const std::string name = !visit.options.title.empty() ? visit.options.title
                           : is_by_one                  ? bylines[0].value
                                                        : "";
  Html html = open_page(
      visit, {.title = visit.options.title.empty() ? name : "",
              .description = (name.empty() ? "" : name + ". ") + wording["welcome.title"] + ": " +
                             wording.counted("work", works) + ".",
              .view = "search",
              .script = "app.js"});
  html.write(R"(<main class="search"><div class="welcome"><div class="heading"><h1>)");
  name.empty() ? wording.say(html, "welcome.title") : static_cast<void>(html.write("{}", name));
  wording.say_count(html.write(R"(</h1><p class="facts">)"), "work", works);
  if (const Overview::Facet* authors = visit.overview.facet("author"); authors && !is_by_one)
    wording.say_count(html.write(" "), "author", authors->shelves.size());
  if (const std::string period = period_of(index); !period.empty())
    html.write(" <span>{}</span>", period);
  wording.say_count(html.write(" "), "word", index.tokens.size());
  write_search_box(visit, html.write("</p></div>\n"));
  html.write("<div class=\"browse\">\n");
  if (visit.options.offers("search")) write_examples(visit, html);
  if (visit.options.offers("works")) {
    for (const Overview::Facet& facet : visit.overview.facets) write_facet(visit, facet, html);
    if (works <= (visit.overview.facets.empty() ? kWorksAtHome : kShelvesAtHome))
      write_titles(visit, html);
  }
  html.write("</div></div>");
  return close_page(visit, std::move(html));
}

}  // namespace verbete
