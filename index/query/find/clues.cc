#include "index/query/find/clues.h"

#include <algorithm>
#include <numeric>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "index/query/core/phrase.h"
#include "index/query/core/word.h"
#include "index/query/find/effort.h"
#include "index/query/find/naming.h"
#include "index/query/find/slips.h"
#include "index/query/find/weights.h"
#include "index/query/language/expansion.h"
#include "index/text/characters.h"

namespace verbete {
namespace {

/// A query has so many words corrected at most, which bounds the time that gibberish takes.
constexpr std::size_t kMostCorrections = 4;

using Phrases = std::vector<std::vector<WordSet>>;

bool is_lacking(const WordSet& words) { return words.occurrences() == 0; }
WordMask bit(std::size_t word) { return WordMask{1} << word; }
bool is_unspaced(const Word& word) {
  return character(character_at(word.key, 0)).kind == CharacterKind::kUnspaced;
}

/// The ways to cut `key` into two words that stand side by side in the corpus.
Phrases splits_of(const SearchContext& context, std::string_view key) {
  constexpr std::size_t kShortestPiece = 2;
  Phrases splits;
  for (std::size_t at = kShortestPiece; at + kShortestPiece <= key.size(); ++at) {
    if (!context.index.trie.find(key.substr(0, at)) || !context.index.trie.find(key.substr(at)))
      continue;
    std::vector phrase{WordSet::of_word(context.index, key.substr(0, at), {}),
                       WordSet::of_word(context.index, key.substr(at), {})};
    if (find_phrase(context, phrase)->skip(1) > 0) splits.push_back(std::move(phrase));
  }
  return splits;
}

class Weigher {
 public:
  Weigher(const SearchContext& context, const FindTables& tables, std::vector<Word> words)
      : context_(context),
        tables_(tables),
        bm25_(weights::kParagraphs, tables.paragraphs.size(), context.index.tokens.size()),
        words_(std::move(words)) {}

  Clues weigh() && {
    for (std::size_t i = 0; i < words_.size(); ++i) add_forms(i);
    add_synonyms();
    for (std::size_t i = 0; i < words_.size(); ++i) add_joins_and_splits(i);

    double rarest = 0;
    for (const Word& word : words_) rarest = std::max(rarest, word.weight);
    for (Word& word : words_)
      word.tells = word.weight == 0 || word.weight == rarest ||
                   (word.weight >= weights::kTelling * rarest && !is_little(word));
    std::ranges::stable_sort(clues_, std::greater(), &Clue::rarity);
    return {std::move(words_), std::move(clues_)};
  }

 private:
  /// In a small corpus no word is very rare, so weights alone cannot tell the little ones. They are
  /// short, and each is at least one word in a hundred and fifty.
  bool is_little(const Word& word) const {
    return word.key.size() <= 3 &&
           word.as_read.occurrences() >
               std::max<std::size_t>(10, context_.index.tokens.size() / 150);
  }

  /// The inverse document frequency of any of `phrases`, each taken to be as common as its rarest
  /// word.
  double rarity_of(const Phrases& phrases) const {
    const ParagraphTable& paragraphs = tables_.paragraphs;
    // A paragraph may have several of the words, so they are added up as independent chances.
    double lacking = 1;
    for (const Phrase phrase : phrases) {
      const WordSet& words = phrase[rarest_slot(phrase)];
      context_.budget.spend(words.term_count());
      for (std::size_t n = 0; n < words.term_count(); ++n)
        lacking *= 1 - std::min<double>(paragraphs.holding[words.term(n)], words.occurrences()) /
                           paragraphs.size();
    }
    return bm25_.weight((1 - lacking) * paragraphs.size());
  }

  /// Returns the clue's rarity, which is no more than `most`.
  double add(WordMask words, Phrases phrases, double share, double most = HUGE_VAL) {
    std::erase_if(phrases, [](Phrase phrase) { return max_matches(phrase) == 0; });
    if (phrases.empty()) return 0;
    const double rarity = std::min(rarity_of(phrases), most);
    clues_.push_back({words, std::move(phrases), share, rarity});
    return rarity;
  }

  void add_forms(std::size_t i) {
    Word& word = words_[i];
    WordMask same = 0;
    for (std::size_t other = 0; other < words_.size(); ++other)
      same |= words_[other].key == word.key ? bit(other) : 0;
    const bool is_whole_word = !is_lacking(WordSet::of_word(context_.index, word.key, {}));
    if (word.may_be_begun && is_whole_word) {
      const WordSet longer(context_.index, context_.index.trie.terms(word.key));
      if (longer.occurrences() > word.forms.occurrences())
        add(bit(i), {{longer}}, weights::kCompletion);
    }
    // A word that is typed twice counts once.
    if (const std::size_t first = std::countr_zero(same); first < i) {
      word.weight = words_[first].weight;
    } else if (word.forms.occurrences() == word.as_read.occurrences()) {
      word.weight = add(same, {{word.forms}}, weights::kTyped + weights::kAnyForm);
    } else {
      word.weight = weights::kTyped * add(same, {{word.as_read}}, weights::kTyped) +
                    weights::kAnyForm * add(same, {{word.forms}}, weights::kAnyForm);
    }
  }

  /// A stand-in for the `size` words from `first` on weighs no more than they do: `a vida` must not
  /// lead to the far rarer `ávida`.
  void add_substitute(std::size_t first, std::size_t size, Phrases phrases) {
    const std::span<Word> words = std::span(words_).subspan(first, size);
    double most = 0;
    for (const Word& word : words) most += word.weight == 0 ? HUGE_VAL : word.weight;
    const double rarity =
        add((bit(size) - 1) << first, std::move(phrases), weights::kSubstitute, most);
    for (Word& word : words) word.weight = word.weight == 0 ? rarity / size : word.weight;
  }

  void add_synonyms() {
    std::string phrase;
    for (const Word& word : words_) phrase.append(" ").append(word.key);
    std::string_view rest = phrase;
    for (std::size_t i = 0, end = 0; i < words_.size();
         rest.remove_prefix(words_[i++].key.size() + 1)) {
      const Synonyms::Found found = i < end ? Synonyms::Found() : tables_.synonyms.find(rest);
      if (found.words == 0 || i + found.words > words_.size()) continue;
      end = i + found.words;
      Phrases others;
      for (const std::string_view other : found.others) {
        others.push_back(look_up_words(context_, other));
        if (found.number == 0 && others.back().size() == 1)
          others.back()[0] = tables_.forms_of(context_, other.substr(1));
      }
      add_substitute(i, found.words, std::move(others));
      for (std::size_t each = i; each < end; ++each) words_[each].number = found.number;
    }
  }

  void add_joins_and_splits(std::size_t i) {
    const Word& word = words_[i];
    if (is_lacking(word.as_read)) add_substitute(i, 1, splits_of(context_, word.key));
    if (i + 1 == words_.size()) return;
    const Word& next = words_[i + 1];
    // In a script without spaces each character is a word, and most real words are two of them.
    if (is_unspaced(word) && is_unspaced(next)) {
      add(bit(i) | bit(i + 1), {{word.as_read, next.as_read}}, weights::kSubstitute);
    } else if (word.key.size() > 1 && next.key.size() > 1 && !all_digits(next.key) &&
               context_.index.trie.find(word.key + next.key)) {
      add_substitute(i, 2, {{WordSet::of_word(context_.index, word.key + next.key, {})}});
    }
  }

  const SearchContext& context_;
  const FindTables& tables_;
  Bm25 bm25_;
  std::vector<Word> words_;
  std::vector<Clue> clues_;
};

WordSet either(const Index& index, const WordSet& a, const WordSet& b) {
  std::vector<SpellingId> spellings;
  for (const WordSet* words : {&a, &b})
    words->for_each_spelling(index, [&](SpellingId id) { spellings.push_back(id); });
  return {index, spellings};
}

Word read_word(const SearchContext& context, const FindTables& tables, const QueryWord& typed,
               bool may_be_begun) {
  const Index& index = context.index;
  const WordSet itself = expand(context, {&typed, 1}, {});
  Word word{typed.text, fold(typed.text), itself, itself};
  if (typed.kind != QueryWord::Kind::kWord) return word;
  word.may_be_begun = may_be_begun && !all_digits(word.key);
  // So common a word is not worth the look for other forms.
  if (static_cast<double>(context.scope.share_of(itself.occurrences())) >
      too_many_postings(index, tables))
    return word;
  word.forms = tables.forms_of(context, typed.text);
  if (!is_lacking(itself)) return word;
  if (word.may_be_begun)
    word.forms = either(index, word.forms, {index, index.trie.terms(word.key)});
  word.as_read = word.forms;
  return word;
}

}  // namespace

std::vector<Word> read_words(const SearchContext& context, const FindTables& tables,
                             const Demands& demands) {
  std::vector<Word> words;
  words.reserve(std::min(demands.words.size(), kMostWords));
  for (std::size_t i = 0; i < std::min(demands.words.size(), kMostWords); ++i)
    words.push_back(read_word(context, tables, demands.words[i],
                              demands.ends_in_a_word && i + 1 == demands.words.size()));
  const auto is_unknown = [](const Word& word) { return is_lacking(word.as_read); };
  if (std::ranges::none_of(words, is_unknown)) return words;

  // A word is a slip only if nothing stands for it, in the text or in a title.
  const Clues known = weigh_words(context, tables, words);
  std::size_t corrected = 0;
  for (std::size_t i = 0; i < words.size() && corrected < kMostCorrections; ++i) {
    Word& word = words[i];
    const Trie& titles = tables.places.trie;
    if (known.words[i].weight > 0 || is_asking_word(word.key) ||
        demands.words[i].kind != QueryWord::Kind::kWord ||
        (word.may_be_begun ? titles.count(word.key) > 0 : titles.find(word.key).has_value()))
      continue;
    ++corrected;
    word.corrections = find_slips(context, tables.places, word.key);
    for (const std::string& key : word.corrections)
      word.forms = word.as_read =
          either(context.index, word.as_read, WordSet::of_word(context.index, key, {}));
  }
  return words;
}

void correct(const SearchContext& context, const FindTables& tables, Word& word,
             const std::string& key) {
  word = {.typed = word.typed,
          .key = key,
          .as_read = WordSet::of_word(context.index, key, {}),
          .forms = tables.forms_of(context, key),
          .corrections = {key}};
}

Clues weigh_words(const SearchContext& context, const FindTables& tables, std::vector<Word> words) {
  return Weigher(context, tables, std::move(words)).weigh();
}

}  // namespace verbete
