// The pages that the server writes. They need no script to be read.
//
//   /                         home_page.cc
//   /works, /shelf/...        list_pages.cc
//   /read/...                 book_page.cc, whose text typesetting.cc sets
//   /sitemap.xml and its kin  crawler_files.cc

#pragma once

#include <optional>
#include <string>

#include "index/library/library.h"
#include "server/http/message.h"
#include "server/pages/page_options.h"

namespace verbete {

struct PageRequest {
  std::string_view path;  ///< It is decoded, and has no `/` at either end.
  std::string root;       ///< The relative link from the page to the server's root.
  // These are its parameters. One that is missing or makes no sense is empty, or 0.
  std::string_view id;
  std::optional<std::uint64_t> start;
  std::uint64_t end = 0;
  std::string_view q;
  std::string_view sort;
  std::uint64_t page = 0;
};

/// Whether `path` is ours to answer with a page, if only with one that says that it is wrong.
bool is_among_pages(std::string_view path);

Response answer_with_page(const SearchContext& context, const Library& library,
                          const PageOptions& options, const PageRequest& request);

}  // namespace verbete
