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
/// A number that comes later is not the name's: `Emma, a Novel in Three Volumes`.
constexpr std::size_t kMostWordsBeforeANumber = 3;

/// The first word of `mask`, as a mask.
WordMask first_of(WordMask mask) { return mask & -mask; }

bool is_initial(std::string_view letter, std::string_view word) {
  return after_character(letter, 0) == letter.size() && word.starts_with(letter);
}

}  // namespace

/// Which word of the query meets each word of one name.
struct NameMatcher::Fit {
  explicit Fit(std::span<const NameWord> whole)
      : name(whole.first(std::min(whole.size(), kMostNameWords))) {
    std::fill_n(padded.begin(), name.size() + 2, Meeting());
  }

  /// What meets word `n` of the name. There is an empty one past each end.
  const Meeting& at(std::size_t n) const { return padded[n + 1]; }
  /// The words that would stand beside the neighbours of word `n`, as it does.
  WordMask beside(std::size_t n) const { return at(n - 1).words << 1 | at(n + 1).words >> 1; }

  void take(std::size_t n, WordMask choices, float quality) {
    const WordMask free = choices & ~words;
    padded[n + 1] = {first_of((free & beside(n)) != 0 ? free & beside(n)
                              : free != 0             ? free
                                                      : choices),
                     quality};
    words |= at(n).words;
  }

  std::span<const NameWord> name;
  std::array<Meeting, kMostNameWords + 2> padded;
  WordMask words = 0;
  bool has_its_number = false;      ///< The query has a number of the name, in its place,
  bool has_another_number = false;  ///< or a different one there.
};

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

WordMask NameMatcher::words_with(std::uint32_t number) const {
  WordMask found = 0;
  for_each_word(numbers_,
                [&](std::size_t i) { found |= words_[i].number == number ? bit_of(i) : 0; });
  return found;
}

NameMatcher::Meeting NameMatcher::meeting_of(const NameWord& word) const {
  const Meeting own = meetings_[meeting_numbers_[word.key]];
  const Meeting joined =
      meetings_[word.joined == NameWord::kNone ? 0 : meeting_numbers_[word.joined]];
  return joined.quality > own.quality ? joined : own;
}

/// Given names and their initials stand for one another, from the first on.
void NameMatcher::meet_initials(Fit& fit) const {
  const WordMask before_the_name = first_of(fit.words & words_.telling) - 1;
  for (std::size_t n = 0; n < fit.name.size(); ++n) {
    if (fit.at(n).words != 0) continue;
    const std::string_view key = tables_.places.keys[fit.name[n].key];
    WordMask choices = 0;
    for_each_word(words_.every() & ~fit.words, [&](std::size_t i) {
      const bool may_be_a_name = (before_the_name & ~words_.ordinary & bit_of(i)) != 0;
      if (is_initial(words_[i].key, key) || (may_be_a_name && is_initial(key, words_[i].key)))
        choices |= bit_of(i);
    });
    if (choices == 0) return;
    fit.take(n, choices, weights::kBegun);
  }
}

/// A number belongs to the name if it stands where the name has it: `1 John` is not in `John 1`.
void NameMatcher::meet_number(Fit& fit, std::size_t n, std::uint32_t number) const {
  WordMask in_place = fit.beside(n);
  // Out of place, a number that follows another is rather a verse: `John 30:1`.
  WordMask elsewhere = ~(numbers_ << 1);
  if (fit.name[n].number == 0) {
    // A title that spells its number out has more words than are typed, and in another order.
    // `The Second Part of King Henry the Fourth` is `2 henry iv`, and `henry iv part 2`.
    std::size_t before = n;
    std::size_t after = n;
    while (before > 0 && n - before < kMostWordsBeforeANumber && fit.at(before).words == 0)
      --before;
    while (after < fit.name.size() && fit.at(after).words == 0) ++after;
    in_place |= (fit.at(before).words & ~numbers_) << 1 | fit.at(after).words >> 1 |
                fit.at(n + 1).words << 1;
    elsewhere = 0;
  }
  const WordMask same = words_with(number) & ~fit.words;
  if ((same & in_place) != 0) {
    fit.has_its_number = true;
    return fit.take(n, same & in_place, 1);
  }
  fit.has_another_number = fit.has_another_number || (numbers_ & in_place & ~fit.words) != 0;
  if ((same & elsewhere) != 0)
    fit.take(n, same & elsewhere, fit.words == 0 ? 1 : weights::kNumberOutOfPlace);
}

/// How many paragraphs outside the place have the rarest of its name's words that `words` meet.
float NameMatcher::paragraphs_elsewhere(const Place& place, const Fit& fit, WordMask words) const {
  // A little word is seldom the rarest, and has the most postings to search.
  if ((words & words_.telling) != 0) words &= words_.telling;
  float fewest = HUGE_VALF;
  for (std::size_t n = 0; n < fit.name.size(); ++n) {
    if ((fit.at(n).words & words) == 0) continue;
    const std::optional<TermId> term = tables_.name_keys[fit.name[n].key].term;
    if (!term) return 0;
    const std::span<const TokenId> all = context_.index.postings.of(*term);
    const std::size_t own =
        Scope::clip(all, tables_.places.passages.tokens_of(place.passages)).size();
    const auto holding = static_cast<float>(tables_.paragraphs.holding[*term]);
    fewest = std::min(
        fewest, holding * static_cast<float>(all.size() - own) / static_cast<float>(all.size()));
  }
  return fewest;
}

/// How far a part of a name stands for all of it. It does as the place outweighs the paragraphs
/// elsewhere that have the word. So `keats` names him more surely than `frost` does, and `hamlet`
/// names The Tragedy of Hamlet, Prince of Denmark.
float NameMatcher::distinctness_of(PlaceId id, const Fit& fit, float given) const {
  if (fit.has_another_number) return 0;
  if (fit.has_its_number) return weights::kPartOfATitle;
  const Places& places = tables_.places;
  if (id >= places.first_shelf()) {
    const auto works = static_cast<float>(total_size(places.shelf(id).value->documents));
    const float size = weights::kWorkOnAShelf * (weights::kWorksToBeginWith + works);
    return size / (size + paragraphs_elsewhere(places.all[id], fit, fit.words));
  }
  // An ordinary word is sought in the text, unless a number follows: `acts chapter 2`.
  const WordMask names = fit.words & (~words_.ordinary | numbers_ >> 1 | numbers_ >> 2);
  const float elsewhere = paragraphs_elsewhere(places.all[id], fit, names);
  // A place that is nearly the whole library needs no naming, so it weighs no more than the rest.
  const std::uint32_t own = places.all[id].passages.size();
  const float size =
      weights::kPassageOfAPlace * static_cast<float>(std::min(own, places.passages.size() - own));
  // However small the place, words that are rare together stand for some of its title.
  const float rarity = std::min(1.F, given / tables_.weight_of(0));
  return std::max(
      weights::kRarePart * rarity * rarity * rarity * rarity,
      weights::kPartOfATitle * size / (size + weights::kParagraphsToBeginWith + elsewhere));
}

float NameMatcher::cover_of(PlaceId id, const Fit& fit, std::string_view field) const {
  float whole = 0;
  float given = 0;
  float share = 0;
  float quality = 1;  // That of the word that is met least well.
  for (std::size_t n = 0; n < fit.name.size(); ++n) {
    const float weight = fit.name[n].number > 0 ? weights::kNumber * tables_.weight_of(0)
                                                : tables_.name_keys[fit.name[n].key].weight;
    whole += weight;
    given += weight * fit.at(n).quality;
    if (fit.at(n).words != 0) quality = std::min(quality, fit.at(n).quality);
    if (n + 1 == tables_.places.all[id].main_size)
      share = weights::kWithoutSubtitle * given / whole;
  }
  // People go by their last names.
  const bool is_surname = field == "author" && fit.at(fit.name.size() - 1).words != 0;
  share = std::max({share, given / whole, is_surname ? weights::kSurname * quality : 0});
  // Of two names that fit alike, an author's is likelier meant than a title, and that than a tag.
  const float usualness = field.empty() ? weights::kTitle : field == "author" ? 1 : weights::kShelf;
  const float cover = usualness * (share + (1 - share) * quality * distinctness_of(id, fit, given));
  return is_surname && fit.name.size() > 1 && words_.size() == 1 && words_.ordinary != 0
             ? std::min(cover, weights::kOffered)
             : cover;
}

Naming NameMatcher::match(PlaceId id, std::span<std::string_view> read) const {
  const Places& places = tables_.places;
  const std::string_view field = id < places.first_shelf() ? "" : places.shelf(id).field;
  Fit fit(places.name_of(places.all[id]));
  for (std::size_t n = 0; n < fit.name.size(); ++n) {
    if (const Meeting meeting = meeting_of(fit.name[n]);
        meeting.words != 0 && fit.name[n].number == 0)
      fit.take(n, meeting.words, meeting.quality);
  }
  if (!field.empty() && (fit.words & words_.telling) != 0 &&
      is_one_of(field, "author translator folder"))
    meet_initials(fit);
  for (std::size_t n = 0; n < fit.name.size(); ++n) {
    const NameWord word = fit.name[n];
    if (const std::uint32_t number = std::max(word.number, tables_.name_keys[word.key].number);
        number > 0 && fit.at(n).words == 0)
      meet_number(fit, n, number);
    if (word.number > 0 || fit.at(n).words != 0 || (fit.words & words_.telling) == 0) continue;
    // A slip that happens to be a word is taken where it completes the name.
    for_each_word(fit.beside(n) & ~fit.words & words_.every(), [&](std::size_t i) {
      if (is_slip_for(words_[i].key, places.keys[word.key]))
        fit.take(n, bit_of(i), weights::kSlipInAName);
    });
  }
  if (fit.words == 0) return {id};
  Naming naming{id, fit.words, 0, cover_of(id, fit, field)};
  for (std::size_t n = 0; n < fit.name.size(); ++n) {
    naming.pairs |= fit.at(n - 1).words << 1 & fit.at(n).words;
    if (!read.empty() && fit.at(n).words != 0)
      read[std::countr_zero(fit.at(n).words)] = places.keys[fit.name[n].key];
  }
  return naming;
}

/// A number alone names a work only on a shelf that is named too, as in `shakespeare 18`.
void NameMatcher::add_numbered_works(PlaceId shelf, std::vector<PlaceId>& ids) const {
  const Places& places = tables_.places;
  if (match(shelf).cover < weights::kNamesAReference) return;
  const auto is_typed = [&](NameWord word) {
    return word.number > 0 && words_with(word.number) != 0;
  };
  for (const IdRange range : places.shelf(shelf).value->documents) {
    context_.budget.spend(kSeekSteps * range.size());
    for (const PlaceId work : std::span(places.works).subspan(range.begin, range.size())) {
      if (std::ranges::any_of(places.name_of(places.all[work]), is_typed)) ids.push_back(work);
    }
  }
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
  for (std::size_t n = ids.size(); numbers_ != 0 && n-- > 0;) {
    if (ids[n] >= tables_.places.first_shelf()) add_numbered_works(ids[n], ids);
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
