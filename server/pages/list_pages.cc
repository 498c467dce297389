// The lists: all works, the works on one shelf, and all shelves of one field.

#include "corpus/base/ascii.h"
#include "corpus/markup/address.h"
#include "index/query/places/pieces.h"
#include "index/query/places/work_filter.h"
#include "server/pages/frame.h"

namespace verbete {
namespace {

constexpr std::size_t kWorksOnAPage = 100;
constexpr std::size_t kShelvesOnAPage = 1000;
constexpr std::size_t kMostUnfoldedPieces = 20;
/// The work's own page lists the rest.
constexpr std::size_t kMostPieces = 200;

std::vector<PlaceId> passing_pieces(const Visit& visit, DocumentId work,
                                    const std::vector<bool>& passing) {
  std::vector<PlaceId> pieces = pieces_of(visit.context.index, visit.places, work);
  std::erase_if(pieces, [&](PlaceId id) { return !passing[id]; });
  return pieces;
}

std::vector<DocumentId> choose_works(const Visit& visit, Ranges among,
                                     const std::vector<bool>& passing) {
  std::vector<DocumentId> works;
  for (IdRange ids : among) {
    for (; !ids.empty(); ++ids.begin) {
      if (passing[visit.places.works[ids.begin]] ||
          !passing_pieces(visit, ids.begin, passing).empty())
        works.push_back(ids.begin);
    }
  }
  visit.context.budget.spend(kSortSteps * works.size());
  const bool by_title = visit.sort == "title";
  const bool by_length = visit.sort == "length";
  std::ranges::stable_sort(works, {}, [&](DocumentId id) {
    return by_title    ? visit.overview.title_order[id]
           : by_length ? UINT32_MAX - visit.context.index.tokens_of(id).size()
                       : visit.places.list_order[id];
  });
  return works;
}

void write_pieces(const Visit& visit, DocumentId id, const std::vector<bool>& passing, Html& html) {
  const std::vector<PlaceId> pieces = passing_pieces(visit, id, passing);
  if (pieces.empty()) return;
  const Document& work = visit.work(id);
  html.write(R"(<details class="pieces" data-work="{}")", work.id);
  if (pieces.size() <= kMostUnfoldedPieces || !passing[visit.places.works[id]]) html.write(" open");
  visit.wording.say_count(html.write("><summary>"), "piece", pieces.size());
  html.write("</summary><ul>\n");
  for (const PlaceId piece : std::span(pieces).first(std::min(pieces.size(), kMostPieces))) {
    const std::uint32_t section = visit.places.all[piece].section;
    html.write("<li><a href=\"{}{}\">{}</a></li>\n", visit.root,
               link_to(visit.addresses[id], work, section), work.sections[section].title);
  }
  if (pieces.size() > kMostPieces)
    html.write(R"(<li><a href="{}{}#contents">…</a></li>)", visit.root,
               link_to(visit.addresses[id]));
  html.write("</ul></details>");
}

/// The line of a list for one work. It does not repeat the `shared` field of the list.
void open_item(const Visit& visit, DocumentId id, const std::string& link, std::string_view shared,
               Html& html) {
  const Document& work = visit.work(id);
  std::vector<std::string_view> facts;
  for (const std::string_view field : {"author", "genre", "form", "year"}) {
    if (field != shared && work.field(field) && (field == "year" || visit.overview.facet(field)))
      facts.push_back(*work.field(field));
  }
  // Editions differ by their files. Rows have only their lengths to show.
  const std::string words = visit.wording.counted("word", visit.context.index.tokens_of(id).size());
  if (visit.addresses[id].has_namesake()) facts.push_back(work.format == "table" ? words : work.id);
  html.write(R"(<li><a href="{}{}">{}</a> <span class="note">{}</span>)", visit.root, link,
             work.title, join(facts, " · "));
}

void write_filter(const Visit& visit, const std::string& link, Html& html) {
  const Wording& wording = visit.wording;
  html.write(R"(<form class="row" action="{}{}"><label class="field">)", visit.root, link);
  wording.say(html, "works.find");
  html.write(R"(<input name="q" type="search" value="{}"></label><label class="field">)", visit.q);
  wording.say(html, "sortBy");
  html.write(R"(<select name="sort">)");
  for (const std::string order : {"year", "title", "length"}) {
    html.write(R"(<option value="{}" data-say="works.orders.{}")", order, order);
    if (visit.sort == order) html.write(" selected");
    html.write(">{}</option>", wording["works.orders." + order]);
  }
  wording.say(html.write(R"(</select></label><button class="primary">)"), "works.submit");
  html.write("</button></form>\n");
}

/// All works, or those on one `shelf` of a `facet`.
std::optional<Response> list_works(const Visit& visit, const Overview::Facet* facet,
                                   const Overview::Shelf* shelf) {
  const Wording& wording = visit.wording;
  const std::vector<bool> passing = filter_places(visit.context, visit.places, visit.q);
  const std::vector<DocumentId> works = choose_works(
      visit, shelf ? Ranges(shelf->value->documents) : visit.context.scope.documents(), passing);
  const std::optional<ListPage> page = ListPage::of(visit, works.size(), kWorksOnAPage);
  if (!page) return std::nullopt;

  const std::string link = shelf ? link_to(*facet, *shelf) : "works";
  const bool is_plain = visit.q.empty() && visit.sort.empty();
  const std::string& name = shelf ? shelf->value->value : wording["views.works"];
  const std::string kind = shelf ? "facets." + std::string(facet->field) : "";
  Html html =
      open_page(visit, {.title = name + (shelf ? " · " + wording[kind] : "") +
                                 (page->number > 1 ? " · " + std::to_string(page->number) : ""),
                        .description = name + ": " + wording.counted("work", works.size()) + ".",
                        .link = is_plain ? page->numbered(link) : "",
                        .view = "works"});
  html.write(R"(<main class="works">)");
  if (shelf) {
    wording.say(html.write(R"(<a class="above" href="{}{}">)", visit.root, link_to(*facet)), kind);
    html.write("</a><h1>{}", name);
  } else {
    wording.say(html.write("<h1>"), "views.works");
  }
  html.write("</h1>\n");
  if (!is_plain || works.size() > kMostUnfoldedPieces || !shelf) write_filter(visit, link, html);
  wording.say_count(html.write(R"(<div class="toolbar"><p class="summary">)"), "work",
                    works.size());
  html.write("</p>");
  if (shelf && visit.options.offers("search")) {
    html.write(R"(<a href="{}#/search?filter={}">)", visit.root,
               percent_encode(std::string(facet->field) + ':' + name));
    wording.say(html, "works.searchHere");
    html.write("</a>");
  }
  html.write("</div>\n<ul class=\"catalog\">\n");
  for (const DocumentId id : std::span(works).subspan(page->begin, page->end - page->begin)) {
    open_item(visit, id, link_to(visit.addresses[id]), shelf ? facet->field : "", html);
    write_pieces(visit, id, passing, html);
    html.write("</li>\n");
  }
  page->write_pager(
      visit,
      is_plain ? link
               : link + "?q=" + percent_encode(visit.q) + "&sort=" + percent_encode(visit.sort),
      html.write("</ul>\n"));
  return close_page(visit, std::move(html));
}

std::optional<Response> list_shelves(const Visit& visit, const Overview::Facet& facet) {
  const std::optional<ListPage> page = ListPage::of(visit, facet.shelves.size(), kShelvesOnAPage);
  if (!page) return std::nullopt;
  const std::string key = "facets." + std::string(facet.field);
  Html html = open_page(
      visit, {.title = visit.wording[key],
              .description = visit.wording[key] + ": " + facet.shelves[page->begin].value->value +
                             " – " + facet.shelves[page->end - 1].value->value,
              .link = page->numbered(link_to(facet)),
              .view = "works"});
  visit.wording.say(html.write(R"(<main class="works"><h1>)"), key);
  html.write("</h1><ul class=\"shelves in-columns\">\n");
  for (std::size_t i = page->begin; i < page->end; ++i)
    write_shelf(visit, facet, facet.shelves[i], html);
  page->write_pager(visit, link_to(facet), html.write("</ul>\n"));
  return close_page(visit, std::move(html));
}

}  // namespace

std::optional<Response> works_page(const Visit& visit) {
  return list_works(visit, nullptr, nullptr);
}

std::optional<Response> shelf_page(const Visit& visit, std::string_view path) {
  const std::size_t slash = path.find('/');
  const Overview::Facet* facet = visit.overview.facet(path.substr(0, slash));
  if (facet == nullptr) return std::nullopt;
  if (slash == std::string_view::npos) return list_shelves(visit, *facet);
  const auto shelf =
      std::ranges::find(facet->shelves, path.substr(slash + 1), &Overview::Shelf::slug);
  return shelf == facet->shelves.end() ? std::nullopt : list_works(visit, facet, &*shelf);
}

Response choice_page(const Visit& visit, std::span<const DocumentId> works, std::string_view rest) {
  const std::string& title = visit.work(works[0]).title;
  Html html = open_page(visit, {.title = title, .description = visit.wording["works.which"]});
  visit.wording.say(html.write(R"(<main class="works"><h1>{}</h1><p class="purpose">)", title),
                    "works.which");
  html.write("</p><ul class=\"catalog\">\n");
  const std::string passage =
      visit.start ? "?start=" + std::to_string(*visit.start) + "&end=" + std::to_string(visit.end)
                  : "";
  for (const DocumentId id : works.first(std::min(works.size(), kWorksOnAPage))) {
    open_item(visit, id, link_to(visit.addresses[id]) + percent_encode(rest, "/") + passage, "",
              html);
    html.write("</li>\n");
  }
  html.write("</ul>\n");
  return close_page(visit, std::move(html));
}

}  // namespace verbete
