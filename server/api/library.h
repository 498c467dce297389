#pragma once

#include <cstdint>
#include <string>

#include "index/query/language/expansion.h"
#include "index/store/index.h"
#include "server/api/streams.h"

namespace verbete {

/// One loading of the corpus, as requests see it. A reload makes another.
struct Library {
  Library(Index built, std::string usual_language);

  Index index;
  Scope everything{index};
  SpellingClasses spellings;
  std::string language;  ///< For stems, where a document names none.
  /// Of all that answers depend on: texts, metadata, options, page and version. Replicas agree on
  /// it.
  std::uint64_t fingerprint = 0;

  mutable Streams streams;

  /// With its quotes.
  std::string etag(std::string_view target) const;
};

}  // namespace verbete
