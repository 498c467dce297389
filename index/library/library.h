#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "index/library/overview.h"
#include "index/query/find/find_tables.h"
#include "index/query/language/word_classes.h"
#include "index/query/places/addresses.h"
#include "index/query/study/collation.h"
#include "index/store/index.h"

namespace verbete {

/// What a library is made of besides its books.
struct WordLists {
  std::string language;  ///< For stems, where a document names none.
  std::string lemmas;    ///< As Lemmas takes them.
  std::string synonyms;  ///< As Synonyms takes them.
};

/// One loading of the corpus, and all that is derived from it. It never changes, and a reload makes
/// another. Each member depends only on those above it. Thread-safe.
struct Library {
  Library(Index built, WordLists word_lists);

  const WordLists lists;
  const Index index;
  const Scope everything{index};
  const WordClasses classes{index, lists.language, lists.lemmas};
  const BackgroundTable<Places> places;
  const BackgroundTable<FindTables> find_tables{[this](const Index& built) {
    return FindTables(built, classes, places.build(built), lists.synonyms);
  }};
  const BackgroundTable<Addresses> addresses;
  const BackgroundTable<Overview> overview{
      [this](const Index& built) { return Overview(built, find_tables.build(built)); }};
  const Collations collations;

  /// Makes, on this thread, the tables that a visitor's first search or page needs.
  void build_first_tables() const;
  /// Makes each table that is not there yet, unless `should_stop` says otherwise.
  void build_tables(const std::function<bool()>& should_stop = nullptr) const;

  /// A hash of all that answers depend on. Replicas agree on it, whatever their `threads`.
  std::uint64_t fingerprint(unsigned threads) const;
};

}  // namespace verbete
