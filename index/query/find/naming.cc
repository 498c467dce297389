#include "index/query/find/naming.h"

#include <algorithm>
#include <tuple>

#include "corpus/base/ascii.h"
#include "corpus/base/numerals.h"
#include "corpus/structure/captions.h"
#include "index/query/find/weights.h"

namespace verbete {
namespace {

constexpr float kAsTyped = 1;
constexpr float kBegun = 0.9F;
constexpr float kOtherForm = 0.7F;

/// Words with which people ask for a text by its title. No count can tell these from words that
/// are sought in the text.
constexpr std::string_view kAskingWords =
    "ler leia livro texto completo completa integral obra conto poema poesia romance peca capitulo "
    "resumo online pdf read book text full complete story tale poem novel play chapter leer libro "
    "cuento novela lire livre texte roman conte poeme lesen buch gedicht leggere testo romanzo";

/// `o capítulo 3 de Helena` has two little words that no title meets.
constexpr int kMostLittleWords = 2;
/// So many places come first for a part of their title, which leaves room for passages.
constexpr int kMostPartlyNamed = 3;

bool is_whole(const Naming& naming) { return naming.coverage > 0.85; }

int number_typed(const Word& word) {
  if (word.number > 0) return word.number;
  if (all_digits(word.key) && word.key.size() < 5) return std::stoi(word.key);
  std::string capitals = word.key;
  for (char& letter : capitals) letter &= ~0x20;
  return roman_value(capitals);
}

}  // namespace

bool is_asking_word(std::string_view key) { return is_one_of(key, kAskingWords); }

Namer::Namer(const Index& index, const Places& places, const Clues& clues)
    : places_(places), clues_(clues), meetings_(places.keys.size()) {
  for (std::size_t i = 0; i < clues.words.size(); ++i) {
    const Word& word = clues.words[i];
    const WordMask bit = WordMask{1} << i;
    digits_ |= all_digits(word.key) ? bit : 0;

    asking_ |= is_asking_word(word.key) ? bit : 0;
    telling_ |= word.tells ? bit : 0;
    if (i + 1 < clues.words.size() && number_typed(clues.words[i + 1]) > 0 &&
        names_a_division(word.key))
      division_names_ |= bit;
    meet_word(index, i);
  }
}

void Namer::meet(TitleWordId title_word, std::size_t word, float quality) {
  Meeting& meeting = meetings_[title_word];
  if (meeting.words == 0) met_words_.push_back(title_word);
  meeting = {meeting.words | WordMask{1} << word, std::max(meeting.quality, quality)};
}

void Namer::meet_word(const Index& index, std::size_t i) {
  const Word& word = clues_.words[i];
  const auto meet_key = [&](const std::string& key) {
    if (const auto found = places_.trie.find(key)) meet(*found, i, kAsTyped);
  };
  meet_key(word.key);
  std::ranges::for_each(word.corrections, meet_key);
  if (const int number = number_typed(word); number > 0) meet_key(Places::number_key(number));
  for (std::size_t n = 0; n < word.forms.term_count(); ++n) {
    if (const TitleWordId form = places_.word_of_term[word.forms.term(n)]; form != Place::kNone)
      meet(form, i, kOtherForm);
  }
  // `capitu` is a word, and so no prefix of `capítulo`. But `cap` is one before a number.
  const bool is_short_for =
      i + 1 < clues_.words.size() && word.key.size() > 1 && all_digits(clues_.words[i + 1].key);
  if (is_short_for || (word.may_be_begun && (i > 0 || !index.trie.find(word.key)))) {
    for (IdRange longer = places_.trie.terms(word.key); !longer.empty(); ++longer.begin)
      meet(longer.begin, i, kBegun);
  }
}

WordMask Namer::words_meeting(IdRange title_words) const {
  WordMask words = 0;
  for (const TitleWordId word : places_.words_in(title_words)) words |= meetings_[word].words;
  return words;
}

/// A number names a division only beside a word such as `capitulo`, or in digits after a title.
void Namer::add_number(const Place& place, WordMask above, Naming& naming) const {
  const WordMask number = place.number == Place::kNone ? 0 : meetings_[place.number].words;
  const WordMask beside = (number << 1 | number >> 1) & ~number;
  const WordMask label = beside & naming.own;
  const WordMask word_before = place.label.size() == 1 ? number >> 1 & division_names_ : 0;
  if ((label | word_before) == 0 && ((number & digits_) == 0 || (above & telling_ & ~number) == 0))
    return;
  naming.own |= number | word_before;
  naming.coverage = 1;
}

Naming Namer::name(PlaceId id) const {
  const Place& place = places_.all[id];
  Naming naming{id, words_meeting(place.label)};
  const std::span<const TitleWordId> name = places_.words_in(place.name);
  double whole = 0;
  for (const TitleWordId word : name) {
    whole += places_.weights[word];
    naming.coverage += places_.weights[word] * meetings_[word].quality;
    naming.own |= meetings_[word].words;
  }
  if (whole > 0) naming.coverage /= whole;
  // An article in front does not keep the next word from being the first.
  const auto first = std::ranges::find_if(
      name, [&](TitleWordId word) { return places_.weights[word] * 2 * name.size() >= whole; });
  naming.begins = first != name.end() && meetings_[*first].quality >= kBegun;
  const WordMask above =
      place.parent == Place::kNone ? words_meeting(place.about) : this->name(place.parent).met;
  add_number(place, above, naming);
  naming.met = naming.own | above;
  return naming;
}

bool Namer::asks_for(const Naming& naming) const {
  const WordMask left = clues_.all_words() & ~naming.met & ~asking_;
  return (naming.coverage >= weights::kNaming || naming.begins) && (left & telling_) == 0 &&
         std::popcount(left) <= kMostLittleWords;
}

std::vector<Naming> Namer::find_all(Budget& budget) const {
  std::vector<PlaceId> ids;
  for (const TitleWordId word : met_words_) {
    if ((meetings_[word].words & telling_) != 0 || clues_.words.size() == 1)
      ids.insert(ids.end(), places_.holders[word].begin(), places_.holders[word].end());
  }
  budget.spend(kStringSteps * ids.size());
  std::ranges::sort(ids);
  ids.erase(std::unique(ids.begin(), ids.end()), ids.end());

  std::vector<Naming> found;
  for (const PlaceId id : ids) {
    Naming naming = name(id);
    naming.is_asked_for = asks_for(naming);
    if (naming.coverage > 0) budget.append(found, naming);
  }
  const auto merit = [&](const Naming& it) {
    return it.is_asked_for
               ? std::tuple(1 + is_whole(it), static_cast<double>(std::popcount(it.met)),
                            it.coverage + (places_.all[it.place].parent == Place::kNone ? 0.3 : 0))
               : std::tuple(0, it.coverage * clues_.weight_of(it.own), 0.0);
  };
  std::ranges::stable_sort(found, std::greater(), merit);
  int partly_named = 0;
  for (Naming& naming : found)
    naming.is_asked_for =
        naming.is_asked_for && (is_whole(naming) || ++partly_named <= kMostPartlyNamed);
  return found;
}

}  // namespace verbete
