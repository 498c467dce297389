#include "index/query/passages/passages.h"

#include <algorithm>
#include <cassert>

#include "index/query/passages/bm25.h"

namespace verbete {
namespace {

constexpr Bm25::Constants kUsualConstants{.saturation = 1.2, .length_weight = 0.75};
/// Closeness is judged on this many matches, so that one endless paragraph takes bounded memory.
constexpr std::size_t kMostMatchesRead = 100'000;
/// A paragraph seldom has more matches of one part.
constexpr std::size_t kFewMatches = 4;

}  // namespace

Passages::Passages(const SearchContext& context, QueryPtr query)
    : context_(context.confined(Within::kParagraph)),
      paragraphs_(context.paragraphs()),
      query_(std::move(query)),
      parts_(query_->parts()) {
  for (const QueryPart& part : parts_) cursors_.push_back(part.query->matches(context_));
}

Paged<Ranked<ScoredParagraph>> Passages::rank(Page page, bool by_document) {
  const ParagraphCounts found = query_->count_by_paragraph(context_);

  const Bm25 bm25(kUsualConstants, paragraphs_.size(), context_.index.tokens.size());
  std::vector<ScoredParagraph> candidates;
  candidates.reserve(found.parts[0].counts.size());
  context_.budget.hold(candidates.capacity() * sizeof candidates[0]);
  found.paragraphs.for_each({0, UINT32_MAX}, [&](ParagraphId id) {
    candidates.push_back({id, 0});
  });
  for (const auto& [holding, counts] : found.parts) {
    const double weight = bm25.weight(holding);
    context_.budget.spend(candidates.size());
    for (std::size_t i = 0; i < candidates.size(); ++i)
      candidates[i].score +=
          bm25.score(weight, counts[i], paragraphs_.tokens_of(candidates[i].id).size());
  }
  return rank_page<ScoredParagraph>(
      std::span(candidates), page, by_document, context_.budget,
      [&](ScoredParagraph each) {
        return context_.index.document_of(paragraphs_.first_tokens[each.id]);
      },
      std::bind_front(&Passages::best_of, this));
}

/// Closeness needs the paragraph read, and at most doubles its relevance. So the most relevant are
/// read first, and of the rest only those that could still be among the `wanted` best.
std::vector<ScoredParagraph> Passages::best_of(std::span<ScoredParagraph> candidates,
                                               std::uint64_t wanted) {
  std::vector<ScoredParagraph> best;  // This is a heap, with the worst on top.
  if (wanted == 0) return best;
  const bool has_closeness = parts_.size() > 1;
  const std::size_t likeliest = has_closeness ? std::min(candidates.size(), 4 * wanted) : 0;
  std::partial_sort(candidates.begin(), candidates.begin() + likeliest, candidates.end(),
                    [](ScoredParagraph a, ScoredParagraph b) { return a.score > b.score; });
  for (const auto [id, relevance] : candidates) {
    if (best.size() == wanted && best[0] < ScoredParagraph{id, relevance * (1 + has_closeness)})
      continue;
    context_.budget.spend(kLookupSteps);
    context_.budget.append(best, {id, relevance * (1 + (has_closeness ? read(id).closeness : 0))});
    std::push_heap(best.begin(), best.end());
    if (best.size() <= wanted) continue;
    std::pop_heap(best.begin(), best.end());
    best.pop_back();
  }
  std::sort_heap(best.begin(), best.end());
  return best;
}

Passages::Cover Passages::read(ParagraphId id) {
  const IdRange words = paragraphs_.tokens_of(id);
  matches_.clear();
  std::size_t present = 0;
  double filled = 0;
  for (std::size_t part = 0; part < parts_.size(); ++part) {
    const std::size_t before = matches_.size();
    // Punctuation at a paragraph's edge stands beside a word of the next one.
    cursors_[part]->restart({words.begin - (words.begin > 0), words.end + 1});
    cursors_[part]->for_each<kFewMatches>([&](const Match& match) {
      const bool is_inside = match.words.empty() ? paragraph_of(context_, match) == id
                                                 : words.contains(match.words.begin);
      if (is_inside && matches_.size() - before <= kMostMatchesRead / parts_.size())
        matches_.push_back({match, part});
    });
    if (matches_.size() == before) continue;
    ++present;
    filled += parts_[part].min_words;
  }
  assert(present > 0);
  if (present == 1) return {matches_[0].match.words.clipped_to(words), 0};
  std::sort(matches_.begin(), matches_.end(), [](const PartMatch& a, const PartMatch& b) {
    return std::tie(a.match.words.begin, a.part) < std::tie(b.match.words.begin, b.part);
  });

  inside_.assign(parts_.size(), 0);
  IdRange best{0, UINT32_MAX};
  auto first = matches_.begin();
  for (const auto& [last, part] : matches_) {
    present -= inside_[part]++ == 0;
    while (inside_[first->part] > 1) --inside_[first++->part];
    const IdRange cover{first->match.words.begin, std::max(first->match.words.end, last.words.end)};
    if (present == 0 && cover.size() < best.size()) best = cover;
  }
  return {best, std::min(1.0, filled / best.size())};
}

Excerpt Passages::show(ParagraphId id) {
  const IdRange focus = read(id).words;
  std::vector<Match> marked;
  marked.reserve(matches_.size());
  for (const PartMatch& each : matches_) marked.push_back(each.match);
  constexpr std::uint32_t kPassageWords = 60;
  return cut_excerpt(context_.index, paragraphs_.tokens_of(id), focus, marked, kPassageWords);
}

}  // namespace verbete
