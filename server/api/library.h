#pragma once

#include <cstdint>
#include <string>

#include "index/query/language/word_classes.h"
#include "index/query/study/collation.h"
#include "index/store/index.h"
#include "server/api/page_options.h"
#include "server/api/streams.h"

namespace verbete {

/// One loading of the corpus, as requests see it. A reload makes another.
struct Library {
  Library(Index built, std::string usual_language, std::string lemmas = "",
          PageOptions owners_page = {});

  Index index;
  Scope everything{index};
  WordClasses classes;
  Collations collations;
  PageOptions page;
  std::string language;  ///< For stems, where a document names none.
  /// Of all that answers depend on: texts, metadata, options, page and version. Replicas agree on
  /// it.
  std::uint64_t fingerprint = 0;

  mutable Streams streams;

  /// With its quotes.
  std::string etag(std::string_view target) const;
};

}  // namespace verbete
