// What every page has around its own content, and the parts that several pages share.

#pragma once

#include "server/pages/links.h"
#include "server/pages/pages.h"
#include "server/pages/wording.h"

namespace verbete {

/// One request for a page, with all that its page is written from.
struct Visit : PageRequest {
  const SearchContext& context;
  const PageOptions& options;
  const Places& places;
  const Addresses& addresses;
  const Overview& overview;
  const Wording& wording;

  const Document& work(DocumentId id) const { return context.index.documents[id]; }
  std::string_view site_name() const {
    return options.title.empty() ? std::string_view("Verbete") : options.title;
  }
};

/// What a page says of itself, to browsers, web search engines and previews.
struct Head {
  std::string title;  ///< Without the site's name.
  std::string description;
  std::string link;           ///< Its own address, if it should be listed under one.
  std::string_view original;  ///< The address of the same on the owner's site, if there is one.
  std::string_view language;  ///< By default it is that of the books.
  std::string_view view;      ///< The entry of the menu that it belongs to.
  std::string_view script = "page.js";
};

/// Everything before the page's `main` element.
Html open_page(const Visit& visit, const Head& head);
Response close_page(const Visit& visit, Html html);

void write_search_box(const Visit& visit, Html& html);

/// An item of a list of shelves.
void write_shelf(const Visit& visit, const Overview::Facet& facet, const Overview::Shelf& shelf,
                 Html& html);

/// One page of a long list.
struct ListPage {
  /// Nothing if a list of `total` items has no such page.
  static std::optional<ListPage> of(const Visit& visit, std::size_t total, std::size_t size);

  /// `link`, with this page's number unless it is the first.
  std::string numbered(const std::string& link) const;
  /// Links to the pages before and after this one. `link` is that of the first.
  void write_pager(const Visit& visit, const std::string& link, Html& html) const;

  std::size_t number;  ///< From 1.
  std::size_t last_number;
  std::size_t begin;
  std::size_t end;
};

// Those that may give nothing do so where the address is wrong.
Response home_page(const Visit& visit);
std::optional<Response> works_page(const Visit& visit);
std::optional<Response> shelf_page(const Visit& visit, std::string_view path);
/// For an address that several works could have.
Response choice_page(const Visit& visit, std::span<const DocumentId> works, std::string_view rest);
std::optional<Response> book_page(const Visit& visit, std::string_view path);
std::optional<Response> crawler_file(const Visit& visit);

}  // namespace verbete
