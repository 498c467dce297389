#include "index/query/find/score.h"

#include <cmath>
#include <utility>

namespace verbete {

Scorer::Scorer(const SearchContext& context, const FindTables& tables, const Words& words,
               std::span<const Naming> namings)
    : context_(context),
      tables_(tables),
      words_(words),
      least_damping_(weights::kPassages.saturation * (1 - weights::kPassages.length_weight)),
      damping_per_word_(weights::kPassages.saturation * weights::kPassages.length_weight *
                        tables.places.passages.size() / context.index.tokens.size()),
      works_(context.index.documents.size()) {
  WordMask named = 0;
  for (const Naming& naming : namings) named |= naming.words | naming.verse_words;
  for (std::size_t i = 0; i < words.size(); ++i) {
    // A word that only names have is as rare as can be, and a number says as much as any other.
    // A year is rather a guess at a work's date, even if some title has it: `keats 1819`.
    const bool is_only_in_names =
        words[i].weight == 0 && (named & bit_of(i)) != 0 && words[i].number < 1000;
    const float weight = weights_[i] = is_only_in_names ? tables.weight_of(0) : words[i].weight;
    const bool is_number = words[i].number > 0 && (words.telling & bit_of(i)) != 0;
    name_weights_[i] = is_number ? std::max(weight, weights::kNumber * tables.weight_of(0))
                       : (words.repeated & bit_of(i)) != 0 ? 0
                                                           : weight;
    if (i > 0)
      pair_weights_[i] =
          weights::kPair * (weights::kPairBase + std::min(words[i - 1].weight, words[i].weight));
  }
  sure_weight_ = words.is_quotation ? weight_of(words.every())
                                    : weights::kSurelyAName * weight_of(words.telling);
  const auto shelves =
      std::ranges::lower_bound(namings, tables.places.first_shelf(), {}, &Naming::place);
  for (const Naming& shelf : std::span(shelves, namings.end())) add_shelf(shelf);
  list_works_on_shelves();
  add_named_places({namings.begin(), shelves});
  score_works();
}

float Scorer::weight_of(WordMask words) const {
  float sum = 0;
  for_each_word(words, [&](std::size_t i) { sum += name_weights_[i]; });
  return sum;
}

/// A name that is a small part of the query may be there by chance, as in a long quotation.
float Scorer::sureness_of(const Naming& naming) const {
  if (sure_weight_ == 0) return 0;
  return naming.cover * std::min(1.F, weight_of(naming.words) / sure_weight_);
}

Surroundings Scorer::with(Surroundings around, const Naming& naming) const {
  const float sureness = naming.is_by_number ? 1 : sureness_of(naming);
  for_each_word(naming.words, [&](std::size_t i) {
    around.cover[i] = std::max(around.cover[i], naming.cover);
    around.sureness[i] = std::max(around.sureness[i], sureness);
  });
  around.words |= naming.words;
  around.pairs |= naming.pairs;
  around.score = 0;
  for_each_word(around.words, [&](std::size_t i) {
    around.score += around.sureness[i] * (weights::kName * name_weights_[i] +
                                          (around.pairs >> i & 1) * pair_weights_[i]);
  });
  return around;
}

float Scorer::pair_gain(WordMask pairs, const Surroundings& around) const {
  float sum = 0;
  for_each_word(pairs, [&](std::size_t i) {
    sum += pair_weights_[i] * (1 - (around.pairs >> i & 1) * around.sureness[i]);
  });
  return sum;
}

SurroundingsId Scorer::surroundings_of(PassageId id) const {
  const DocumentId work = tables_.places.passages.work_of(id);
  const std::span<const Stretch> stretches = stretches_of(work);
  const auto next = std::ranges::upper_bound(stretches, id, {}, &Stretch::first);
  return next == stretches.begin() ? works_[work].surroundings : next[-1].surroundings;
}

float Scorer::passage_score(PassageId id, const PassageWords& found) const {
  const PassageTable& passages = tables_.places.passages;
  const Surroundings& around = surroundings_[surroundings_of(id)];
  float score = around.score + work_score(passages.work_of(id)) + pair_gain(found.pairs, around);
  for_each_word(found.telling & ~words_.repeated, [&](std::size_t i) {
    const WordGain gain = gain_of(i, around);
    const std::uint32_t size = passages.tokens_of(id).size();
    score += gain.beyond_name(words_[i].form_weight * gain.in_text(found.forms[i], size) +
                              words_[i].typed_weight * gain.in_text(found.typed[i], size));
  });
  return score;
}

float Scorer::place_score(const Surroundings& around, const Naming& reference) const {
  float least_cover = 1;
  float most_cover = 0;
  float covered = 0;
  float left_over = 0;
  const WordMask counted =
      words_.telling | (words_.is_quotation ? words_.every() & ~around.words : 0);
  for_each_word(counted & ~words_.repeated & ~(reference.unreached & ~around.words),
                [&](std::size_t i) {
                  covered += around.cover[i] * name_weights_[i];
                  most_cover = std::max(most_cover, around.cover[i]);
                  if (around.cover[i] > 0) least_cover = std::min(least_cover, around.cover[i]);
                  if (around.cover[i] == 0) left_over += weights_[i];
                });
  const float rarest = tables_.weight_of(0);
  return around.score + weights::kLeastLead * covered +
         weights::kReference * reference.reference * rarest +
         weights::kLead * rarest * least_cover * most_cover *
             std::exp(-left_over / (weights::kLeadFall * rarest));
}

/// Each work's BM25, as if it were one long text. A word that most works have says nothing of any,
/// and one that a work's names meet is met already.
void Scorer::score_works() {
  const Index& index = context_.index;
  const Bm25 bm25(weights::kWorks, works_.size(), index.tokens.size());
  std::vector<std::uint32_t> counts(works_.size());
  std::vector<DocumentId> found(works_.size() + 1);
  for_each_word(words_.telling & ~words_.repeated, [&](std::size_t i) {
    if (std::ranges::any_of(words_[i].terms,
                            [&](TermId term) { return tables_.is_in_most_works[term]; }))
      return;
    std::size_t size = 0;
    for (const TermId term : words_[i].terms) {
      for (const TokenId token : index.postings.of(term)) {
        found[size] = index.document_of(token);
        size += counts[found[size]]++ == 0 ? 1 : 0;
      }
    }
    const std::span holding = std::span(found).first(size);
    context_.budget.spend(words_[i].occurrences);
    float as_a_name = 0;
    for (const DocumentId work : holding)
      as_a_name = std::max(as_a_name, surroundings_[works_[work].surroundings].sureness[i]);
    const double weight =
        weights::kWork * (1 - as_a_name) * bm25.weight(static_cast<double>(holding.size()));
    for (const DocumentId work : holding) {
      works_[work].score += static_cast<float>(
          bm25.score(weight, std::exchange(counts[work], 0), index.tokens_of(work).size()));
    }
  });
}

void Scorer::add_shelf(const Naming& naming) {
  if (naming.cover < weights::kNamed) return;
  // Works that were on the same shelves so far still share their surroundings.
  std::vector<SurroundingsId> next(surroundings_.size());
  context_.budget.spend(next.size());
  for (const IdRange range : tables_.places.shelf(naming.place).value->documents) {
    for (Work& work : std::span(works_).subspan(range.begin, range.size())) {
      if (next[work.surroundings] == 0) {
        next[work.surroundings] = surroundings_.size();
        context_.budget.append(surroundings_, with(surroundings_[work.surroundings], naming));
      }
      work.surroundings = next[work.surroundings];
    }
  }
}

void Scorer::list_works_on_shelves() {
  const Places& places = tables_.places;
  std::vector<float> shelf_scores;
  for (const Surroundings& around : surroundings_) shelf_scores.push_back(place_score(around, {}));
  for (DocumentId work = 0; work < works_.size() && surroundings_.size() > 1; ++work) {
    if (const SurroundingsId id = works_[work].surroundings; id != 0)
      places_.push_back({.score = shelf_scores[id],
                         .place = places.works[work],
                         .words = surroundings_[id].words});
  }
}

void Scorer::add_named_places(std::span<const Naming> namings) {
  const Places& places = tables_.places;
  // The named divisions around the one at hand, each with its surroundings.
  std::vector<std::pair<PlaceId, SurroundingsId>> open;
  const auto close_before = [&](PlaceId id) {
    while (!open.empty() && places.all[open.back().first].end <= id) {
      const Place& closed = places.all[open.back().first];
      open.pop_back();
      Work& work = works_[closed.document];
      stretches_.push_back(
          {closed.passages.end, open.empty() ? work.surroundings : open.back().second});
      work.stretches.end = stretches_.size();
    }
  };
  for (auto naming = namings.begin(); naming != namings.end();) {
    const PlaceId id = naming->place;
    const Place& place = places.all[id];
    Work& work = works_[place.document];
    close_before(id);
    Surroundings around = surroundings_[open.empty() ? work.surroundings : open.back().second];
    const Naming* reference = &*naming;
    bool is_named = false;
    for (; naming != namings.end() && naming->place == id; ++naming) {
      around = with(around, *naming);
      is_named = is_named || naming->is_by_number || sureness_of(*naming) >= weights::kNamed;
      if (naming->reference > reference->reference) reference = &*naming;
    }
    const Surroundings at_verse =
        reference->verses.empty() ? around : with(around, {id, reference->verse_words, 0, 1, true});
    places_.push_back({.score = place_score(at_verse, *reference),
                       .place = id,
                       .words = at_verse.words,
                       .verses = reference->verses});
    if (!is_named) continue;
    const auto added = static_cast<SurroundingsId>(surroundings_.size());
    context_.budget.append(surroundings_, around);
    if (place.is_work()) {
      work.surroundings = added;
    } else {
      if (work.stretches.empty()) work.stretches.begin = work.stretches.end = stretches_.size();
      stretches_.push_back({place.passages.begin, added});
      work.stretches.end = stretches_.size();
      open.emplace_back(id, added);
    }
  }
  close_before(Place::kNone);
}

}  // namespace verbete
