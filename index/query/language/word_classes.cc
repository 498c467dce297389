#include "index/query/language/word_classes.h"

#include <algorithm>
#include <set>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "index/text/old_spelling.h"
#include "index/text/stemmer.h"

namespace verbete {
namespace {

constexpr Folding kLowerCase{.keep_accents = true};

std::uint32_t short_hash(const std::string& text) {
  return static_cast<std::uint32_t>(std::hash<std::string>()(text));
}

/// Calls `visit` with each id that is filed under the hash of `text`.
template <class Visit>
void for_each_filed(const std::vector<std::pair<std::uint32_t, std::uint32_t>>& table,
                    const std::string& text, Visit visit) {
  const std::uint32_t hash = short_hash(text);
  for (auto at = std::lower_bound(table.begin(), table.end(), std::pair(hash, 0U));
       at != table.end() && at->first == hash; ++at)
    visit(at->second);
}

/// Where case matters, another form has a capital only if the word has.
WordSet in_case_of(const Query& query, std::string_view word, std::vector<SpellingId> spellings) {
  const auto has_capital = [](std::string_view text) { return is_capital(character_at(text, 0)); };
  if (query.folding.keep_case)
    std::erase_if(spellings, [&](SpellingId id) {
      return has_capital(query.index.vocabulary.spellings[id]) != has_capital(word);
    });
  return {query.index, spellings};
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
      if (fold(to_utf8({&accented, 1})) != to_utf8({&plain, 1})) continue;
      word[at] = accented;
      ways.push_back(to_utf8(word));
      add_accented(word, at + 1, most - 1, accents, ways);
    }
    word[at] = plain;
  }
}

/// A stemmer's rules need the accents. So a word typed without them is also stemmed as the corpus
/// usually spells it, or, if the corpus lacks it, with its ending accented in every way.
std::vector<std::string> ways_to_spell(const Query& query, std::string_view word,
                                       std::string_view language) {
  constexpr std::size_t kEndingLetters = 7;
  std::vector<std::string> ways{std::string(word)};
  if (query.folding.keep_accents) return ways;
  if (const auto term = query.index.trie.find(fold(word))) {
    ways.push_back(query.index.vocabulary.commonest_spelling(*term));
  } else if (std::u32string letters = to_characters(fold(word));
             fold(word) == fold(word, kLowerCase) && letters.size() < 40) {
    add_accented(letters, letters.size() - std::min(letters.size(), kEndingLetters), 2,
                 accents_of(language), ways);
  }
  return ways;
}

}  // namespace

WordSet SpellingClasses::words_like(const Query& query, std::string_view word) const {
  const StringList& keys = query.index.vocabulary.keys;
  const auto& table = by_hash_.get([&] {
    std::vector<std::pair<std::uint32_t, TermId>> made(keys.size());
    for (TermId term = 0; term < keys.size(); ++term)
      made[term] = {short_hash(spelling_skeleton(keys[term])), term};
    std::sort(made.begin(), made.end());
    return made;
  });
  const std::string skeleton = spelling_skeleton(fold(word));
  std::vector<TermId> terms;
  for_each_filed(table, skeleton, [&](TermId term) {
    if (spelling_skeleton(keys[term]) == skeleton) terms.push_back(term);
  });
  return WordSet::of_terms(query.index, terms);
}

WordSet StemClasses::words_like(const Query& query, std::string_view word,
                                const std::string& language) const {
  const Vocabulary& vocabulary = query.index.vocabulary;
  Stemmer stemmer(language);
  if (!stemmer.is_known()) return WordSet::of_word(query.index, word, query.folding);
  const std::string first_byte = fold(word).substr(0, stemmer.keeps_first_letter() ? 1 : 0);
  std::unique_lock lock(mutex_);
  const Lazy<ByHash>& lazy = tables_[{language, first_byte}];
  lock.unlock();
  const ByHash& table = lazy.get([&] {
    ByHash made;
    for (IdRange tried = vocabulary.spellings_of(query.index.trie.terms(first_byte));
         !tried.empty(); ++tried.begin) {
      made.emplace_back(short_hash(fold(stemmer.stem(vocabulary.spellings[tried.begin]))),
                        tried.begin);
    }
    std::sort(made.begin(), made.end());
    return made;
  });

  const auto stem_of = [&](std::string_view spelling) {
    return fold(stemmer.stem(spelling), {.keep_accents = query.folding.keep_accents});
  };
  std::set<std::string> stems;
  for (const std::string& way : ways_to_spell(query, word, language)) stems.insert(stem_of(way));
  std::vector<SpellingId> found;
  WordSet::of_word(query.index, word, query.folding).append_spellings(found);
  for (const std::string& stem : stems) {
    for_each_filed(table, fold(stem), [&](SpellingId id) {
      query.budget.spend(256);
      if (stem_of(vocabulary.spellings[id]) == stem) found.push_back(id);
    });
  }
  return in_case_of(query, word, std::move(found));
}

WordSet Lemmas::words_like(const Query& query, std::string_view word) const {
  if (table_.empty())
    throw QueryError(
        "no lemmas are loaded; make them with `verbete lemmas BOOKS > BOOKS/lemmas.tsv`, and "
        "reload",
        QueryError::Kind::kInvalid, "no-lemmas");
  const Tables& tables = tables_.get([&] {
    Tables made;
    const auto add = [&](const std::string& form, const std::string& lemma) {
      std::vector<std::string>& lemmas = made.lemmas[form];
      if (std::find(lemmas.begin(), lemmas.end(), lemma) != lemmas.end()) return;
      lemmas.push_back(lemma);
      made.lemmas_by_key[fold(form)].push_back(lemma);
      made.forms[lemma].push_back(form);
    };
    for (const std::string_view line : split(table_, '\n')) {
      const std::size_t tab = line.find('\t');
      if (tab == std::string_view::npos) continue;
      const std::string lemma = fold(line.substr(tab + 1), kLowerCase);
      add(fold(line.substr(0, tab), kLowerCase), lemma);
      add(lemma, lemma);
    }
    return made;
  });

  const auto exact = tables.lemmas.find(fold(word, kLowerCase));
  const auto loose = query.folding.keep_accents ? tables.lemmas_by_key.end()
                                                : tables.lemmas_by_key.find(fold(word));
  if (exact == tables.lemmas.end() && loose == tables.lemmas_by_key.end())
    return WordSet::of_word(query.index, word, query.folding);
  std::vector<SpellingId> found;
  for (const std::string& lemma : exact != tables.lemmas.end() ? exact->second : loose->second) {
    for (const std::string& form : tables.forms.at(lemma)) {
      query.budget.spend(256);
      WordSet::of_word(query.index, form, kLowerCase).append_spellings(found);
    }
  }
  return in_case_of(query, word, std::move(found));
}

}  // namespace verbete
