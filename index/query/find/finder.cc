#include "index/query/find/finder.h"

#include <algorithm>

#include "index/query/find/max_score.h"
#include "index/query/find/references.h"

namespace verbete {
namespace {

constexpr std::uint32_t kResultsOfAWork = 3;
constexpr std::size_t kMostShelves = 5;

std::vector<Naming> find_namings(const Finder& finder) {
  std::vector<Naming> namings = finder.names.find_all();
  follow_references(finder.asked, finder.tables, finder.words, namings);
  return namings;
}

Paged<Result> best_in(const Finder& finder, const Scope& scope, std::uint64_t wanted,
                      Ranking::Crowding crowding) {
  const SearchContext context = finder.context.in(scope);
  const Places& places = finder.tables.places;
  Ranking ranking(context, places, wanted, crowding);
  for (const Result& place : finder.scorer.places()) {
    if (place.score >= ranking.threshold() &&
        scope.holds_document(places.all[place.place].document) && finder.admits(place))
      ranking.add_place(place);
  }
  rank_passages(context, places.passages, finder.words, finder.scorer, finder.reader, ranking);
  return std::move(ranking).take();
}

}  // namespace

Finder::Finder(const SearchContext& where, const FindTables& find_tables, std::string_view text)
    : asked(where),
      tables(find_tables),
      query(read_typed_query(asked, text)),
      context(query.scope ? asked.in(*query.scope) : asked),
      words(look_up(context, tables, query)),
      names(context, tables, words),
      namings(find_namings(*this)),
      scorer(context, tables, words, namings),
      reader(context, words) {}

bool Finder::admits(const Result& result) const {
  const Places& places = tables.places;
  const Place& place = places.all[result.place];
  const Document& document = asked.index.documents[place.document];
  const ByteOffset start = !result.verses.empty() ? document.verses[result.verses.begin].start
                           : place.is_work()      ? 0
                                                  : document.sections[place.section].start;
  if (!asked.scope.holds_position(asked.index.document_origins[place.document] + start))
    return false;
  if (!query.scope) return true;

  WordMask in_order = 0;
  for (const Naming& naming : namings) {
    if (naming.place == result.place || naming.place >= places.first_shelf())
      in_order |= naming.pairs;
  }
  for (std::size_t i = 0; i < words.size(); ++i) {
    if ((query.words[i].is_required && (result.words & bit_of(i)) == 0) ||
        (query.words[i].is_bound && (in_order & bit_of(i)) == 0))
      return false;
  }
  return std::ranges::none_of(query.excluded, [&](const std::string& word) {
    return std::ranges::any_of(places.title_of(place),
                               [&](NameWord its) { return places.keys[its.key] == fold(word); });
  });
}

Paged<Ranked<Result>> Finder::rank(Page page, bool by_work) const {
  const Paged<Result> best = best_in(
      *this, context.scope, std::max<std::uint64_t>(page.offset + page.limit, 1),
      by_work ? Ranking::Crowding{1, 0} : Ranking::Crowding{kResultsOfAWork, weights::kCrowding});
  Paged<Ranked<Result>> found{best.total};
  for (const Result& result : page_of(best.page, page).page) {
    found.page.push_back({{result}, 1});
    if (const PassageTable& passages = tables.places.passages; result.passage < passages.size())
      asked.index.prefetch_text(result.work, passages.tokens_of(result.passage));
    if (!by_work) continue;
    const IdRange work{result.work, result.work + 1};
    const Scope scope = asked.scope.narrowed(asked.index, {&work, 1});
    found.page.back().best =
        best_in(*this,
                query.scope
                    ? scope.narrowed_to_tokens(intersection(scope.tokens(), query.scope->tokens()))
                    : scope,
                kResultsOfAWork, {kResultsOfAWork, 0})
            .page;
  }
  return found;
}

std::vector<Finder::NamedShelf> Finder::shelves() const {
  const Places& places = tables.places;
  std::vector<std::pair<const Naming*, NamedShelf>> named;
  for (const Naming& naming : namings) {
    if (naming.place < places.first_shelf() || scorer.sureness_of(naming) < weights::kOffered ||
        ((naming.words & words.telling) == 0 && naming.cover < weights::kPlainlyNamed))
      continue;
    const WorkShelf& shelf = places.shelf(naming.place);
    if (const std::uint64_t works =
            total_size(intersection(asked.scope.documents(), shelf.value->documents));
        works > 0)
      named.push_back({&naming, {shelf, works}});
  }
  std::ranges::stable_sort(named, std::greater(), [&](const auto& each) {
    return std::pair(
        scorer.sureness_of(*each.first) * static_cast<float>(std::popcount(each.first->words)),
        each.second.works);
  });
  // Beside John Keats, `john keats` does not name John Donne, and the tag Sonnet only repeats the
  // form.
  std::vector<NamedShelf> found;
  for (auto each = named.begin(); each != named.end() && found.size() < kMostShelves; ++each) {
    const bool is_outdone = std::any_of(named.begin(), each, [&](const auto& better) {
      return (each->first->words & ~better.first->words) == 0 &&
             (each->first->words != better.first->words ||
              better.first->cover >= weights::kPlainlyNamed);
    });
    if (!is_outdone) found.push_back(each->second);
  }
  return found;
}

}  // namespace verbete
