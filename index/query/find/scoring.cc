#include "index/query/find/scoring.h"

#include <algorithm>
#include <array>
#include <numeric>

#include "index/query/core/phrase.h"
#include "index/query/find/weights.h"

namespace verbete {
namespace {

/// So many named places favour their paragraphs.
constexpr std::size_t kMostFavoured = 64;

/// A radix sort, which is several times as fast here as comparing. All `ids` are below `bound`.
void sort_ids(std::vector<ParagraphId>& ids, ParagraphId bound) {
  if (std::ranges::is_sorted(ids)) return;
  std::vector<ParagraphId> sorted(ids.size());
  for (unsigned shift = 0; shift < std::bit_width(bound); shift += 8, ids.swap(sorted)) {
    std::array<std::uint32_t, 256> starts{};
    for (const ParagraphId id : ids) ++starts[id >> shift & 0xFF];
    std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), 0U);
    for (const ParagraphId id : ids) sorted[starts[id >> shift & 0xFF]++] = id;
  }
}

/// Follows ascending paragraphs, and knows the document and the title words of the last.
struct Whereabouts {
  /// Returns whether `id` is in another document or under other titles than the last.
  bool move_to(const Index& index, const ParagraphTable& paragraphs, const TitleWords& titles,
               ParagraphId id) {
    if (id < end) return false;
    document = index.document_of(paragraphs.first_tokens[id]);
    std::tie(spent, end) = titles.at(id);
    end = std::min(end, index.paragraph_starts.rank(index.tokens_of(document).end));
    return true;
  }

  DocumentId document = 0;
  Spent spent;
  ParagraphId end = 0;
};

}  // namespace

std::vector<ScoredParagraph> added(std::span<const ScoredParagraph> a,
                                   std::span<const ScoredParagraph> b) {
  std::vector<ScoredParagraph> sum;
  sum.reserve(a.size() + b.size());
  auto next_a = a.begin();
  auto next_b = b.begin();
  while (next_a != a.end() && next_b != b.end()) {
    const bool takes_a = next_a->id <= next_b->id;
    const bool takes_b = next_b->id <= next_a->id;
    sum.push_back(
        {std::min(next_a->id, next_b->id), takes_a * next_a->score + takes_b * next_b->score});
    next_a += takes_a;
    next_b += takes_b;
  }
  sum.insert(sum.end(), next_a, a.end());
  sum.insert(sum.end(), next_b, b.end());
  return sum;
}

TitleWords::TitleWords(const Places& places, const Clues& clues, std::span<const Naming> namings) {
  std::vector<Naming> favoured;
  for (const Naming& naming : namings) {
    if (naming.coverage < weights::kNaming || favoured.size() == kMostFavoured) continue;
    favoured.push_back(naming);
    starts_.insert(starts_.end(), {places.all[naming.place].paragraphs.begin,
                                   places.all[naming.place].paragraphs.end});
  }
  std::ranges::sort(starts_);
  starts_.erase(std::unique(starts_.begin(), starts_.end()), starts_.end());
  spent_.resize(starts_.size());
  const double query = clues.weight_of(clues.all_words());
  for (const Naming& naming : favoured) {
    const IdRange paragraphs = places.all[naming.place].paragraphs;
    for (auto start = std::ranges::lower_bound(starts_, paragraphs.begin); *start < paragraphs.end;
         ++start) {
      auto& [words, sureness] = spent_[start - starts_.begin()];
      if (query > 0)
        sureness = std::min(1.0, sureness + weights::kSure * naming.coverage *
                                                clues.weight_of(naming.own & ~words) / query);
      words |= naming.own;
    }
  }
}

std::pair<Spent, ParagraphId> TitleWords::at(ParagraphId paragraph) const {
  const auto next = std::ranges::upper_bound(starts_, paragraph);
  return {spent_[next - 1 - starts_.begin()], *next};
}

Scorer::Scorer(const SearchContext& context, const FindTables& tables, const Clues& clues,
               const TitleWords& titles)
    : context_(context.in(Within::kParagraph)),
      tables_(tables),
      clues_(clues),
      titles_(titles),
      work_scores_(context.index.documents.size()) {}

/// The paragraph of each occurrence, ascending.
std::vector<ParagraphId> Scorer::paragraphs_with(const Clue& clue) const {
  std::vector<ParagraphId> ids;
  for (const Phrase phrase : clue.phrases) {
    ids.reserve(ids.size() + max_matches(phrase));
    for_each_phrase_batch(context_, phrase, context_.scope.extent(),
                          [&](std::span<TokenId> firsts) {
                            for (TokenId& first : firsts)
                              first = context_.index.paragraph_of(first);
                            ids.insert(ids.end(), firsts.begin(), firsts.end());
                          });
  }
  context_.budget.hold(ids.size() * sizeof(ScoredParagraph));
  sort_ids(ids, tables_.paragraphs.size());
  return ids;
}

/// One clue's BM25 in each paragraph that has it. Its BM25 in each work is added to the work's
/// score.
std::vector<ScoredParagraph> Scorer::score_clue(const Clue& clue) {
  const Index& index = context_.index;
  const ParagraphTable& paragraphs = tables_.paragraphs;
  const Bm25 bm25(weights::kParagraphs, paragraphs.size(), index.tokens.size());
  const std::vector<ParagraphId> ids = paragraphs_with(clue);
  std::vector<ScoredParagraph> scored;
  scored.reserve(ids.size());
  std::vector<std::pair<DocumentId, std::uint32_t>> in_works;
  Whereabouts here;
  double weight = 0;
  for (std::size_t at = 0, count = 0; at < ids.size(); at += count) {
    const ParagraphId id = ids[at];
    for (count = 1; at + count < ids.size() && ids[at + count] == id;) ++count;
    if (here.move_to(index, paragraphs, titles_, id)) {
      weight = clue.weight * here.spent.left_of(clue.words);
      if (in_works.empty() || in_works.back().first != here.document)
        in_works.emplace_back(here.document, 0);
    }
    in_works.back().second += count;
    scored.push_back({id, weights::kPresence * weight +
                              bm25.score(weight, count, paragraphs.tokens_of(id).size())});
  }
  const Bm25 by_work(weights::kWorks, index.documents.size(), index.tokens.size());
  const double work_weight = clue.share * by_work.weight(in_works.size());
  for (const auto& [document, count] : in_works)
    work_scores_[document] += by_work.score(work_weight, count, index.tokens_of(document).size());
  return scored;
}

std::vector<ScoredParagraph> Scorer::first_with(const Clue& clue, std::uint64_t wanted) const {
  std::vector<ScoredParagraph> found;
  const MatchesPtr matches = find_phrase(context_, clue.phrases[0]);
  for (Match match; found.size() < wanted && matches->read({&match, 1}) > 0;) {
    const ParagraphId id = context_.index.paragraph_of(match.words.begin);
    if ((found.empty() || found.back().id != id) && !tables_.places.apparatus.has(id))
      context_.budget.append(found, {id, 0});
  }
  return found;
}

std::vector<ScoredParagraph> Scorer::gather(std::uint64_t wanted) {
  if (!clues_.clues.empty() && std::ranges::none_of(clues_.clues, &Clue::is_gathered))
    return first_with(clues_.clues[0], std::max<std::uint64_t>(wanted, weights::kShortlist));
  std::vector<ScoredParagraph> own;
  for (const Clue& clue : clues_.clues) {
    if (clue.is_gathered) own = own.empty() ? score_clue(clue) : added(own, score_clue(clue));
  }
  context_.budget.spend(kSeekSteps * own.size());

  std::vector<ScoredParagraph> candidates;
  candidates.reserve(own.size());
  Whereabouts here;
  IdRange work;
  double around = 0;
  for (std::size_t i = 0; i < own.size(); ++i) {
    const ParagraphId id = own[i].id;
    if (here.move_to(context_.index, tables_.paragraphs, titles_, id)) {
      const IdRange tokens = context_.index.tokens_of(here.document);
      work = {context_.index.paragraph_starts.rank(tokens.begin),
              context_.index.paragraph_starts.rank(tokens.end)};
      around = surroundings(here.document, here.spent);
    }
    const auto score_if = [&](std::size_t other, ParagraphId neighbour) {
      return other < own.size() && own[other].id == neighbour && work.contains(neighbour)
                 ? own[other].score
                 : 0;
    };
    const double neighbours = score_if(i - 1, id - 1) + score_if(i + 1, id + 1);
    if (!tables_.places.apparatus.has(id))
      candidates.push_back({id, own[i].score + weights::kNeighbour * neighbours + around});
  }
  return candidates;
}

double Scorer::surroundings(DocumentId document, Spent spent) const {
  return weights::kWork * work_scores_[document] +
         weights::kTitle * spent.sureness * clues_.weight_of(spent.words);
}

/// Each pair of the query's words counts once, however often it stands side by side.
double Scorer::pairs(std::span<const Occurrence> occurrences, Spent spent) const {
  WordMask seconds = 0;
  for (std::size_t i = 1; i < occurrences.size(); ++i)
    seconds |= occurrences[i - 1].pairs_with(occurrences[i]);
  double sum = 0;
  for (; seconds != 0; seconds &= seconds - 1) {
    const Word* second = &clues_.words[std::countr_zero(seconds)];
    sum += (weights::kPairBase + std::min(second[-1].weight, second->weight)) *
           spent.left_of(WordMask{3} << (std::countr_zero(seconds) - 1));
  }
  return weights::kPair * sum;
}

/// Each telling word counts once, by how near it comes to another.
double Scorer::nearness(std::span<const Occurrence> occurrences, Spent spent) const {
  std::array<double, kMostWords> best{};
  const Occurrence* last = nullptr;
  for (const Occurrence& each : occurrences) {
    const std::size_t word = std::countr_zero(each.words);
    if (!clues_.words[word].tells) continue;
    if (last != nullptr && (last->words & each.words) == 0 &&
        last->tokens.end <= each.tokens.begin) {
      const std::size_t other = std::countr_zero(last->words);
      const double near = std::min(clues_.words[word].weight * spent.left_of(each.words),
                                   clues_.words[other].weight * spent.left_of(last->words)) /
                          (1 + (each.tokens.begin - last->tokens.end) * weights::kFall);
      best[word] = std::max(best[word], near);
      best[other] = std::max(best[other], near);
    }
    last = &each;
  }
  return weights::kNearness *
         std::accumulate(best.begin(), best.begin() + clues_.words.size(), 0.0);
}

void Scorer::read_best(std::span<ScoredParagraph> candidates, Reader& reader) const {
  if (clues_.words.size() < 2) return;
  PageCollector<ScoredParagraph> collector({0, weights::kShortlist}, context_.budget);
  for (const ScoredParagraph candidate : candidates) collector.add(candidate);
  for (const ScoredParagraph best : std::move(collector).take().page) {
    const std::span<const Occurrence> occurrences =
        reader.read(tables_.paragraphs.tokens_of(best.id));
    const Spent spent = titles_.at(best.id).first;
    std::ranges::lower_bound(candidates, best.id, {}, &ScoredParagraph::id)->score +=
        pairs(occurrences, spent) + nearness(occurrences, spent);
  }
}

}  // namespace verbete
