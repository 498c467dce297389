#include "index/query/find/scoring.h"

#include <algorithm>
#include <array>
#include <numeric>

#include "index/query/core/phrase.h"
#include "index/query/find/weights.h"

namespace verbete {
namespace {

/// At most so many named places raise their paragraphs' scores.
constexpr std::size_t kMostFavoured = 64;

/// A radix sort in two passes, which is several times as fast here as comparing. It is stable.
void sort_by_paragraph(std::vector<Sighting>& sightings, ParagraphId paragraphs) {
  const unsigned width = (std::bit_width(paragraphs) + 1) / 2;
  std::vector<Sighting> sorted(sightings.size());
  for (const unsigned shift : {0U, width}) {
    const auto digit = [&](Sighting it) { return it.paragraph >> shift & ((1U << width) - 1); };
    std::vector<std::uint32_t> starts(1U << width);
    for (const Sighting each : sightings) ++starts[digit(each)];
    std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), 0U);
    for (const Sighting each : sightings) sorted[starts[digit(each)]++] = each;
    sightings.swap(sorted);
  }
}

}  // namespace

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
  matches_.resize(starts_.size());
  const double query = clues.weight_of(clues.all_words());
  for (const Naming& naming : favoured) {
    const IdRange paragraphs = places.all[naming.place].paragraphs;
    for (auto start = std::ranges::lower_bound(starts_, paragraphs.begin); *start < paragraphs.end;
         ++start) {
      auto& [words, sureness] = matches_[start - starts_.begin()];
      if (query > 0)
        sureness = std::min(1.0, sureness + naming.coverage * clues.weight_of(naming.own & ~words) /
                                                (weights::kSurelyATitle * query));
      words |= naming.own;
    }
  }
}

std::pair<TitleMatch, ParagraphId> TitleWords::at(ParagraphId paragraph) const {
  const auto next = std::ranges::upper_bound(starts_, paragraph);
  return {matches_[next - 1 - starts_.begin()], *next};
}

Scorer::Scorer(const SearchContext& context, const FindTables& tables, const Clues& clues,
               const TitleWords& titles, Effort effort)
    : context_(context.in(Within::kParagraph)),
      tables_(tables),
      clues_(clues),
      titles_(titles),
      effort_(effort),
      bm25_(weights::kParagraphs, tables.paragraphs.size(), context.index.tokens.size()),
      work_scores_(context.index.documents.size()) {}

/// Every occurrence of a counted clue in a candidate, by paragraph and then by clue.
std::vector<Sighting> Scorer::sight_clues() const {
  const Index& index = context_.index;
  std::vector<Sighting> sightings;
  BitArray is_candidate(tables_.paragraphs.size());
  for (std::uint32_t clue = 0; clue < effort_.counted; ++clue) {
    const bool leads = clue < effort_.leading;
    if (clue == effort_.leading) {
      for (const Sighting each : sightings) is_candidate.add(each.paragraph);
    }
    const auto add = [&](std::span<TokenId> ids) {
      std::size_t size = 0;
      for (const TokenId token : ids) {
        ids[size] = index.paragraph_of(token);
        size += leads || is_candidate.has(ids[size]);
      }
      context_.budget.hold(size * (sizeof(Sighting) + sizeof(ScoredParagraph)));
      sightings.resize(sightings.size() + size);
      std::ranges::transform(ids.first(size), sightings.end() - std::ssize(ids.first(size)),
                             [&](ParagraphId id) {
                               return Sighting{id, clue};
                             });
    };
    for (const Phrase phrase : clues_.clues[clue].phrases)
      for_each_phrase_batch(context_, phrase, context_.scope.extent(), add);
  }
  context_.budget.spend(kSeekSteps * sightings.size());
  sort_by_paragraph(sightings, tables_.paragraphs.size());
  return sightings;
}

/// Each work's BM25, as if it were one long text.
void Scorer::score_works(std::span<const Sighting> sightings) {
  const Index& index = context_.index;
  std::vector<DocumentId> works;
  std::vector<std::uint32_t> counts;  // A row for each of the works, and a column for each clue.
  std::vector<std::uint32_t> holding(effort_.counted);
  for (auto next = sightings.begin(); next != sightings.end();) {
    works.push_back(tables_.places.work_of(next->paragraph, works.empty() ? 0 : works.back()));
    counts.resize(counts.size() + effort_.counted);
    const std::span row = std::span(counts).last(effort_.counted);
    for (const ParagraphId end = tables_.places.paragraphs_of(works.back()).end;
         next != sightings.end() && next->paragraph < end; ++next)
      ++row[next->clue];
    for (std::size_t clue = 0; clue < row.size(); ++clue) holding[clue] += row[clue] > 0;
  }
  const Bm25 bm25(weights::kWorks, index.documents.size(), index.tokens.size());
  for (std::size_t clue = 0; clue < effort_.counted; ++clue) {
    const double weight = clues_.clues[clue].share * bm25.weight(holding[clue]);
    for (std::size_t i = 0; i < works.size(); ++i)
      work_scores_[works[i]] +=
          bm25.score(weight, counts[i * effort_.counted + clue], index.tokens_of(works[i]).size());
  }
}

double Scorer::word_score(double weight, std::uint32_t count, ParagraphId id) const {
  return weights::kPresence * weight +
         bm25_.score(weight, count, tables_.paragraphs.tokens_of(id).size());
}

/// Each paragraph's score for its own words.
std::vector<ScoredParagraph> Scorer::score_words(std::span<const Sighting> sightings) const {
  std::vector<ScoredParagraph> scored(sightings.size());
  std::size_t size = 0;
  std::vector<double> clue_weights(effort_.counted);
  ParagraphId stretch_end = 0;
  // Whether a sighting is in the last one's paragraph is hard to guess, so this has no branch on
  // it: each sighting replaces what the same clue's earlier ones gave.
  Sighting last{UINT32_MAX, 0};
  std::uint32_t count = 0;
  double sum = 0;
  double given = 0;
  for (const Sighting each : sightings) {
    if (each.paragraph >= stretch_end) {
      TitleMatch in_titles;
      std::tie(in_titles, stretch_end) = titles_.at(each.paragraph);
      for (std::size_t i = 0; i < clue_weights.size(); ++i)
        clue_weights[i] = clues_.clues[i].weight() * in_titles.left_of(clues_.clues[i].words);
    }
    const bool is_same_paragraph = each.paragraph == last.paragraph;
    const bool is_repeat = is_same_paragraph & (each.clue == last.clue);
    count = is_repeat * count + 1;
    sum = is_same_paragraph * (sum + !is_repeat * given);
    given = word_score(clue_weights[each.clue], count, each.paragraph);
    size += !is_same_paragraph;
    scored[size - 1] = {each.paragraph, sum + given};
    last = each;
  }
  scored.resize(size);
  return scored;
}

/// Adds the shares of the neighbours, the work and the titles, and drops what is no passage.
void Scorer::add_surroundings(std::vector<ScoredParagraph>& scored) const {
  const Places& places = tables_.places;
  DocumentId work = 0;
  IdRange in_work;
  ParagraphId stretch_end = 0;
  double around = 0;
  std::size_t size = 0;
  // These two stand before the first and after the last, and score nothing.
  ScoredParagraph before{0, 0};
  scored.push_back({0, 0});
  for (std::size_t i = 0; i + 1 < scored.size(); ++i) {
    const ScoredParagraph here = scored[i];
    const ScoredParagraph after = scored[i + 1];
    if (here.id >= stretch_end) {
      work = places.work_of(here.id, work);
      in_work = places.paragraphs_of(work);
      const auto [in_titles, end] = titles_.at(here.id);
      stretch_end = std::min(end, in_work.end);
      around = surroundings(work, in_titles);
    }
    const double neighbours =
        ((before.id + 1 == here.id) & (here.id != in_work.begin)) * before.score +
        ((here.id + 1 == after.id) & (after.id != in_work.end)) * after.score;
    scored[size] = {here.id, here.score + weights::kNeighbour * neighbours + around};
    size += !places.apparatus.has(here.id);
    before = here;
  }
  scored.resize(size);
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
  if (!clues_.clues.empty() && effort_.counted == 0)
    return first_with(clues_.clues[0], std::max<std::uint64_t>(wanted, weights::kShortlist));
  const std::vector<Sighting> sightings = sight_clues();
  score_works(sightings);
  std::vector<ScoredParagraph> scored = score_words(sightings);
  add_surroundings(scored);
  return scored;
}

double Scorer::surroundings(DocumentId document, TitleMatch in_titles) const {
  return weights::kWork * work_scores_[document] +
         weights::kTitle * in_titles.sureness * clues_.weight_of(in_titles.words);
}

/// Each pair of the query's words counts once, however often it stands side by side.
double Scorer::pairs(std::span<const Occurrence> occurrences, TitleMatch in_titles) const {
  WordMask seconds = 0;
  for (std::size_t i = 1; i < occurrences.size(); ++i)
    seconds |= occurrences[i - 1].pairs_with(occurrences[i]);
  double sum = 0;
  for (; seconds != 0; seconds &= seconds - 1) {
    const Word* second = &clues_.words[std::countr_zero(seconds)];
    sum += (weights::kPairBase + std::min(second[-1].weight, second->weight)) *
           in_titles.left_of(WordMask{3} << (std::countr_zero(seconds) - 1));
  }
  return weights::kPair * sum;
}

/// Each telling word counts once, by how near it comes to another.
double Scorer::nearness(std::span<const Occurrence> occurrences, TitleMatch in_titles) const {
  std::array<double, kMostWords> best{};
  const Occurrence* last = nullptr;
  for (const Occurrence& each : occurrences) {
    const std::size_t word = std::countr_zero(each.words);
    if (!clues_.words[word].tells) continue;
    if (last != nullptr && (last->words & each.words) == 0 &&
        last->tokens.end <= each.tokens.begin) {
      const std::size_t other = std::countr_zero(last->words);
      const double near = std::min(clues_.words[word].weight * in_titles.left_of(each.words),
                                   clues_.words[other].weight * in_titles.left_of(last->words)) /
                          (1 + (each.tokens.begin - last->tokens.end) * weights::kNearnessFall);
      best[word] = std::max(best[word], near);
      best[other] = std::max(best[other], near);
    }
    last = &each;
  }
  return weights::kNearness *
         std::accumulate(best.begin(), best.begin() + clues_.words.size(), 0.0);
}

double Scorer::read(ParagraphId id, Reader& reader) const {
  const std::span<const Occurrence> occurrences = reader.read(tables_.paragraphs.tokens_of(id));
  const TitleMatch in_titles = titles_.at(id).first;
  return pairs(occurrences, in_titles) + nearness(occurrences, in_titles);
}

}  // namespace verbete
