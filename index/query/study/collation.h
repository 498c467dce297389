#pragma once

#include <deque>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "index/query/core/prefix.h"
#include "index/text/collator.h"

namespace verbete {

/// The vocabulary in one language's order.
struct Collation {
  Collator collator;
  std::vector<std::uint32_t> ranks;       ///< The rank of each spelling. Equal ones share a rank.
  std::vector<std::uint32_t> term_ranks;  ///< The rank of each term's commonest spelling.
};

/// Keeps the last few collations that were asked for. Thread-safe.
class Collations {
 public:
  /// Waits, within the budget, for one that is new. Throws QueryError if `tag` names no language.
  std::shared_ptr<const Collation> find(const SearchContext& context, const std::string& tag) const;

 private:
  using Table = std::shared_ptr<const BackgroundTable<Collation>>;

  mutable std::mutex mutex_;
  mutable std::deque<std::pair<std::string, Table>> kept_;
};

/// As find_prefix() in alphabetical order, but in that of `collation`.
PrefixResult find_collated_prefix(const SearchContext& context, std::string_view text,
                                  const Collation& collation, Page page);

/// The rank of each of a field's values. Numbers stay first, in their order.
std::vector<std::uint32_t> collate_values(const std::vector<FieldValue>& values,
                                          const Collator& collator);

}  // namespace verbete
