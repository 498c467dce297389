#pragma once

#include <string_view>
#include <vector>

#include "index/query/core/query.h"

namespace verbete {

/// Orders matches of one length by position, by the keys on their left (nearest first), on their
/// right or in them, or by a field of their documents. Ties go by position.
class HitOrder {
 public:
  /// Words compared on either side.
  static constexpr std::uint32_t kContextWords = 16;

  /// A match, with enough of what it is sorted by that most comparisons read nothing else.
  struct Item {
    std::uint64_t head;
    TokenId first;
    DocumentId document;
  };

  /// Throws QueryError if `name` is neither an order nor a field.
  HitOrder(const Query& query, std::string_view name, std::uint32_t length);

  Item item(TokenId first) const;
  bool operator()(const Item& a, const Item& b) const;

 private:
  /// One more than the term of the `n`-th word that is compared; 0 past the document's edge.
  std::uint32_t key(const Item& item, std::uint32_t n) const;

  const Query& query_;
  std::int64_t start_ = 0;  // From the match's first token.
  std::int64_t step_ = 1;
  std::uint32_t words_ = 0;
  std::vector<std::uint32_t> document_ranks_;
};

}  // namespace verbete
