// The parts of books that a question may be confined to. All of these throw QueryError, and name
// the nearest where a speaker or a division is not in the corpus.

#pragma once

#include <span>
#include <string>
#include <tuple>
#include <vector>

#include "index/query/core/context.h"

namespace verbete {

struct DivisionId {
  DocumentId document;
  std::uint32_t section;

  /// As `/v1/document` gives it: unique in the corpus.
  std::string text(const Index& index) const {
    return index.documents[document].id + "#" + std::to_string(section + 1);
  }
  IdRange positions(const Index& index) const;
  bool operator==(const DivisionId&) const = default;
  bool operator<(const DivisionId& other) const {
    return std::tie(document, section) < std::tie(other.document, other.section);
  }
};

/// The divisions that have one of these ids or whole titles, in reading order.
std::vector<DivisionId> find_divisions(const SearchContext& context,
                                       std::span<const std::string> names);

/// A stretch of text must have one of the names in each list that is not empty.
struct Parts {
  std::vector<std::string> roles;
  std::vector<std::string> speakers;
  std::vector<std::string> divisions;
};

/// The context's scope, narrowed to those parts.
Scope select_parts(const SearchContext& context, const Parts& parts);

std::string_view name_of(Role role);

}  // namespace verbete
