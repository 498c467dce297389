#include "index/query/find/naming.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "corpus/base/letters.h"
#include "index/query/find/weights.h"
#include "index/text/slip.h"

namespace verbete {
namespace {

/// A longer name is known by its beginning.
constexpr std::size_t kMostNameWords = 40;

/// The first word of `mask`, as a mask.
WordMask first_of(WordMask mask) { return mask & -mask; }

}  // namespace

NameMatcher::NameMatcher(const SearchContext& context, const FindTables& tables, const Words& words)
    : context_(context),
      tables_(tables),
      words_(words),
      meeting_numbers_(tables.places.keys.size()) {
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (words[i].number > 0) numbers_ |= bit_of(i);
    for (const Word::NameKeys& some : words[i].name_keys) {
      for (NameKeyId key = some.keys.begin; key < some.keys.end; ++key) {
        const Meeting had = meetings_[meeting_numbers_[key]];
        const Meeting both{had.words | bit_of(i), std::max(had.quality, some.quality)};
        const bool is_new =
            both.words != meetings_.back().words || both.quality != meetings_.back().quality;
        if (is_new && meetings_.size() > UINT8_MAX) continue;
        if (is_new) meetings_.push_back(both);
        meeting_numbers_[key] = meetings_.size() - 1;
      }
    }
  }
}

NameMatcher::Meeting NameMatcher::meeting_of(const NameWord& word) const {
  if (word.number > 0) {
    Meeting meeting{0, 1};
    for_each_word(numbers_, [&](std::size_t i) {
      meeting.words |= words_[i].number == word.number ? bit_of(i) : 0;
    });
    return meeting;
  }
  const Meeting own = meetings_[meeting_numbers_[word.key]];
  const Meeting joined =
      meetings_[word.joined == NameWord::kNone ? 0 : meeting_numbers_[word.joined]];
  return joined.quality > own.quality ? joined : own;
}

/// Of two names that fit alike, an author's is likelier meant than a title, and that than a tag.
float NameMatcher::usualness_of(PlaceId id) const {
  if (id < tables_.places.first_shelf()) return weights::kTitle;
  return tables_.places.shelf(id).field == "author" ? 1 : weights::kShelf;
}

/// How far a part of a name stands for all of it. A shelf's part does as its works outnumber the
/// paragraphs with that word, so `keats` names him more surely than `frost` does. A title's does if
/// it is rare.
float NameMatcher::distinctness_of(const Naming& naming, float given, float quality) const {
  const Places& places = tables_.places;
  if (naming.place < places.first_shelf()) {
    const float rarity = std::min(1.F, given / tables_.weight_of(0));
    return weights::kRarePart * rarity * rarity * rarity * rarity;
  }
  float holding = HUGE_VALF;
  for_each_word(naming.words & words_.telling, [&](std::size_t i) {
    const bool is_typed = words_[i].typed_terms > 0 && words_[i].slips.empty();
    holding =
        std::min<float>(holding, is_typed ? tables_.paragraphs.holding[words_[i].terms[0]] : 0);
  });
  const float works = weights::kWorksToBeginWith +
                      static_cast<float>(total_size(places.shelf(naming.place).value->documents));
  return quality * works / (works + weights::kParagraphAgainstAWork * holding);
}

/// Whether the query is only a word that the books often write in small letters, as `frost` is.
bool NameMatcher::is_one_ordinary_word() const {
  const Word& word = words_[0];
  return words_.size() == 1 && word.typed_terms == 1 && word.slips.empty() &&
         context_.index.postings.count(word.terms[0]) >= weights::kOrdinaryWord &&
         is_small_letter(
             character_at(context_.index.vocabulary.commonest_spelling(word.terms[0]), 0));
}

Naming NameMatcher::match(PlaceId id, std::span<std::string_view> read) const {
  const Place& place = tables_.places.all[id];
  std::span<const NameWord> name = tables_.places.name_of(place);
  name = name.first(std::min(name.size(), kMostNameWords));
  // For each word of the name, with an empty one at each end: the query's word that meets it.
  std::array<Meeting, kMostNameWords + 2> met;
  std::fill_n(met.begin(), name.size() + 2, Meeting());
  Naming naming{id};
  const auto beside = [&](std::size_t n) { return met[n].words << 1 | met[n + 2].words >> 1; };
  const auto take = [&](std::size_t n, WordMask choices, float quality) {
    const WordMask free = choices & ~naming.words;
    met[n + 1] = {first_of((free & beside(n)) != 0 ? free & beside(n)
                           : free != 0             ? free
                                                   : choices),
                  quality};
    naming.words |= met[n + 1].words;
  };
  for (std::size_t n = 0; n < name.size(); ++n) {
    if (const Meeting meeting = meeting_of(name[n]); meeting.words != 0 && name[n].number == 0)
      take(n, meeting.words, meeting.quality);
  }
  // A number belongs to the name if it stands where the name has it: `1 John` is not in `John 1`.
  // A slip that happens to be a word is taken where it completes the name.
  for (std::size_t n = 0; n < name.size(); ++n) {
    const WordMask free = beside(n) & ~naming.words & words_.every();
    if (name[n].number > 0) {
      // Out of place, a number that follows another is rather a verse: `John 30:1`.
      const WordMask numbers =
          meeting_of(name[n]).words & ~naming.words & (free | ~(numbers_ << 1));
      const bool is_in_place = (numbers & free) != 0 || naming.words == 0;
      if (numbers != 0) take(n, numbers, is_in_place ? 1 : weights::kNumberOutOfPlace);
    } else if (met[n + 1].words == 0 && (naming.words & words_.telling) != 0) {
      for_each_word(free, [&](std::size_t i) {
        if (is_slip_for(words_[i].key, tables_.places.keys[name[n].key]))
          take(n, bit_of(i), weights::kSlipInAName);
      });
    }
  }

  float whole = 0;
  float given = 0;
  float quality = 1;  // That of the word that is met least well.
  for (std::size_t n = 0; n < name.size(); ++n) {
    const float weight = name[n].number > 0 ? weights::kNumber * tables_.weight_of(0)
                                            : tables_.name_keys[name[n].key].weight;
    whole += weight;
    given += weight * met[n + 1].quality;
    if (met[n + 1].words != 0) quality = std::min(quality, met[n + 1].quality);
    naming.pairs |= met[n].words << 1 & met[n + 1].words;
    if (n + 1 == place.main_size) naming.cover = weights::kWithoutSubtitle * given / whole;
    if (!read.empty() && met[n + 1].words != 0)
      read[std::countr_zero(met[n + 1].words)] = tables_.places.keys[name[n].key];
  }
  // People go by their last names.
  const bool is_surname = usualness_of(id) == 1 && met[name.size()].words != 0;
  const float share =
      std::max({naming.cover, given / whole, is_surname ? weights::kSurname * quality : 0});
  naming.cover = usualness_of(id) * (share + (1 - share) * distinctness_of(naming, given, quality));
  if (is_surname && name.size() > 1 && is_one_ordinary_word())
    naming.cover = std::min(naming.cover, weights::kOffered);
  return naming;
}

std::vector<Naming> NameMatcher::find_all() const {
  std::vector<PlaceId> ids;
  for (const Word& word : words_.all) {
    for (const Word::NameKeys& some : word.name_keys) {
      for (NameKeyId key = some.keys.begin; key < some.keys.end && some.leads; ++key)
        ids.insert(ids.end(), tables_.name_keys[key].places.begin(),
                   tables_.name_keys[key].places.end());
    }
  }
  context_.budget.spend(kLookupSteps * ids.size());
  std::ranges::sort(ids);
  ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
  std::vector<Naming> found;
  found.reserve(ids.size());
  for (const PlaceId id : ids) {
    if (const Naming naming = match(id); naming.words != 0) found.push_back(naming);
  }
  return found;
}

}  // namespace verbete
