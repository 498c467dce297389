#pragma once

#include <cstdint>
#include <string>

#include "index/query/find/find_tables.h"
#include "index/query/language/word_classes.h"
#include "index/query/study/collation.h"
#include "index/store/index.h"
#include "server/api/page_options.h"
#include "server/api/streams.h"

namespace verbete {

/// One loading of the corpus, as requests see it. A reload makes another.
struct Library {
  Library(Index built, std::string usual_language, std::string lemmas = "",
          std::string synonym_table = "", PageOptions owners_page = {});

  Index index;
  Scope everything{index};
  WordClasses classes;
  std::string synonyms;
  BackgroundTable<FindTables> find_tables{
      [this](const Index& built) { return FindTables(built, classes, synonyms); }};
  Collations collations;
  PageOptions page;
  std::string language;  ///< For stems, where a document names none.
  /// A hash of all that answers depend on: texts, metadata, options, page and version. Replicas
  /// agree on it.
  std::uint64_t fingerprint = 0;

  mutable Streams streams;

  /// Makes, on this thread, each table that is not there yet, unless `should_stop` says otherwise.
  void build_tables(const std::function<bool()>& should_stop = nullptr) const;

  /// The ETag of a request's target, with its quotes.
  std::string etag(std::string_view target) const;
};

}  // namespace verbete
