#include "index/query/language/word_classes.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "corpus/base/ascii.h"
#include "corpus/base/language.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "index/text/old_spelling.h"
#include "index/text/stemmer.h"

namespace verbete {
namespace {

constexpr Folding kLowerCase{.keep_accents = true};

/// The form and the lemma, in lower case, at `offset` of a table. A lemma is its own form.
std::pair<std::string, std::string> form_and_lemma(std::string_view table, std::size_t offset) {
  const std::string_view rest = table.substr(offset, table.find('\n', offset) - offset);
  const std::size_t tab = rest.find('\t');
  return {fold(rest.substr(0, tab), kLowerCase), fold(rest.substr(tab + 1), kLowerCase)};
}

/// Where case matters, another form has a capital only if the word has.
WordSet in_case_of(const SearchContext& context, std::string_view word,
                   std::vector<SpellingId> spellings) {
  const auto has_capital = [](std::string_view text) { return is_capital(character_at(text, 0)); };
  if (context.folding.keep_case)
    std::erase_if(spellings, [&](SpellingId id) {
      return has_capital(context.index.vocabulary.spellings[id]) != has_capital(word);
    });
  return {context.index, spellings};
}

/// The accented letters of a language's endings.
std::u32string_view accents_of(std::string_view language) {
  return language == "pt"                  ? U"áâãçéêíóôõú"
         : is_one_of(language, "es ca")    ? U"áéíóú"
         : language == "fr"                ? U"âèéî"
         : language == "it"                ? U"àèìò"
         : is_one_of(language, "ro hu fi") ? U"áăäâéíîöóőşţüű"
                                           : U"";
}

/// Adds `word` with up to `most` accents put on its letters from `from` on, in every way.
void add_accented(std::u32string& word, std::size_t from, int most, std::u32string_view accents,
                  std::vector<std::string>& ways) {
  for (std::size_t at = from; at < word.size() && most > 0; ++at) {
    const char32_t plain = word[at];
    for (const char32_t accented : accents) {
      if (bare_letter(accented) != plain) continue;
      word[at] = accented;
      ways.push_back(to_utf8(word));
      add_accented(word, at + 1, most - 1, accents, ways);
    }
    word[at] = plain;
  }
}

/// A stemmer's rules need the accents. So a word typed without them is also stemmed as the corpus
/// usually spells it, or, if the corpus lacks it, with its ending accented in every way.
std::vector<std::string> ways_to_spell(const SearchContext& context, std::string_view word,
                                       std::string_view language) {
  constexpr std::size_t kEndingLetters = 7;
  std::vector<std::string> ways{std::string(word)};
  if (context.folding.keep_accents) return ways;
  if (const auto term = context.index.trie.find(fold(word))) {
    ways.push_back(context.index.vocabulary.commonest_spelling(*term));
  } else if (std::u32string letters = to_characters(fold(word));
             fold(word) == fold(word, kLowerCase) && letters.size() < 40) {
    add_accented(letters, letters.size() - std::min(letters.size(), kEndingLetters), 2,
                 accents_of(language), ways);
  }
  return ways;
}

}  // namespace

OldSpellings::OldSpellings(const Index& index) : may_have_others_(index.vocabulary.keys.size()) {
  const StringList& keys = index.vocabulary.keys;
  IdsByText::Entries entries;
  for (TermId term = 0; term < keys.size(); ++term) {
    std::string skeleton = spelling_skeleton(keys[term]);
    if (skeleton == keys[term]) continue;
    may_have_others_[term] = may_have_others_[index.trie.find(skeleton).value_or(term)] = true;
    entries.emplace_back(std::move(skeleton), term);
  }
  terms_ = IdsByText(std::move(entries));
}

std::vector<TermId> OldSpellings::terms_like(const Index& index, const std::string& key) const {
  const std::string skeleton = spelling_skeleton(key);
  const std::span<const TermId> filed = terms_.find(skeleton);
  std::vector<TermId> terms(filed.begin(), filed.end());
  if (const auto term = index.trie.find(skeleton);
      term && (skeleton == key || spelling_skeleton(skeleton) == skeleton))
    terms.push_back(*term);
  return terms;
}

WordSet OldSpellings::words_like(const SearchContext& context, std::string_view word) const {
  return WordSet::of_terms(context.index, terms_like(context.index, fold(word)));
}

Stems::Stems(const Index& index, std::string language) : language_(std::move(language)) {
  const StringList& spellings = index.vocabulary.spellings;
  Stemmer stemmer(language_);
  IdsByText::Entries entries;
  entries.reserve(spellings.size());
  for (SpellingId id = 0; id < spellings.size() && stemmer.is_known(); ++id)
    entries.emplace_back(fold(stemmer.stem(spellings[id])), id);
  spellings_ = IdsByText(std::move(entries));
}

WordSet Stems::words_like(const SearchContext& context, std::string_view word) const {
  Stemmer stemmer(language_);
  WordSet typed = WordSet::of_word(context.index, word, context.folding);
  if (!stemmer.is_known()) return typed;
  const bool keeps_accents = context.folding.keep_accents;
  const auto stem_of = [&](std::string_view spelling) {
    context.budget.spend(kStringSteps);
    return fold(stemmer.stem(spelling), {.keep_accents = keeps_accents});
  };
  std::set<std::string> stems;
  for (const std::string& way : ways_to_spell(context, word, language_)) stems.insert(stem_of(way));
  std::vector<SpellingId> found;
  typed.append_spellings(found);
  if (language_ == "pt" && (!keeps_accents || !found.empty())) {
    for (const std::string& other : other_numbers(fold(word)))
      WordSet::of_word(context.index, other, {}).append_spellings(found);
  }
  for (const std::string& stem : stems) {
    for (const SpellingId id : spellings_.find(fold(stem))) {
      if (!keeps_accents || stem_of(context.index.vocabulary.spellings[id]) == stem)
        found.push_back(id);
    }
  }
  return in_case_of(context, word, std::move(found));
}

Lemmas::Lemmas(const Index& index, std::string_view table) : table_(table) {
  IdsByText::Entries offsets;
  IdsByText::Entries spellings;
  const auto add = [&](std::size_t offset) {
    const auto [form, lemma] = form_and_lemma(table, offset);
    offsets.emplace_back(fold(form), offset);
    std::vector<SpellingId> ids;
    WordSet::of_word(index, form, kLowerCase).append_spellings(ids);
    for (const SpellingId id : ids) spellings.emplace_back(lemma, id);
  };
  std::set<std::string_view> lemmas;
  for (const std::string_view line : split(table, '\n')) {
    const std::size_t tab = line.find('\t');
    if (tab == std::string_view::npos) continue;
    add(offset_in(table, line));
    if (lemmas.insert(line.substr(tab + 1)).second) add(offset_in(table, line) + tab + 1);
  }
  offsets_ = IdsByText(std::move(offsets));
  spellings_ = IdsByText(std::move(spellings));
}

WordSet Lemmas::words_like(const SearchContext& context, std::string_view word) const {
  if (table_.empty())
    throw QueryError(
        "no lemmas are loaded; make them with `verbete lemmas BOOKS > BOOKS/lemmas.tsv`, and "
        "reload",
        QueryError::Kind::kInvalid, "no-lemmas");
  // The word is looked up with its accents, and failing that without.
  std::set<std::string> exact;
  std::set<std::string> loose;
  for (const std::uint32_t offset : offsets_.find(fold(word))) {
    context.budget.spend(kStringSteps);
    auto [form, lemma] = form_and_lemma(table_, offset);
    (form == fold(word, kLowerCase) ? exact : loose).insert(std::move(lemma));
  }
  if (exact.empty() && (loose.empty() || context.folding.keep_accents))
    return WordSet::of_word(context.index, word, context.folding);
  std::vector<SpellingId> found;
  for (const std::string& lemma : exact.empty() ? loose : exact)
    std::ranges::copy(spellings_.find(lemma), std::back_inserter(found));
  return in_case_of(context, word, std::move(found));
}

WordClasses::WordClasses(const Index& index, const std::string& usual_language,
                         std::string_view table)
    : lemma_table(table) {
  std::map<std::string, std::vector<IdRange>> documents;
  std::vector<IdRange> unnamed{{0, static_cast<DocumentId>(index.documents.size())}};
  if (const auto field = index.fields.find("language"); field != index.fields.end()) {
    for (const FieldValue& value : field->second) {
      const std::string code = language_code(value.value);
      if (code.empty()) continue;
      std::ranges::copy(value.documents, std::back_inserter(documents[code]));
      unnamed = difference(unnamed, value.documents);
    }
  }
  if (!unnamed.empty() || documents.empty())
    std::ranges::copy(unnamed, std::back_inserter(documents[language_code(usual_language)]));
  for (auto& [code, ranges] : documents) {
    languages.emplace_back().code = code;
    languages.back().documents = united(std::move(ranges));
  }
}

}  // namespace verbete
