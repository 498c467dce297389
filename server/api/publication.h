#pragma once

#include <cstdint>
#include <string>

#include "index/library/library.h"
#include "server/api/streams.h"
#include "server/pages/page_options.h"

namespace verbete {

/// A library as requests see it: with the owner's page, and the replies that stream from it.
class Publication {
 public:
  Publication(Index index, WordLists lists, PageOptions owners_page = {}, unsigned threads = 1);

  /// The ETag of a request's target, with its quotes.
  std::string etag(std::string_view target) const;

  const Library library;
  const PageOptions page;
  mutable Streams streams;

 private:
  std::uint64_t fingerprint_;
};

}  // namespace verbete
