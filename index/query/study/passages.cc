#include "index/query/study/passages.h"

#include <algorithm>

#include "index/query/core/page_collector.h"

namespace verbete {

Passages::Passages(const Query& query, std::unique_ptr<PassageSource> source, Page page,
                   bool by_document)
    : query_(query), source_(std::move(source)) {
  std::vector<Candidate> candidates = source_->find_candidates(page.limit > 0);
  if (!by_document) {
    total_ = candidates.size();
    for (const Ranked& ranked : page_of(rank(candidates, page.reach()), page).page)
      query.budget.append(entries_, {{ranked}, 1});
    return;
  }
  constexpr std::uint64_t kKeptOfADocument = 3;
  const Index& index = query.index;
  PageCollector<Entry> collector(page, query.budget);
  for (auto first = candidates.begin(), end = first; first != candidates.end(); first = end) {
    const TokenId last_word =
        index.tokens_of(index.document_of(index.paragraph_tokens(first->paragraph).begin)).end - 1;
    end = std::partition_point(first, candidates.end(), [&](const Candidate& each) {
      return each.paragraph <= index.paragraph_of(last_word);
    });
    collector.add({rank({first, end}, page.limit == 0 ? 0 : kKeptOfADocument),
                   static_cast<std::uint64_t>(end - first)});
  }
  Paged<Entry> documents = std::move(collector).take();
  total_ = documents.total;
  entries_ = std::move(documents.page);
}

/// Closeness needs the paragraph read, and at most doubles its relevance. So the most relevant are
/// read first, and of the rest only those that could still be among the `wanted` best.
std::vector<Passages::Ranked> Passages::rank(std::span<Candidate> candidates,
                                             std::uint64_t wanted) {
  std::vector<Ranked> best;  // A heap, with the worst on top.
  const bool has_closeness = source_->has_several_parts();
  const auto consider = [&](const Candidate& next) {
    if (best.size() == wanted && best[0] < Ranked{next.relevance * (has_closeness ? 2 : 1), next})
      return;
    query_.budget.spend(64);
    query_.budget.append(
        best,
        {next.relevance * (1 + (has_closeness ? source_->look_into(next).closeness : 0)), next});
    std::push_heap(best.begin(), best.end());
    if (best.size() <= wanted) return;
    std::pop_heap(best.begin(), best.end());
    best.pop_back();
  };
  if (wanted == 0) return best;
  const auto likeliest =
      candidates.begin() + static_cast<std::ptrdiff_t>(std::min<std::uint64_t>(
                               candidates.size(), has_closeness ? 4 * wanted : 0));
  std::partial_sort(
      candidates.begin(), likeliest, candidates.end(),
      [](const Candidate& a, const Candidate& b) { return a.relevance > b.relevance; });
  std::for_each(candidates.begin(), candidates.end(), consider);
  std::sort_heap(best.begin(), best.end());
  return best;
}

Passage Passages::at(std::size_t i, std::size_t nth) {
  const Ranked& ranked = entries_[i].best[nth];
  const Sighting& sighting = source_->look_into(ranked.candidate);
  Passage passage =
      cut_passage(query_.index, query_.index.paragraph_tokens(ranked.candidate.paragraph),
                  sighting.cover, sighting.matches);
  passage.score = ranked.score;
  return passage;
}

}  // namespace verbete
