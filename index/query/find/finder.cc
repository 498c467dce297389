#include "index/query/find/finder.h"

#include <algorithm>
#include <array>

#include "corpus/base/ascii.h"
#include "index/query/core/phrase.h"
#include "index/query/find/result_view.h"
#include "index/query/find/weights.h"
#include "index/text/words.h"

namespace verbete {
namespace {

// No sum of weights reaches these, so each makes a tier of its own.
constexpr double kAskedFor = 1e9;
constexpr double kExactPhrase = 1e6;

/// The words of `text` with nothing between them that the query language would read.
std::string as_plain_phrase(std::string_view text) {
  std::string phrase;
  for (std::size_t at = 0, end = 0;; end = at) {
    const std::string_view word = next_word(text, at);
    if (word.empty()) return phrase;
    const std::string_view gap = text.substr(end, offset_in(text, word) - end);
    if (end > 0) phrase += gap.empty() || is_one_of(gap, "- ' ’") ? gap : " ";
    phrase += is_one_of(word, "AND OR NOT") ? ascii_lower(word) : word;
  }
}

}  // namespace

Finder::Finder(const SearchContext& context, const FindTables& tables, std::string_view text)
    : asked_(context),
      tables_(tables),
      demands_(read_demands(context, text)),
      context_(demands_.scope ? context.in(*demands_.scope) : context) {
  count_exact(text);
  std::vector<Word> words = read_words(context_, tables_, demands_);
  const auto is_in_doubt = [](const Word& word) { return word.corrections.size() > 1; };
  if (std::ranges::any_of(words, is_in_doubt)) weigh(words);
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (!words[i].corrections.empty())
      correct(context_, tables_, words[i],
              is_in_doubt(words[i]) ? choose_correction(i) : std::string(words[i].corrections[0]));
  }
  weigh(std::move(words));
}

void Finder::count_exact(std::string_view text) {
  exact_query_ = demands_.has_operators ? text : as_plain_phrase(text);
  try {
    using enum QueryOptions::Kind;
    if (!exact_query_.empty())
      exact_ = prepare(asked_, exact_query_, {demands_.has_operators ? kExtended : kWords})
                   ->matches(asked_)
                   ->count();
  } catch (const QueryError&) {
    // It parsed only once a stray quotation mark was left out, so it has no concordance.
  }
}

void Finder::weigh(std::vector<Word> words) {
  clues_ = weigh_words(context_, tables_, std::move(words));
  namings_ = namer_.emplace(context_.index, tables_.places, clues_).find_all(context_.budget);
  std::erase_if(namings_,
                [&](const Naming& naming) { return !admits(tables_.places.all[naming.place]); });
  reader_.emplace(context_, clues_);
}

/// With every correction allowed, the one that the best result has goes with the other words.
std::string Finder::choose_correction(std::size_t word) {
  const Index& index = context_.index;
  const Places& places = tables_.places;
  const std::vector<std::string>& keys = clues_.words[word].corrections;
  if (!namings_.empty() && namings_[0].is_asked_for) {
    for (PlaceId id = namings_[0].place; id != Place::kNone; id = places.all[id].parent) {
      for (const TitleWordId each : places.words_in(places.all[id].name)) {
        if (std::ranges::count(keys, places.keys[each]) > 0) return std::string(places.keys[each]);
      }
    }
  }
  if (clues_.words.size() == 1) return keys[0];
  const TitleWords titles(places, clues_, namings_);
  Scorer scorer(context_, tables_, clues_, titles, effort(true));
  const std::vector<ScoredParagraph> passages = score_passages(scorer, 1);
  if (passages.empty()) return keys[0];
  const auto found = reader_->read(
      tables_.paragraphs.tokens_of(std::min_element(passages.begin(), passages.end())->id));
  std::pair<int, std::string> best(-1, keys[0]);
  for (std::size_t i = 0; i < found.size(); ++i) {
    const std::string_view key = index.vocabulary.keys[index.term_at(found[i].tokens.begin)];
    const int pairs = (i > 0 && found[i - 1].pairs_with(found[i]) != 0) +
                      (i + 1 < found.size() && found[i].pairs_with(found[i + 1]) != 0);
    if (pairs > best.first && std::ranges::count(keys, key) > 0) best = {pairs, std::string(key)};
  }
  return best.second;
}

/// Quotes and operators are obeyed strictly, so every paragraph that they admit must be a result.
Effort Finder::effort(bool is_a_glance) const {
  const auto all = static_cast<std::uint32_t>(clues_.clues.size());
  if (demands_.scope) return {all, all};
  return plan_effort(context_, tables_, clues_, is_a_glance);
}

/// A place is in scope if it begins there, and it obeys quotes by its title.
bool Finder::admits(const Place& place) const {
  const Index& index = context_.index;
  if (asked_.scope.is_whole() && !demands_.scope) return true;
  const Document& document = index.documents[place.document];
  const Section* section =
      place.section == Place::kNone ? nullptr : &document.sections[place.section];
  const auto is_in_title = [&](const std::string& phrase) {
    return contains(name_key(section ? section->title : document.title) + ' ', phrase + ' ');
  };
  return asked_.scope.holds_document(place.document) &&
         asked_.scope.holds_position(index.document_origins[place.document] +
                                     (section ? section->start : 0)) &&
         !demands_.has_operators && std::ranges::all_of(demands_.quoted, is_in_title);
}

/// The passages that have the words in order, if they are few enough for that to say something.
std::vector<ParagraphId> Finder::exact_passages() const {
  if (clues_.words.size() < 2 || demands_.has_operators || exact_ > weights::kShortlist) return {};
  std::vector<WordSet> phrase;
  for (const Word& word : clues_.words) phrase.push_back(word.as_read);
  if (const Word& last = clues_.words.back(); exact_ == 0 && last.may_be_begun)
    phrase.back() = WordSet(context_.index, context_.index.trie.terms(last.key));
  std::array<Match, weights::kShortlist + 1> matches;
  const std::size_t size = find_phrase(context_, std::move(phrase))->read(matches);
  std::vector<ParagraphId> passages;
  for (const Match& match : std::span(matches).first(size == matches.size() ? 0 : size)) {
    const ParagraphId id = context_.index.paragraph_of(match.words.begin);
    if (!tables_.places.apparatus.has(id) && (passages.empty() || passages.back() != id))
      passages.push_back(id);
  }
  return passages;
}

/// The best `wanted` passages or more, in corpus order.
std::vector<ScoredParagraph> Finder::score_passages(Scorer& scorer, std::uint64_t wanted) {
  std::vector<ScoredParagraph> passages = scorer.gather(wanted);
  for (const ParagraphId id : exact_passages()) {
    auto place = std::ranges::lower_bound(passages, id, {}, &ScoredParagraph::id);
    if (place == passages.end() || place->id != id) place = passages.insert(place, {id, 0});
    place->score += kExactPhrase;
  }
  PageCollector<ScoredParagraph> collector(
      {0, std::max<std::uint64_t>(wanted, weights::kShortlist)}, context_.budget);
  for (const ScoredParagraph each : passages) collector.add(each);
  passages = std::move(collector).take().page;
  // Reading only adds to a score, so those that are read stay ahead of the rest on every page.
  for (std::size_t i = 0;
       clues_.words.size() > 1 && i < std::min(passages.size(), weights::kShortlist); ++i)
    passages[i].score += scorer.read(passages[i].id, *reader_);
  std::ranges::sort(passages, {}, &ScoredParagraph::id);
  return passages;
}

/// A place that is not asked for scores as a passage of it would that had none of the other words.
std::vector<Result> Finder::score_places(const Scorer& scorer, const TitleWords& titles) const {
  std::vector<Result> results;
  for (const Naming& naming : namings_) {
    const Place& place = tables_.places.all[naming.place];
    const double score =
        scorer.surroundings(place.document, titles.at(place.paragraphs.begin).first) +
        weights::kPlaceLead * naming.coverage * clues_.weight_of(naming.own);
    results.push_back({place.paragraphs.begin, naming.place,
                       naming.is_asked_for ? kAskedFor - results.size() : score});
  }
  std::ranges::sort(results, {}, &Result::place);
  return results;
}

Paged<Ranked<Result>> Finder::rank(Page page, bool by_document) {
  const TitleWords titles(tables_.places, clues_, namings_);
  Scorer scorer(context_, tables_, clues_, titles,
                effort(!namings_.empty() && namings_[0].is_asked_for));
  const std::vector<ScoredParagraph> passages =
      score_passages(scorer, by_document ? Page::kAll : page.offset + page.limit + 1);
  const std::vector<Result> places = score_places(scorer, titles);

  std::vector<Result> results;
  results.reserve(passages.size() + places.size());
  auto place = places.begin();
  for (const ScoredParagraph passage : passages) {
    while (place != places.end() && place->paragraph <= passage.id) results.push_back(*place++);
    results.push_back({passage.id, Place::kNone, passage.score});
  }
  results.insert(results.end(), place, places.end());

  const auto document_of = [&](const Result& it) {
    return it.place == Place::kNone
               ? context_.index.document_of(tables_.paragraphs.first_tokens[it.paragraph])
               : tables_.places.all[it.place].document;
  };
  return rank_page<Result>(std::span(results), page, by_document, context_.budget, document_of,
                           [&](std::span<Result> some, std::uint64_t wanted) {
                             PageCollector<Result> collector({0, wanted}, context_.budget);
                             for (const Result& each : some) collector.add(each);
                             return std::move(collector).take().page;
                           });
}

Finder::View Finder::show(const Result& result) {
  const Index& index = context_.index;
  const Places& places = tables_.places;
  View view;
  WordMask held = 0;
  if (result.place != Place::kNone) {
    view.excerpt = opening_words(index, tables_, places.all[result.place]);
    held = namer_->name(result.place).met | namer_->asking_words();
  } else {
    const IdRange words = tables_.paragraphs.tokens_of(result.paragraph);
    const std::span<const Occurrence> found = reader_->read(words);
    view.excerpt = marked_excerpt(index, clues_, words, found);
    held = namer_->name(places.around(result.paragraph)).met;
    for (const Occurrence& each : found) held |= each.words;
  }
  for (std::size_t i = 0; i < clues_.words.size(); ++i) {
    const Word& word = clues_.words[i];
    if (word.tells && (held >> i & 1) == 0 && !demands_.has_operators &&
        std::ranges::count(view.missing, word.typed) == 0)
      view.missing.push_back(word.typed);
  }
  return view;
}

std::vector<Finder::Correction> Finder::corrections() const {
  std::vector<Correction> found;
  for (const Word& word : clues_.words) {
    if (word.corrections.empty()) continue;
    const std::optional<TermId> term = context_.index.trie.find(word.key);
    found.push_back(
        {word.typed, term ? context_.index.vocabulary.commonest_spelling(*term) : word.key});
  }
  return found;
}

}  // namespace verbete
