#include "index/query/language/expansion.h"

#include <re2/filtered_re2.h>
#include <re2/re2.h>

#include <algorithm>

#include "corpus/base/utf8.h"
#include "index/query/language/near_keys.h"
#include "index/text/characters.h"

namespace verbete {
namespace {

constexpr std::int64_t kRegexMemory = 2 << 20;
constexpr int kShortestLiteral = 2;

/// The spellings of `terms` whose form in the query's folding `fits`, at `cost` steps a byte.
template <class Fits>
WordSet select_forms(const SearchContext& context, Ranges terms, std::size_t cost, Fits fits) {
  const Vocabulary& vocabulary = context.index.vocabulary;
  const bool by_key = context.folding.is_default();
  std::vector<std::uint32_t> found;
  for (const IdRange range : terms) {
    for (IdRange ids = by_key ? range : vocabulary.spellings_of(range); !ids.empty(); ++ids.begin) {
      const std::string_view word =
          by_key ? vocabulary.keys[ids.begin] : vocabulary.spellings[ids.begin];
      context.budget.spend((by_key ? cost : cost + kFoldSteps) * word.size());
      if (by_key ? fits(word) : fits(fold(word, context.folding))) found.push_back(ids.begin);
    }
  }
  return by_key ? WordSet::of_terms(context.index, found) : WordSet(context.index, found);
}

/// `*` is any letters and `?` is one. Only the last star need ever take more.
bool fits_wildcard(std::string_view word, std::string_view pattern) {
  std::size_t after_star = std::string_view::npos;
  std::size_t taken_to = 0;
  std::size_t place = 0;
  for (std::size_t at = 0; at < word.size();) {
    const char wanted = place < pattern.size() ? pattern[place++] : '\0';
    if (wanted == '*') {
      after_star = place;
      taken_to = at;
    } else if (wanted == '?') {
      next_character(word, at);
    } else if (wanted == word[at]) {
      ++at;
    } else if (after_star == std::string_view::npos) {
      return false;
    } else {
      next_character(word, taken_to);
      std::tie(at, place) = std::pair(taken_to, after_star);
    }
  }
  return pattern.find_first_not_of('*', place) == std::string_view::npos;
}

WordSet expand_wildcard(const SearchContext& context, std::string_view typed) {
  const std::size_t first = typed.find_first_of("*?");
  const IdRange terms = context.index.trie.terms(fold(typed.substr(0, first)));
  if (typed.substr(first) == "*" && (context.folding.is_default() || first == 0))
    return {context.index, terms};
  const std::string pattern = fold(typed, context.folding);
  const std::string_view ending = std::string_view(pattern).substr(pattern.find_last_of("*?") + 1);
  return select_forms(context, {&terms, 1}, 1 + pattern.size() / 8, [&](std::string_view word) {
    return word.ends_with(ending) && fits_wildcard(word, pattern);
  });
}

/// Only letters beyond ASCII are folded: the case of the rest is syntax, as in \W.
std::string fold_expression(const QueryWord& regex, Folding folding) {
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

/// RE2 names the literals of which a match must hold one, and the index knows the keys that do.
std::vector<IdRange> terms_to_try(const SearchContext& context, re2::FilteredRE2& filter) {
  const Index& index = context.index;
  std::vector<std::string> literals;
  filter.Compile(&literals);
  std::vector<int> needing_none;
  filter.AllPotentials({}, &needing_none);
  // RE2 puts literals in lower case, which beyond ASCII is not always how keys are folded.
  const auto is_a_key = [](const std::string& literal) {
    return is_valid_utf8(literal) && fold(literal) == literal;
  };
  if (!needing_none.empty() || !index.fragments || !context.folding.is_default() ||
      !std::all_of(literals.begin(), literals.end(), is_a_key))
    return {index.trie.terms("")};
  std::vector<IdRange> terms;
  for (const std::string& literal : literals) {
    context.budget.spend(index.fragments->cost(literal));
    index.fragments->find(index.vocabulary.keys, literal, [&](TermId term) {
      context.budget.append(terms, {term, term + 1});
    });
  }
  return united(std::move(terms));
}

WordSet expand_regex(const SearchContext& context, const QueryWord& regex) {
  const std::string pattern = fold_expression(regex, context.folding);
  RE2::Options options;
  options.set_log_errors(false);
  options.set_never_capture(true);
  options.set_max_mem(kRegexMemory);
  options.set_case_sensitive(context.folding.keep_case);
  re2::FilteredRE2 filter(kShortestLiteral);
  int number = 0;
  if (filter.Add(pattern, options, &number) != RE2::NoError)
    reject_query(regex.column, "bad regular expression: " + excerpt(RE2(pattern, options).error()));
  const RE2& compiled = filter.GetRE2(number);
  const auto fits = [&](std::string_view word) {
    return RE2::FullMatch(re2::StringPiece(word.data(), word.size()), compiled);
  };
  return select_forms(context, terms_to_try(context, filter), 4 + compiled.ProgramSize() / 16,
                      fits);
}

WordSet expand_fuzzy(const SearchContext& context, const QueryWord& word, bool swaps) {
  std::vector<TermId> terms;
  for (const NearKey& near : keys_within(context, fold(word.text), word.distance, swaps))
    terms.push_back(near.term);
  return WordSet::of_terms(context.index, terms);
}

WordSet expand_one(const SearchContext& context, const QueryWord& word, const Widening& widening) {
  if (word.kind == QueryWord::Kind::kWildcard) return expand_wildcard(context, word.text);
  if (word.kind == QueryWord::Kind::kRegex) return expand_regex(context, word);
  if (word.kind == QueryWord::Kind::kFuzzy) return expand_fuzzy(context, word, widening.swaps);
  return widening.forms ? widening.forms->words_like(context, word.text)
                        : WordSet::of_word(context.index, word.text, context.folding);
}

}  // namespace

WordSet expand(const SearchContext& context, std::span<const QueryWord> words,
               const Widening& widening) {
  if (words.size() == 1) return expand_one(context, words[0], widening);
  std::vector<SpellingId> spellings;
  for (const QueryWord& word : words)
    expand_one(context, word, widening).append_spellings(spellings);
  return {context.index, spellings};
}

}  // namespace verbete
