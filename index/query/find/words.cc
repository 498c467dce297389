#include "index/query/find/words.h"

#include <algorithm>
#include <array>
#include <set>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/numerals.h"
#include "corpus/structure/captions.h"
#include "index/query/core/phrase.h"
#include "index/query/core/word.h"
#include "index/query/find/weights.h"
#include "index/query/language/expansion.h"

namespace verbete {
namespace {

/// A query has so many words corrected at most, which bounds the time that gibberish takes.
constexpr std::size_t kMostCorrections = 4;
/// A word that is only begun stands for so many of the words that it begins: the commonest.
constexpr std::size_t kMostCompletions = 16;
constexpr std::size_t kLongestContraction = 4;

/// Words with which people ask for a text. No count can tell these from words that are sought in
/// it.
bool is_asking_word(std::string_view key) {
  constexpr std::string_view kAskingWords =
      "ler leia livro texto completo completa integral obra conto poema poesia romance peca "
      "capitulo resumo sobre online pdf read book text full complete story stories tale poem "
      "poetry novel play chapter about by leer libro cuento novela lire livre texte roman conte "
      "poeme lesen buch gedicht gedichte leggere testo romanzo what why how who whom where when "
      "which did does qual quais quem onde quando quanto quanta como cual quien donde cuando quel "
      "quelle pourquoi comment warum";
  static const std::set<std::string_view> kSorted = [&] {
    const std::vector<std::string_view> words = split(kAskingWords, ' ');
    return std::set(words.begin(), words.end());
  }();
  return kSorted.contains(key) ||
         (key.ends_with('s') && kSorted.contains(key.substr(0, key.size() - 1)));
}

bool is_a_label(std::string_view word) { return names_a_verse(word) || may_mean_label(word, ""); }

/// Whether `name` has the letters of `typed` in their order, as `Salmos` has `Sl`.
bool is_contraction(std::string_view typed, std::string_view name) {
  for (const char letter : name) typed.remove_prefix(typed.starts_with(letter) ? 1 : 0);
  return typed.empty();
}

std::uint32_t value_of(const std::string& key) {
  // `2nd` and `3o` are numbers too.
  if (is_ascii_digit(key[0])) return key.size() <= 6 ? leading_number(key) : 0;
  std::string capitals = key;
  for (char& letter : capitals) letter &= ~0x20;
  return roman_value(capitals);
}

class WordFinder {
 public:
  WordFinder(const SearchContext& context, const FindTables& tables, const TypedQuery& query)
      : context_(context),
        index_(context.index),
        tables_(tables),
        query_(query),
        words_(std::min(query.words.size(), kMostWords)) {}

  Words find() && {
    for (std::size_t i = 0; i < words_.size(); ++i) add_itself(i);
    add_synonyms();
    for (std::size_t i = 0; i < words_.size(); ++i) {
      add_name_keys(i);
      add_joined(i);
      if (is_little(words_[i]) || is_ascii_digit(words_[i].key[0])) continue;
      const std::vector<std::uint32_t> stems = tables_.forms.stems_of(index_, words_[i].key);
      add_name_forms(i, stems);
      if (query_.words[i].kind == QueryWord::Kind::kWord) add_text_forms(i, stems);
    }
    for (std::size_t i = 0, slips = 0; i < words_.size() && slips < kMostCorrections; ++i)
      slips += correct(i) ? 1 : 0;
    for (Word& word : words_) weigh(word);
    WordMask telling = find_telling();
    WordMask repeated = 0;
    // A word that is typed twice stands for the same in both places, and is sought once.
    for (std::size_t i = 0; i < words_.size(); ++i) {
      for (std::size_t other = 0; other < words_.size(); ++other)
        words_[i].same |= words_[other].key == words_[i].key ? bit_of(other) : 0;
      const std::size_t first = std::countr_zero(words_[i].same);
      if (first == i) continue;
      repeated |= bit_of(i);
      words_[i].terms = words_[first].terms;
      words_[i].phrase_tokens = words_[first].phrase_tokens;
      if ((telling & bit_of(i)) != 0) telling |= bit_of(first);
    }
    const bool is_quotation = query_.exact > 0 && !query_.has_operators &&
                              std::ranges::none_of(words_, is_asking_word, &Word::key);
    return {std::move(words_), telling, repeated, ordinary_, is_quotation};
  }

 private:
  /// In a small corpus no word is very rare, so weights alone cannot tell the little ones.
  bool is_little(const Word& word) const {
    return word.key.size() <= weights::kLongestLittleWord && word.typed_terms == 1 &&
           index_.postings.count(word.terms[0]) >
               std::max<double>(10, index_.tokens.size() * weights::kShareOfALittleWord);
  }
  bool is_begun(std::size_t i) const {
    return query_.ends_in_a_word && i + 1 == query_.words.size() &&
           !is_ascii_digit(words_[i].key[0]);
  }
  bool precedes_a_number(std::size_t i) const {
    return i + 1 < words_.size() && words_[i + 1].number > 0 && words_[i].key.size() > 1 &&
           !is_ascii_digit(words_[i].key[0]);
  }

  void add_itself(std::size_t i) {
    const QueryWord& typed = query_.words[i];
    Word& word = words_[i];
    word = {.typed = typed.text, .key = fold(typed.text), .ends_range = typed.after_hyphen};
    if (word.key.empty()) word.key = word.typed;
    if (typed.kind == QueryWord::Kind::kWord) {
      if (const std::optional<TermId> term = index_.trie.find(word.key)) {
        word.terms.push_back(*term);
        if (index_.postings.count(*term) >= weights::kOrdinaryWord &&
            is_small_letter(character_at(index_.vocabulary.commonest_spelling(*term), 0)))
          ordinary_ |= bit_of(i);
      }
      const std::optional<NameKeyId> in_names = tables_.places.trie.find(word.key);
      word.number =
          std::max(value_of(word.key), in_names ? tables_.name_keys[*in_names].number : 0);
    } else {
      const WordSet all = expand(context_, {&typed, 1}, {});
      for (std::size_t n = 0; n < all.term_count(); ++n) word.terms.push_back(all.term(n));
    }
    word.typed_terms = word.terms.size();
  }

  /// Lets `phrase` stand for the `size` words from `first` on.
  void add_phrase(std::size_t first, std::size_t size, std::span<const WordSet> phrase) {
    if (max_matches(phrase) == 0) return;
    for_each_phrase(context_.in(Within::kParagraph), phrase, context_.scope.extent(),
                    [&](TokenId start) {
                      for (Word& word : std::span(words_).subspan(first, size)) {
                        for (TokenId token = start; token < start + phrase.size(); ++token)
                          context_.budget.append(word.phrase_tokens, token);
                      }
                    });
  }

  void add_name_key(Word& word, std::string_view key, float quality) const {
    if (const auto id = tables_.places.trie.find(key))
      word.name_keys.push_back({{*id, *id + 1}, quality, true});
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
      if (found.number > 0)
        std::tie(words_[i].number, words_[i].number_size) = std::pair(found.number, found.words);
      for (const std::string_view other : found.others) {
        const std::vector<std::string_view> keys = split(other.substr(1), ' ');
        if (keys.size() > 1) add_phrase(i, found.words, look_up_words(context_, other));
        for (Word& word : std::span(words_).subspan(i, found.words)) {
          if (const auto term = keys.size() == 1 ? index_.trie.find(keys[0]) : std::nullopt)
            word.terms.push_back(*term);
          if (found.number > 0) continue;
          if (const std::string key(keys[0]); keys.size() == 1)
            tables_.forms.append(context_, key, tables_.forms.stems_of(index_, key), word.terms);
          for (const std::string_view key : keys) add_name_key(word, key, weights::kNearlyAsTyped);
        }
      }
    }
  }

  void add_name_keys(std::size_t i) {
    Word& word = words_[i];
    add_name_key(word, word.key, 1);
    if (query_.words[i].kind == QueryWord::Kind::kWord) return;
    for (const TermId term :
         std::span(word.terms).first(std::min(word.typed_terms, kMostCompletions)))
      add_name_key(word, index_.vocabulary.keys[term], weights::kOtherForm);
    add_name_key(word, bare_words(word.key), 1);
  }

  void add_name_forms(std::size_t i, std::span<const std::uint32_t> stems) {
    Word& word = words_[i];
    const Places& places = tables_.places;
    for (const std::uint32_t stem : stems) {
      for (const auto& [same, id] : items_with(tables_.name_keys_by_stem, stem,
                                               &std::pair<std::uint32_t, NameKeyId>::first)) {
        const bool is_plural =
            word.key == std::string(places.keys[id]) + 's' || places.keys[id] == word.key + 's';
        word.name_keys.push_back(
            {{id, id + 1}, is_plural ? weights::kNearlyAsTyped : weights::kOtherForm, true});
      }
    }
    // `capitu` is a word, and so only completes a name. But `Gen` is short for one before a number.
    const bool is_short = precedes_a_number(i) || word.typed_terms == 0;
    if (!precedes_a_number(i) && !is_begun(i)) return;
    const IdRange begun = places.trie.terms(word.key);
    word.name_keys.push_back({begun, is_short ? weights::kBegun : weights::kOtherForm, is_short});
    if (precedes_a_number(i) && word.typed_terms == 0 && begun.empty()) add_contracted_names(word);
  }

  void add_contracted_names(Word& word) const {
    if (word.key.size() > kLongestContraction) return;
    IdRange ids = tables_.places.trie.terms(word.key.substr(0, after_character(word.key, 0)));
    for (; !ids.empty(); ++ids.begin) {
      if (is_contraction(word.key, tables_.places.keys[ids.begin]))
        word.name_keys.push_back({{ids.begin, ids.begin + 1}, weights::kBegun, true});
    }
  }

  void add_completions(Word& word) const {
    std::vector<TermId> longer;
    for (IdRange terms = index_.trie.terms(word.key); !terms.empty(); ++terms.begin)
      longer.push_back(terms.begin);
    const auto end =
        longer.begin() + std::min<std::ptrdiff_t>(std::ssize(longer), kMostCompletions);
    std::ranges::partial_sort(longer, end, std::greater(), [&](TermId term) {
      return std::pair(index_.postings.count(term), term);
    });
    word.terms.insert(word.terms.end(), longer.begin(), end);
  }

  /// A word that the text lacks may stand there in two words, or as `R.A.F.`
  void add_splits(std::size_t i) {
    constexpr std::size_t kMostInitials = 5;
    const std::string_view key = words_[i].key;
    const auto words_of = [&](std::string_view part) { return WordSet::of_word(index_, part, {}); };
    for (std::size_t at = 2; at + 2 <= key.size(); ++at) {
      if (index_.trie.find(key.substr(0, at)) && index_.trie.find(key.substr(at)))
        add_phrase(i, 1, std::array{words_of(key.substr(0, at)), words_of(key.substr(at))});
    }
    if (key.size() < 3 || key.size() > kMostInitials || !std::ranges::all_of(key, is_ascii_letter))
      return;
    std::vector<WordSet> initials;
    for (const char& letter : key) initials.push_back(words_of({&letter, 1}));
    add_phrase(i, 1, initials);
  }

  /// Two words may stand in the text as one.
  void add_joined(std::size_t i) {
    if (i + 1 == words_.size() || query_.words[i].kind != QueryWord::Kind::kWord) return;
    const std::string& next = words_[i + 1].key;
    if (words_[i].key.size() < 2 || next.size() < 2 || is_ascii_digit(next[0])) return;
    if (const std::optional<TermId> joined = index_.trie.find(words_[i].key + next)) {
      for (Word& word : std::span(words_).subspan(i, 2)) word.terms.push_back(*joined);
    }
  }

  void add_text_forms(std::size_t i, std::span<const std::uint32_t> stems) {
    Word& word = words_[i];
    const std::size_t first_form = word.terms.size();
    tables_.forms.append(context_, word.key, stems, word.terms);
    // An old spelling is the same word in a name too.
    if (word.typed_terms == 0) {
      for (const TermId term : std::span(word.terms).subspan(first_form))
        add_name_key(word, index_.vocabulary.keys[term], weights::kOtherForm);
      add_splits(i);
      if (is_begun(i)) add_completions(word);
    }
  }

  /// A word that the books lack may be a slip. The words near it then count as its forms, and the
  /// best result shows which was meant. Returns whether they were looked for.
  bool correct(std::size_t i) {
    Word& word = words_[i];
    const auto names = [](const Word::NameKeys& each) {
      return !each.keys.empty() && each.quality >= weights::kBegun;
    };
    if (word.typed_terms > 0 || word.number > 0 || std::ranges::any_of(word.name_keys, names) ||
        query_.words[i].is_required || (is_begun(i) && index_.trie.count(word.key) > 0) ||
        is_asking_word(word.key) || (precedes_a_number(i) && is_a_label(bare_words(word.key))))
      return false;
    const bool has_stand_ins = !word.terms.empty() || !word.phrase_tokens.empty();
    // What stands for it already is as good as typed. Failing that, the likeliest slip is.
    std::ranges::sort(word.terms);
    word.terms.erase(std::unique(word.terms.begin(), word.terms.end()), word.terms.end());
    word.typed_terms = word.terms.size();
    for (std::string& key : tables_.slips.find(context_, word.key, !has_stand_ins)) {
      const std::optional<TermId> term = index_.trie.find(key);
      add_name_key(word, key, weights::kNearlyAsTyped);
      if (term && std::ranges::count(word.terms, *term) > 0) continue;
      if (term) word.terms.push_back(*term);
      word.slips.push_back(std::move(key));
    }
    if (!has_stand_ins) word.typed_terms = std::min<std::size_t>(word.terms.size(), 1);
    return true;
  }

  /// A paragraph may have several of the terms, so they are added up as independent chances.
  float weight_of(std::span<const TermId> terms, std::size_t phrase_tokens) const {
    if (terms.empty() && phrase_tokens == 0) return 0;
    const double size = tables_.paragraphs.size();
    double lacking = 1 - std::min(0.9, static_cast<double>(phrase_tokens) / 2 / size);
    for (const TermId term : terms) lacking *= 1 - tables_.paragraphs.holding[term] / size;
    return tables_.weight_of((1 - lacking) * size);
  }

  void weigh(Word& word) const {
    const auto typed_end = word.terms.begin() + static_cast<std::ptrdiff_t>(word.typed_terms);
    std::sort(typed_end, word.terms.end());
    const auto end = std::remove_if(
        typed_end, std::unique(typed_end, word.terms.end()),
        [&](TermId term) { return std::find(word.terms.begin(), typed_end, term) != typed_end; });
    word.terms.erase(end, word.terms.end());
    std::ranges::sort(word.phrase_tokens);
    word.phrase_tokens.erase(std::unique(word.phrase_tokens.begin(), word.phrase_tokens.end()),
                             word.phrase_tokens.end());
    // A token is counted once, even if it is a form of the word and stands in a phrase for it too.
    std::erase_if(word.phrase_tokens, [&](TokenId token) {
      return std::ranges::count(word.terms, index_.term_at(token)) > 0;
    });
    word.occurrences = word.phrase_tokens.size();
    for (const TermId term : word.terms) word.occurrences += index_.postings.count(term);
    word.typed_weight =
        weights::kTyped * weight_of(std::span(word.terms).first(word.typed_terms), 0);
    word.form_weight = (word.typed_terms == 0 ? 1 : 1 - weights::kTyped) *
                       weight_of(word.terms, word.phrase_tokens.size());
    word.weight = word.typed_weight + word.form_weight;
  }

  /// If every word is little or only asks, they all tell.
  WordMask find_telling() const {
    WordMask plain = 0;
    float rarest = 0;
    for (std::size_t i = 0; i < words_.size(); ++i) {
      if (is_little(words_[i]) || is_asking_word(words_[i].key)) continue;
      plain |= bit_of(i);
      rarest = std::max(rarest, words_[i].weight);
    }
    WordMask telling = 0;
    for (std::size_t i = 0; i < words_.size(); ++i) {
      const float weight = words_[i].weight;
      const bool is_weighty = weight == 0 || weight >= weights::kTelling * rarest;
      const bool tells =
          plain == 0 ? !is_little(words_[i]) : (plain & bit_of(i)) != 0 && is_weighty;
      if (tells || query_.words[i].is_required) telling |= bit_of(i);
    }
    return telling != 0 ? telling : bit_of(words_.size()) - 1;
  }

  const SearchContext& context_;
  const Index& index_;
  const FindTables& tables_;
  const TypedQuery& query_;
  std::vector<Word> words_;
  WordMask ordinary_ = 0;
};

}  // namespace

Words look_up(const SearchContext& context, const FindTables& tables, const TypedQuery& query) {
  return WordFinder(context, tables, query).find();
}

}  // namespace verbete
