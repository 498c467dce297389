#include "index/query/find/places.h"

#include <algorithm>
#include <map>

#include "corpus/base/ascii.h"
#include "corpus/base/numerals.h"
#include "index/query/find/weights.h"
#include "index/text/words.h"

namespace verbete {
namespace {

/// A heading's number is among its first words, and a longer heading is known by its beginning.
constexpr std::size_t kMostLabelWords = 3;
constexpr std::size_t kMostTitleWords = 40;
/// A title page repeats the work's title within so many paragraphs.
constexpr ParagraphId kTitlePageParagraphs = 8;

/// The paragraphs that begin in those bytes of a document.
IdRange paragraphs_in(const Index& index, DocumentId id, ByteOffset start, ByteOffset end) {
  return {index.paragraph_starts.rank(index.token_from(id, start)),
          index.paragraph_starts.rank(index.token_from(id, end))};
}

/// How many of a heading's first words are its label, and its number; or zeros.
std::pair<std::size_t, int> read_label(std::span<const std::string_view> words,
                                       const Synonyms& synonyms) {
  for (std::size_t i = 0; i < std::min(words.size(), kMostLabelWords); ++i) {
    if (all_digits(words[i]) && words[i].size() < 5)
      return {i + 1, std::stoi(std::string(words[i]))};
    if (const int value = roman_value(words[i]); value > 0) return {i + 1, value};
    // `História de quinze dias` has no number.
    if (i + 1 == kMostLabelWords) break;
    const Synonyms::Found spelled = synonyms.find(name_key({words[i].begin(), words.back().end()}));
    if (spelled.number > 0) return {i + spelled.words, spelled.number};
  }
  return {0, 0};
}

void mark_apparatus(const Index& index, const ParagraphTable& paragraphs, DocumentId id,
                    BitArray& apparatus) {
  const Document& document = index.documents[id];
  for (const Mark& mark : document.marks) {
    const Role role = mark.voice.role;
    if (role != Role::kHeading && role != Role::kContents && role != Role::kSpeaker) continue;
    for (IdRange ids = paragraphs_in(index, id, mark.start, mark.end); !ids.empty(); ++ids.begin) {
      if (paragraphs.tokens_of(ids.begin).end <= index.token_from(id, mark.end))
        apparatus.add(ids.begin);
    }
  }
  const std::string title = name_key(document.title);
  const IdRange all = paragraphs_in(index, id, 0, document.text.size());
  for (ParagraphId each = all.begin; each < std::min(all.end, all.begin + kTitlePageParagraphs);
       ++each) {
    const IdRange words = paragraphs.tokens_of(each);
    if (words.size() <= kMostTitleWords && name_key(index.text_of(index.span_of(words))) == title)
      apparatus.add(each);
  }
}

/// Reads the titles into `places`, with numbers for their words in the order in which they come.
class TitleReader {
 public:
  TitleReader(const Index& index, const Synonyms& synonyms, Places& places)
      : index_(index), synonyms_(synonyms), places_(places) {}

  void add_work(DocumentId id) {
    const Document& document = index_.documents[id];
    const auto work = static_cast<PlaceId>(places_.all.size());
    const std::string_view title = document.title;
    std::string about;
    for (const char* field : {"author", "translator", "genre", "year"})
      about.append(document.field(field).value_or("")).append(" ");
    places_.all.push_back({.document = id,
                           .paragraphs = paragraphs_in(index_, id, 0, document.text.size()),
                           .name = add_words(split_words(title)),
                           .about = add_words(split_words(about))});

    std::vector<PlaceId> place_of(document.sections.size(), work);
    for (std::uint32_t number = 0; number < document.sections.size(); ++number) {
      const Section& section = document.sections[number];
      if (section.level == 0) continue;
      const std::vector<std::string_view> words = split_words(section.title);
      const auto [label, value] = read_label(words, synonyms_);
      place_of[number] = places_.all.size();
      places_.all.push_back(
          {.document = id,
           .section = number,
           .parent = section.parent == Section::kNone ? work : place_of[section.parent],
           .paragraphs = paragraphs_in(index_, id, section.start, section.end),
           .label = add_words(std::span(words).first(label)),
           .name = add_words(std::span(words).subspan(label)),
           .number = label == 0 ? Place::kNone : number_of(Places::number_key(value))});
    }
  }

  /// Numbers the words again, in the order of their keys, as a trie needs them.
  void sort_words() {
    std::vector<TitleWordId> sorted(numbers_.size());
    for (const auto& [key, number] : numbers_) {
      sorted[number] = places_.keys.size();
      places_.trie.insert(key, sorted[number]);
      places_.keys.add(key);
    }
    for (TitleWordId& word : places_.title_words) word = sorted[word];
    for (Place& place : places_.all) {
      if (place.number != Place::kNone) place.number = sorted[place.number];
    }
  }

 private:
  TitleWordId number_of(std::string key) {
    return numbers_.try_emplace(std::move(key), numbers_.size()).first->second;
  }

  IdRange add_words(std::span<const std::string_view> words) {
    const auto first = static_cast<std::uint32_t>(places_.title_words.size());
    for (const std::string_view word : words.first(std::min(words.size(), kMostTitleWords)))
      places_.title_words.push_back(number_of(fold(word)));
    return {first, static_cast<std::uint32_t>(places_.title_words.size())};
  }

  const Index& index_;
  const Synonyms& synonyms_;
  Places& places_;
  std::map<std::string, TitleWordId> numbers_;
};

}  // namespace

Places::Places(const Index& index, const ParagraphTable& paragraphs, const Synonyms& synonyms)
    : word_of_term(index.vocabulary.keys.size(), Place::kNone), apparatus(paragraphs.size()) {
  TitleReader reader(index, synonyms, *this);
  for (DocumentId id = 0; id < index.documents.size(); ++id) {
    reader.add_work(id);
    mark_apparatus(index, paragraphs, id, apparatus);
  }
  for (const TokenId first : index.document_first_tokens)
    work_starts.push_back(index.paragraph_starts.rank(first));
  reader.sort_words();

  const Bm25 bm25(weights::kParagraphs, paragraphs.size(), index.tokens.size());
  for (TitleWordId word = 0; word < keys.size(); ++word) {
    const std::optional<TermId> term = index.trie.find(keys[word]);
    if (term) word_of_term[*term] = word;
    weights.push_back(static_cast<float>(bm25.weight(term ? paragraphs.holding[*term] : 0)));
  }
  // A place is not filed under its little words, which alone could never name it.
  holders.resize(keys.size());
  for (PlaceId id = 0; id < all.size(); ++id) {
    if (all[id].number != Place::kNone) holders[all[id].number].push_back(id);
    float heaviest = 0;
    for (const TitleWordId word : words_in(all[id].name))
      heaviest = std::max(heaviest, weights[word]);
    for (const TitleWordId word : words_in(all[id].name)) {
      if (weights[word] >= heaviest / 3) holders[word].push_back(id);
    }
  }
}

PlaceId Places::around(ParagraphId paragraph) const {
  const auto begins_by = [&](const Place& place) { return place.paragraphs.begin <= paragraph; };
  auto id = static_cast<PlaceId>(std::ranges::partition_point(all, begins_by) - all.begin() - 1);
  while (!all[id].paragraphs.contains(paragraph)) id = all[id].parent;
  return id;
}

}  // namespace verbete
