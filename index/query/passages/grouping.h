#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "index/query/core/page_collector.h"

namespace verbete {

/// One entry of a ranking: a result, or with `group=document` the best few of one document.
template <class Result>
struct Ranked {
  std::vector<Result> best;  ///< The best comes first. There is at least one.
  std::uint64_t count;       ///< How many candidates it stands for.

  bool operator<(const Ranked& other) const { return best[0] < other.best[0]; }
};

/// One page of a ranking. `candidates` are in corpus order, and `document_of` gives the document of
/// one. `rank(some, n)` gives the best `n` of some candidates, as results that sort best first.
template <class Result, class Candidate, class DocumentOf, class Rank>
Paged<Ranked<Result>> rank_page(std::span<Candidate> candidates, Page page, bool by_document,
                                Budget& budget, DocumentOf document_of, Rank rank) {
  constexpr std::uint64_t kKeptOfADocument = 3;
  if (!by_document) {
    Paged<Ranked<Result>> ranked{candidates.size()};
    for (const Result& result : page_of(rank(candidates, page.reach()), page).page)
      budget.append(ranked.page, {{result}, 1});
    return ranked;
  }
  PageCollector<Ranked<Result>> collector(page, budget);
  for (auto first = candidates.begin(), end = first; first != candidates.end(); first = end) {
    const DocumentId id = document_of(*first);
    end = std::partition_point(first, candidates.end(),
                               [&](const Candidate& each) { return document_of(each) == id; });
    collector.add({rank(std::span(first, end), page.limit == 0 ? 0 : kKeptOfADocument),
                   static_cast<std::uint64_t>(end - first)});
  }
  return std::move(collector).take();
}

}  // namespace verbete
