#include "index/query/find/find_tables.h"

#include <algorithm>
#include <array>

#include "corpus/base/number_words.h"
#include "index/text/stemmer.h"

namespace verbete {
namespace {

constexpr std::array kSmallNumbers{2, 3, 4, 5, 6, 7, 8, 9, 10};
/// In its own language, a small number's name comes at least once in so many words.
constexpr std::uint64_t kWordsPerNumber = 50'000;

/// How many of a language's names for the small numbers the corpus uses.
int numbers_used(const Index& index, const std::string& language) {
  int used = 0;
  for (const std::vector<std::string>& names : spell_numbers(language, kSmallNumbers)) {
    const std::optional<TermId> term =
        names.empty() ? std::nullopt : index.trie.find(fold(names[0]));
    used += term && index.postings.count(*term) * kWordsPerNumber >= index.tokens.size();
  }
  return used;
}

/// A plain text seldom names its language, but nearly every book counts in it.
std::string guess_language(const Index& index, const std::string& usual) {
  constexpr int kClearLead = 2;
  std::pair best(numbers_used(index, usual) + kClearLead, usual);
  if (best.first >= std::ssize(kSmallNumbers)) return usual;
  for (const std::string& language : languages_with_stemmers()) {
    if (const int used = numbers_used(index, language); used > best.first) best = {used, language};
  }
  return best.second;
}

std::vector<std::string> languages_of(const Index& index, const WordClasses& classes) {
  std::vector<std::string> codes;
  for (const WordClasses::Language& language : classes.languages) codes.push_back(language.code);
  if (!index.fields.contains("language")) codes = {guess_language(index, codes[0])};
  return codes;
}

}  // namespace

FindTables::FindTables(const Index& index, const WordClasses& classes,
                       std::string_view synonym_table)
    : paragraphs(index.tables->paragraphs.build(index)),
      languages(languages_of(index, classes)),
      synonyms(synonym_table, languages),
      places(index, paragraphs, synonyms) {
  if (!classes.lemma_table.empty()) lemmas_ = &classes.lemmas.build(index);
  for (std::size_t i = 0; i < languages.size(); ++i) {
    if (languages[i] != classes.languages[i].code)
      guessed_stems_ = std::make_unique<Stems>(index, languages[i]);
    stems_.push_back(guessed_stems_ ? guessed_stems_.get()
                                    : &classes.languages[i].stems.build(index));
    if (languages[i] == "pt") old_spellings_ = &classes.spellings.build(index);
  }
}

WordSet FindTables::forms_of(const SearchContext& context, std::string_view word) const {
  std::vector<SpellingId> found;
  const auto add = [&](const WordSet& words) {
    words.for_each_spelling(context.index, [&](SpellingId id) { found.push_back(id); });
  };
  const WordSet typed = WordSet::of_word(context.index, word, {});
  add(typed);
  const WordSet by_lemma = lemmas_ ? lemmas_->words_like(context, word) : typed;
  if (by_lemma.occurrences() > typed.occurrences()) {
    add(by_lemma);
  } else {
    for (const Stems* stems : stems_) add(stems->words_like(context, word));
  }
  if (old_spellings_) add(old_spellings_->words_like(context, word));
  return {context.index, found};
}

}  // namespace verbete
