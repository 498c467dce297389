#include "index/query/language/expansion.h"

#include <re2/re2.h>

#include <algorithm>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/query/language/suggest.h"
#include "index/text/characters.h"
#include "index/text/old_spelling.h"

namespace verbete {
namespace {

constexpr std::int64_t kRegexMemory = 2 << 20;

/// The spellings of `terms` whose form in the query's folding `fits`, at `cost` steps a byte.
template <class Fits>
WordSet select_forms(const Query& query, IdRange terms, std::size_t cost, Fits fits) {
  const Vocabulary& vocabulary = query.index.vocabulary;
  std::vector<std::uint32_t> found;
  if (query.folding.makes_keys()) {
    for (TermId term = terms.begin; term < terms.end; ++term) {
      query.budget.spend(cost * vocabulary.keys[term].size());
      if (fits(vocabulary.keys[term])) found.push_back(term);
    }
    return WordSet::of_terms(query.index, found);
  }
  const IdRange spellings = vocabulary.spellings_of(terms);
  for (SpellingId spelling = spellings.begin; spelling < spellings.end; ++spelling) {
    query.budget.spend((cost + 4) * vocabulary.spellings[spelling].size());
    if (fits(fold(vocabulary.spellings[spelling], query.folding))) found.push_back(spelling);
  }
  return {query.index, found};
}

/// `parts` are what stands around the stars: at least two.
bool fits_wildcard(std::string_view word, const std::vector<std::string>& parts) {
  if (word.size() < parts.front().size() + parts.back().size() ||
      !word.starts_with(parts.front()) || !word.ends_with(parts.back())) {
    return false;
  }
  word =
      word.substr(parts.front().size(), word.size() - parts.front().size() - parts.back().size());
  for (std::size_t i = 1; i + 1 < parts.size(); ++i) {
    const std::size_t at = word.find(parts[i]);
    if (at == std::string_view::npos) return false;
    word.remove_prefix(at + parts[i].size());
  }
  return true;
}

WordSet expand_wildcard(const Query& query, std::string_view pattern) {
  const IdRange terms = query.index.trie.terms(fold(pattern.substr(0, pattern.find('*'))));
  if (query.folding.makes_keys() && pattern.find('*') + 1 == pattern.size())
    return {query.index, terms};
  std::vector<std::string> parts;
  for (const std::string_view part : split(pattern, '*'))
    parts.push_back(fold(part, query.folding));
  return select_forms(query, terms, 1,
                      [&](std::string_view word) { return fits_wildcard(word, parts); });
}

/// Only letters beyond ASCII are folded: the case of the rest is syntax, as in \W.
std::string fold_expression(const Alternative& regex, Folding folding) {
  constexpr char32_t kEndOfAccents = 0x2000;
  const auto folded = [&](char32_t code) {
    const Character& letter = character(code);
    return code >= 0x80 && letter.simple ? to_characters(letter.folded(folding))
                                         : std::u32string(1, code);
  };
  const std::u32string typed = to_characters(regex.text);
  std::u32string pattern;
  bool in_class = false;
  for (std::size_t at = 0; at < typed.size(); ++at) {
    const std::u32string_view rest = std::u32string_view(typed).substr(at);
    const std::u32string letters = folded(rest[0]);
    if (rest[0] == '\\' || (in_class && rest.starts_with(U":]"))) {
      pattern += rest.substr(0, 2);
      ++at;
    } else if (in_class && rest.size() > 2 && rest[1] == '-' && rest[2] >= 0x80) {
      // A range also takes what its members fold to.
      for (char32_t code = std::max(rest[0], U'\u00C0'); code <= rest[2] && code < kEndOfAccents;
           ++code) {
        if (folded(code).size() == 1 && folded(code)[0] != code) pattern += folded(code);
      }
      pattern += rest.substr(0, 3);
      at += 2;
    } else if (letters.size() == 1) {
      pattern += letters;
      in_class = rest[0] == '[' || (in_class && rest[0] != ']');
    } else if (in_class) {
      reject_query(regex.column, to_utf8(rest.substr(0, 1)) + " is searched as " +
                                     to_utf8(letters) + ", so it cannot stand in [ ]; use ( | )");
    } else {
      pattern += U"(?:" + letters + U")";
    }
  }
  return to_utf8(pattern);
}

WordSet expand_regex(const Query& query, const Alternative& regex) {
  const std::string pattern = fold_expression(regex, query.folding);
  RE2::Options options;
  options.set_log_errors(false);
  options.set_never_capture(true);
  options.set_max_mem(kRegexMemory);
  options.set_case_sensitive(query.folding.keep_case);
  const RE2 compiled(pattern, options);
  if (!compiled.ok())
    reject_query(regex.column, "bad regular expression: " + excerpt(compiled.error()));
  return select_forms(query, query.index.trie.terms(""), 4 + compiled.ProgramSize() / 16,
                      [&](std::string_view word) {
                        return RE2::FullMatch(re2::StringPiece(word.data(), word.size()), compiled);
                      });
}

WordSet expand_fuzzy(const Query& query, const Alternative& word) {
  std::vector<TermId> terms;
  for (const NearKey& near : keys_within(query, fold(word.text), word.distance))
    terms.push_back(near.term);
  return WordSet::of_terms(query.index, terms);
}

WordSet expand_stem(const Query& query, std::string_view word, Stemmer& stemmer) {
  const Vocabulary& vocabulary = query.index.vocabulary;
  const auto stem_of = [&](std::string_view spelling) {
    return fold(stemmer.stem(spelling), {.keep_accents = query.folding.keep_accents});
  };
  const std::string key = fold(word);
  std::vector<std::string> stems{stem_of(word)};
  // A word typed without its accents would stem wrongly, so the corpus's usual spelling counts too.
  if (const auto term = query.index.trie.find(key); term && !query.folding.keep_accents) {
    stems.push_back(stem_of(vocabulary.commonest_spelling(*term)));
  }
  std::vector<SpellingId> found;
  WordSet::of_word(query.index, word, query.folding).append_spellings(found);
  const auto is_capital = [](std::string_view text) {
    std::size_t at = 0;
    next_character(text, at);
    return fold(text.substr(0, at), {.keep_case = true}) != fold(text.substr(0, at));
  };
  const IdRange tried = vocabulary.spellings_of(
      query.index.trie.terms(key.substr(0, stemmer.keeps_first_letter() ? 1 : 0)));
  for (SpellingId id = tried.begin; id < tried.end; ++id) {
    const std::string_view spelling = vocabulary.spellings[id];
    query.budget.spend(32 * spelling.size());
    if (std::find(stems.begin(), stems.end(), stem_of(spelling)) == stems.end()) continue;
    if (!query.folding.keep_case || is_capital(spelling) == is_capital(word)) found.push_back(id);
  }
  return {query.index, found};
}

WordSet expand_one(const Query& query, const Alternative& alternative, Widening widening) {
  if (alternative.kind == Alternative::Kind::kWildcard)
    return expand_wildcard(query, alternative.text);
  if (alternative.kind == Alternative::Kind::kRegex) return expand_regex(query, alternative);
  if (alternative.kind == Alternative::Kind::kFuzzy) return expand_fuzzy(query, alternative);
  if (widening.stemmer != nullptr && widening.stemmer->is_known()) {
    return expand_stem(query, alternative.text, *widening.stemmer);
  }
  if (widening.spellings != nullptr) {
    return WordSet::of_terms(query.index,
                             widening.spellings->terms_like(query.index, fold(alternative.text)));
  }
  return WordSet::of_word(query.index, alternative.text, query.folding);
}

std::uint32_t short_hash(const std::string& skeleton) {
  return static_cast<std::uint32_t>(std::hash<std::string>()(skeleton));
}

}  // namespace

std::vector<TermId> SpellingClasses::terms_like(const Index& index, std::string_view key) const {
  const StringList& keys = index.vocabulary.keys;
  std::call_once(built_, [&] {
    by_hash_.reserve(keys.size());
    for (TermId term = 0; term < keys.size(); ++term)
      by_hash_.emplace_back(short_hash(spelling_skeleton(keys[term])), term);
    std::sort(by_hash_.begin(), by_hash_.end());
  });
  const std::string skeleton = spelling_skeleton(key);
  const std::uint32_t hash = short_hash(skeleton);
  std::vector<TermId> terms;
  for (auto at = std::lower_bound(by_hash_.begin(), by_hash_.end(), std::pair(hash, TermId{0}));
       at != by_hash_.end() && at->first == hash; ++at) {
    if (spelling_skeleton(keys[at->second]) == skeleton) terms.push_back(at->second);
  }
  return terms;
}

WordSet expand(const Query& query, const Place& place, Widening widening) {
  if (place.alternatives.size() == 1) return expand_one(query, place.alternatives[0], widening);
  std::vector<SpellingId> spellings;
  for (const Alternative& alternative : place.alternatives) {
    expand_one(query, alternative, widening).append_spellings(spellings);
  }
  return {query.index, spellings};
}

}  // namespace verbete
