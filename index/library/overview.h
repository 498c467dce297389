#pragma once

#include <string>
#include <vector>

#include "index/query/find/find_tables.h"

namespace verbete {

/// What a library offers to someone who has not asked for anything yet.
struct Overview {
  /// The index outlives this.
  Overview(const Index& index, const FindTables& tables);

  struct Shelf {
    std::string slug;
    const FieldValue* value;
    std::uint64_t works;
  };
  /// A field that people browse by, and that tells these works apart.
  struct Facet {
    std::string_view field;
    std::vector<Shelf> shelves;  ///< In the order of their values.
  };
  /// A search that a visitor might type, and that finds something.
  struct Example {
    std::string_view kind;  ///< `work`, `author`, `reference` or `line`.
    std::string query;
  };

  /// Null if people do not browse by that field here.
  const Facet* facet(std::string_view field) const;

  std::string language;  ///< That of most of the works.
  std::vector<Facet> facets;
  std::vector<Example> examples;
  std::vector<std::uint32_t> title_order;  ///< Where each work stands when sorted by title.
};

}  // namespace verbete
