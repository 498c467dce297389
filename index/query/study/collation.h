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
  std::vector<std::uint32_t> ranks;       ///< Of each spelling. Those that sort alike share one.
  std::vector<std::uint32_t> term_ranks;  ///< That of each term's commonest spelling.
};

/// Keeps the last few that were asked for. Thread-safe.
class Collations {
 public:
  /// Throws QueryError if `tag` names no language.
  std::shared_ptr<const Collation> find(const Index& index, const std::string& tag) const;

 private:
  mutable std::mutex mutex_;
  mutable std::deque<std::pair<std::string, std::shared_ptr<const Collation>>> kept_;
};

/// As find_prefix() in alphabetical order, but in that of `collation`.
PrefixResult find_collated_prefix(const Query& query, std::string_view text,
                                  const Collation& collation, Page page);

/// The rank of each of a field's values. Numbers stay first, in their order.
std::vector<std::uint32_t> collate_values(const std::vector<FieldValue>& values,
                                          const Collator& collator);

}  // namespace verbete
