#include "index/query/find/ranking.h"

#include <algorithm>

namespace verbete {

void Ranking::add_place(Result result) {
  if (result.score < threshold()) return;
  const Place& place = places_.all[result.place];
  const Index& index = context_.index;
  result.work = place.document;
  result.order = places_.list_order[place.document];
  result.passage =
      result.verses.empty()
          ? place.opening
          : places_.passages.at(index.token_from(
                place.document, index.documents[place.document].verses[result.verses.begin].start));
  add(result);
}

void Ranking::add_passage(PassageId id, float score) {
  add({.score = score,
       .passage = id,
       .work = places_.passages.work_of(id),
       .order = static_cast<std::uint32_t>(places_.works.size() + id)});
}

void Ranking::add(const Result& result) {
  if (last_ < result) return;
  context_.budget.append(kept_, result);
  if (kept_.size() >= std::max<std::uint64_t>(wanted_ + 1, settled_ + settled_ / 2 + 4))
    raise_threshold();
}

std::vector<Result> Ranking::best() {
  context_.budget.spend(kSortSteps * kept_.size());
  std::ranges::sort(kept_, [](const Result& a, const Result& b) {
    return a.work != b.work         ? a.work < b.work
           : a.passage != b.passage ? a.passage < b.passage
                                    : a < b;
  });
  const auto is_same = [](const Result& a, const Result& b) {
    return a.work == b.work && a.passage == b.passage;
  };
  kept_.erase(std::unique(kept_.begin(), kept_.end(), is_same), kept_.end());
  std::vector<Result> best = kept_;
  for (auto first = best.begin(), end = first; first != best.end(); first = end) {
    end = std::find_if(first, best.end(),
                       [&](const Result& each) { return each.work != first->work; });
    if (end - first <= crowding_.free_results) continue;
    std::nth_element(first, first + crowding_.free_results, end);
    for (Result& later : std::span(first + crowding_.free_results, end))
      later.score *= crowding_.share;
  }
  std::erase_if(best, [](const Result& each) { return each.score == 0; });
  return best;
}

void Ranking::raise_threshold() {
  if (kept_.size() == settled_) return;
  std::vector<Result> results = best();
  has_more_ = has_more_ || results.size() > wanted_;
  // Nothing is turned away until it is known that more results follow.
  if (has_more_) {
    const auto last = results.begin() + static_cast<std::ptrdiff_t>(wanted_ - 1);
    std::nth_element(results.begin(), last, results.end());
    last_ = *last;
    std::erase_if(kept_, [&](const Result& each) { return last_ < each; });
  }
  settled_ = kept_.size();
}

Paged<Result> Ranking::take() && {
  std::vector<Result> results = best();
  const std::uint64_t total = has_more_ ? wanted_ + 1 : results.size();
  std::sort(results.begin(), results.end());
  results.resize(std::min<std::uint64_t>(results.size(), wanted_));
  return {total, std::move(results)};
}

}  // namespace verbete
