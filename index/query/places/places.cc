#include "index/query/places/places.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/numerals.h"
#include "corpus/decode/metadata.h"
#include "index/text/words.h"

namespace verbete {
namespace {

constexpr std::size_t kMostWordsOfAShelf = 10;
constexpr std::size_t kMostWordsOfATitle = 1000;
constexpr std::uint32_t kLongestDedication = 40;

/// Addresses, sentences and counts are values of fields too, but nobody asks for works by them.
bool names_a_shelf(std::string_view field, std::string_view value) {
  const bool is_number = value.find_first_not_of("0123456789.,-–? ") == std::string_view::npos;
  return field != "language" && !contains(value, "://") && (!is_number || field == "year") &&
         split_words(value).size() <= kMostWordsOfAShelf;
}

/// Whether a visitor may type two neighbours as one word: `keeper's`, `S.O.S.`, `T. S.`
bool are_joined(std::string_view first, std::string_view second) {
  const std::string_view gap(first.end(), second.begin());
  return is_one_of(gap, "' ’ . -") ||
         (gap == ". " && count_characters(first) + count_characters(second) == 2);
}

class TreeGrower {
 public:
  TreeGrower(const Index& index, Places& places) : index_(index), places_(places) {}

  void add_work(DocumentId id) {
    const Document& document = index_.documents[id];
    const auto passages_in = [&](ByteOffset start, std::size_t end) {
      return IdRange{places_.passages.from(index_.token_from(id, start)),
                     places_.passages.from(index_.token_from(id, static_cast<ByteOffset>(end)))};
    };
    const PlaceId work = places_.works.emplace_back(
        add({.document = id, .passages = passages_in(0, document.text.size())}, document.title));
    std::vector<PlaceId> place_of(document.sections.size(), work);
    for (std::uint32_t number = 0; number < document.sections.size(); ++number) {
      const Section& section = document.sections[number];
      if (section.level == 0) continue;
      place_of[number] =
          add({.document = id,
               .section = number,
               .parent = section.parent == Section::kNone ? work : place_of[section.parent],
               .passages = passages_in(section.start, section.end)},
              section.title, section.number > 0 ? section.name_start : 0);
    }
  }

  /// A work opens with its first division, if only a few words such as a dedication precede that.
  void find_openings() {
    const PassageTable& passages = places_.passages;
    for (PlaceId id = places_.all.size(); id-- > 0;) {
      Place& place = places_.all[id];
      place.opening = place.passages.begin;
      while (place.opening < place.passages.end && passages.is_apparatus(place.opening))
        ++place.opening;
      if (!place.is_work() || place.end == id + 1) continue;
      const Place& first = places_.all[id + 1];
      if (place.opening < first.passages.begin &&
          passages.tokens_of({place.opening, first.passages.begin}).size() <= kLongestDedication)
        place.opening = first.opening;
    }
  }

  /// A catalog's `autor` repeats its `author`, and its `titre` its `title`. They are no shelves.
  void add_shelves() {
    std::map<std::string_view, std::vector<const FieldValue*>> known;
    for (const bool is_usual : {true, false}) {
      for (const auto& [field, values] : index_.facets) {
        if (is_one_of(field, "author translator genre tags year") != is_usual) continue;
        for (const FieldValue& value : values) {
          std::vector<const FieldValue*>& namesakes = known[value.folded];
          const auto is_twin = [&](const FieldValue* other) {
            return other->documents == value.documents;
          };
          const bool is_a_title = !is_usual && total_size(value.documents) == 1 &&
                                  value.value == index_.documents[value.documents[0].begin].title;
          if (is_a_title || !names_a_shelf(field, value.value) ||
              std::ranges::any_of(namesakes, is_twin))
            continue;
          namesakes.push_back(&value);
          add({}, value.value);
          places_.shelves.push_back({field, &value});
        }
      }
    }
  }

  /// Numbers the keys again in their order, as a trie needs them.
  void sort_keys() {
    std::vector<NameKeyId> sorted(numbers_.size());
    for (const auto& [key, number] : numbers_) {
      sorted[number] = places_.keys.size();
      places_.keys.add(key);
    }
    places_.trie = Trie(places_.keys);
    for (NameWord& word : places_.words) {
      word.key = sorted[word.key];
      if (word.joined != NameWord::kNone) word.joined = sorted[word.joined];
    }
  }

 private:
  NameKeyId number_of(std::string key) {
    return numbers_.try_emplace(std::move(key), numbers_.size()).first->second;
  }

  PlaceId add(Place place, std::string_view title, std::size_t name_start = 0) {
    std::vector<std::string_view> words = split_words(title);
    words.resize(std::min(words.size(), kMostWordsOfATitle));
    const std::size_t subtitle =
        std::min({title.find_first_of(":(", name_start + 1), title.find(" — ", name_start),
                  title.find(" - ", name_start)});
    place.words.begin = static_cast<std::uint32_t>(places_.words.size());
    for (const std::string_view word : words) {
      place.label_size += offset_in(title, word) < name_start ? 1 : 0;
      place.main_size +=
          offset_in(title, word) >= name_start && offset_in(title, word) < subtitle ? 1 : 0;
      // Any other letter alone is rather an initial or an article, unless it ends the title.
      const bool is_last = offset_in(title, word) + word.size() == std::min(subtitle, title.size());
      const int roman =
          word.size() > 1 || contains(is_last ? "IVXLC" : "IVX", word) ? roman_value(word) : 0;
      places_.words.push_back({number_of(fold(word)), NameWord::kNone,
                               all_digits(word) ? leading_number(word) : roman});
    }
    place.words.end = static_cast<std::uint32_t>(places_.words.size());
    join_words(words, std::span(places_.words).last(words.size()));

    const auto id = static_cast<PlaceId>(places_.all.size());
    places_.all.push_back(place);
    for (PlaceId each = id; each != Place::kNone; each = places_.all[each].parent)
      places_.all[each].end = id + 1;
    return id;
  }

  void join_words(std::span<const std::string_view> words, std::span<NameWord> named) {
    for (std::size_t first = 0, end = 1; first < words.size(); first = end++) {
      std::string joined = fold(words[first]);
      for (; end < words.size() && are_joined(words[end - 1], words[end]); ++end)
        joined += fold(words[end]);
      for (std::size_t i = first; i < end && end - first > 1 && !all_digits(joined); ++i)
        named[i].joined = number_of(joined);
    }
  }

  const Index& index_;
  Places& places_;
  std::map<std::string, NameKeyId> numbers_;
};

}  // namespace

std::string sort_key_of(std::string_view title) {
  std::string key;
  for (const std::string_view word : split_words(title)) {
    if (all_digits(word)) key.append(8 - std::min<std::size_t>(word.size(), 8), '0');
    key.append(fold(word)).push_back(' ');
  }
  return key;
}

Places::Places(const Index& index) : passages(index), list_order(index.documents.size()) {
  TreeGrower grower(index, *this);
  std::vector<std::tuple<std::string, std::uint32_t, std::string, DocumentId>> listed;
  for (DocumentId id = 0; id < index.documents.size(); ++id) {
    grower.add_work(id);
    const Document& work = index.documents[id];
    const std::string year = year_in(work.field("year").value_or(""));
    listed.emplace_back(year.empty() ? "9999" : year, work.turn, sort_key_of(work.title), id);
  }
  grower.find_openings();
  grower.add_shelves();
  grower.sort_keys();
  all.shrink_to_fit();
  words.shrink_to_fit();
  std::ranges::sort(listed);
  for (std::uint32_t i = 0; i < listed.size(); ++i) list_order[std::get<3>(listed[i])] = i;
}

}  // namespace verbete
