#pragma once

#include <optional>
#include <vector>

#include "index/query/core/matches.h"

namespace verbete {

struct Spread {
  DocumentId document;
  std::uint64_t count = 0;
  std::vector<std::uint32_t> bins;  ///< Each has as many of the document's words, give or take one.
  /// For each bin that has matches, the words of the document before its first and before its last.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> reaches;
};

struct Dispersion {
  std::uint64_t matches = 0;
  /// Gries's deviation of proportions: half the sum, over the documents, of how far each one's
  /// share of the matches is from its share of the words. None without matches.
  std::optional<double> deviation;
  Paged<Spread> documents;  ///< All in scope, in order.
};

/// Which of so many equal parts of its document a match begins in, from 0.
std::uint32_t bin_of(const Index& index, const Match& match, std::uint32_t bins);

Dispersion find_dispersion(const SearchContext& context, Matches& matches, std::uint32_t bins,
                           Page page);

}  // namespace verbete
