#include "index/query/find/passages.h"

#include <algorithm>
#include <cassert>

#include "index/query/find/bm25.h"
#include "index/query/language/conditions.h"

namespace verbete {
namespace {

constexpr Bm25::Constants kUsualConstants{.saturation = 1.2, .length_weight = 0.75};
/// Closeness is judged on this many matches, so that one endless paragraph takes bounded memory.
constexpr std::size_t kMostMatchesRead = 100'000;
/// Confining a search to one more paragraph costs about as much as reading this many matches.
constexpr std::size_t kMatchesPerParagraph = 16;

}  // namespace

Passages::Passages(const SearchContext& context, QueryPtr query)
    : context_(context.confined(Within::kParagraph)),
      query_(std::move(query)),
      parts_(query_->parts()) {
  for (const QueryPart& part : parts_) cursors_.push_back(part.query->matches(context_));
}

Paged<Ranked<ScoredParagraph>> Passages::rank(Page page, bool by_document) {
  const UnitSet holders = query_->paragraphs(context_);
  std::vector<ScoredParagraph> candidates;
  context_.budget.hold(holders.size() * sizeof candidates[0]);
  candidates.reserve(holders.size());
  holders.for_each({0, UINT32_MAX}, [&](ParagraphId id) { candidates.push_back({id, 0}); });
  if (page.limit > 0 && !candidates.empty()) {
    for (const QueryPart& part : parts_) add_relevance(part, holders, candidates);
  }
  const Index& index = context_.index;
  return rank_page<ScoredParagraph>(
      std::span(candidates), page, by_document, context_.budget,
      [&](ScoredParagraph each) {
        return index.document_of(index.paragraph_tokens(each.id).begin);
      },
      [&](std::span<ScoredParagraph> some, std::uint64_t wanted) { return best_of(some, wanted); });
}

void Passages::add_relevance(const QueryPart& part, const UnitSet& holders,
                             std::span<ScoredParagraph> candidates) const {
  const ParagraphTable& paragraphs = context_.paragraphs();
  const SearchContext context = context_.in(Within::kParagraph);
  // The table knows how many paragraphs hold a word, so a common one is read in the candidates
  // only.
  const bool is_counted = part.term && context.scope.is_whole();
  std::optional<Scope> narrowed;
  if (is_counted && candidates.size() * kMatchesPerParagraph < paragraphs.holding[*part.term])
    narrowed = scope_of_units(context, holders, context.scope.extent());

  std::vector<ParagraphId> ids;
  part.query->matches(narrowed ? context.in(*narrowed) : context)
      ->for_each([&](const Match& match) {
        if (const auto id = paragraph_of(context, match)) context.budget.append(ids, *id);
      });
  const Bm25 bm25(kUsualConstants, paragraphs.size(), context.index.tokens.size());
  const double weight =
      bm25.weight(is_counted ? paragraphs.holding[*part.term] : set_of_units(context, ids).size());
  const std::vector<std::uint32_t> counts = holders.count_each(ids);
  for (std::size_t i = 0; i < candidates.size(); ++i)
    candidates[i].score +=
        bm25.score(weight, counts[i], paragraphs.tokens_of(candidates[i].id).size());
}

/// Closeness needs the paragraph read, and at most doubles its relevance. So the most relevant are
/// read first, and of the rest only those that could still be among the `wanted` best.
std::vector<ScoredParagraph> Passages::best_of(std::span<ScoredParagraph> candidates,
                                               std::uint64_t wanted) {
  std::vector<ScoredParagraph> best;  // This is a heap, with the worst on top.
  if (wanted == 0) return best;
  const bool has_closeness = parts_.size() > 1;
  const std::size_t likeliest = has_closeness ? std::min(candidates.size(), 4 * wanted) : 0;
  std::partial_sort(candidates.begin(), candidates.begin() + likeliest, candidates.end());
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
  const IdRange words = context_.index.paragraph_tokens(id);
  matches_.clear();
  std::size_t present = 0;
  double filled = 0;
  for (std::size_t part = 0; part < parts_.size(); ++part) {
    const std::size_t before = matches_.size();
    // Punctuation at a paragraph's edge stands beside a word of the next one.
    cursors_[part]->restart({words.begin - (words.begin > 0), words.end + 1});
    cursors_[part]->for_each([&](const Match& match) {
      if (paragraph_of(context_, match) == id &&
          matches_.size() - before <= kMostMatchesRead / parts_.size())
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
  return cut_excerpt(context_.index, context_.index.paragraph_tokens(id), focus, marked);
}

}  // namespace verbete
