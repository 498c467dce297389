#include "index/query/find/typed_query.h"

#include <algorithm>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "index/query/core/phrase.h"
#include "index/query/core/word.h"
#include "index/query/language/conditions.h"
#include "index/query/language/language_query.h"
#include "index/text/words.h"

namespace verbete {
namespace {

/// Wildcards that stand for more than one word in so many ask for nothing in particular.
constexpr std::uint64_t kWordsPerWildcard = 8;
constexpr std::uint64_t kFewOccurrences = 10'000;

/// Without a quotation mark that nothing closes, and without stars that stand alone outside quotes.
std::string without_stray_marks(std::string_view text) {
  std::u32string characters = to_characters(text);
  if (std::ranges::count_if(characters, is_query_quote) % 2 != 0)
    std::ranges::replace_if(characters, is_query_quote, U' ');
  bool in_quotes = false;
  for (std::size_t at = 0; at < characters.size(); ++at) {
    in_quotes = in_quotes != is_query_quote(characters[at]);
    const bool is_alone = (at == 0 || characters[at - 1] == ' ') &&
                          (at + 1 == characters.size() || characters[at + 1] == ' ');
    if (characters[at] == '*' && is_alone && !in_quotes) characters[at] = ' ';
  }
  return to_utf8(characters);
}

/// Whether an operand is one plain word, outside quotes.
bool is_loose_word(const Operand& operand) {
  const Slot& slot = operand[0].slots[0];
  return operand.size() == 1 && operand[0].slots.size() == 1 && !slot.is_quoted &&
         slot.alternatives.size() == 1 && slot.alternatives[0][0].kind == QueryWord::Kind::kWord;
}

/// Sorts the conditions of a query's top AND into what is optional, required and excluded.
class Sorter {
 public:
  Sorter(const ParsedQuery& parsed, bool requires_words)
      : parsed_(parsed), requires_words_(requires_words) {
    query.has_operators = requires_words;
    add(parsed.condition);
  }

  TypedQuery query;
  Condition required{Condition::Kind::kAll};
  Condition excluded{Condition::Kind::kAny};

 private:
  void add(Condition condition) {
    const bool is_excluded = std::exchange(condition.negated, false);
    if (!is_excluded && condition.kind == Condition::Kind::kAll) {
      for (Condition& part : condition.parts) add(std::move(part));
      return;
    }
    const bool is_either = condition.kind == Condition::Kind::kAny;
    const bool is_required = !is_excluded && (requires_words_ || is_either ||
                                              !is_loose_word(parsed_.operands[condition.operand]));
    query.has_operators = query.has_operators || is_excluded || is_either;
    for (const std::size_t number : wanted_operands(condition))
      add_words(parsed_.operands[number], is_required, is_excluded);
    if (is_excluded || is_required)
      (is_excluded ? excluded : required).parts.push_back(std::move(condition));
  }

  void add_words(const Operand& operand, bool is_required, bool is_excluded) {
    for (const Clause& clause : operand) {
      for (const Slot& slot : clause.slots) {
        for (const Alternative& words : slot.alternatives) {
          for (const QueryWord& word : words) {
            query.has_operators = query.has_operators || operand.size() > 1 ||
                                  slot.alternatives.size() > 1 || slot.slack > 0 ||
                                  word.kind != QueryWord::Kind::kWord;
            if (word.text == "*") continue;
            is_excluded ? query.excluded.push_back(word.text)
                        : query.words.push_back({word, is_required, slot.bound_to_previous});
          }
        }
      }
    }
  }

  const ParsedQuery& parsed_;
  bool requires_words_;  // Words side by side are optional, unless AND was typed.
};

/// The tokens in scope of the paragraphs that meet a condition.
Scope scope_meeting(const SearchContext& context, const ParsedQuery& query, Condition condition) {
  const SearchContext by_paragraph = context.in(Within::kParagraph);
  const QueryPtr prepared = prepare_parsed(context, {query.operands, std::move(condition)}, {});
  return scope_of_units(by_paragraph, prepared->count_by_paragraph(by_paragraph).paragraphs,
                        context.scope.extent());
}

bool are_operators_meant(const SearchContext& context, const TypedQuery& query,
                         std::string_view text) {
  std::uint64_t occurrences = 0;
  for (const QueryWord& word : query.words) {
    if (word.kind != QueryWord::Kind::kWord)
      occurrences += expand(context, {&word, 1}, {}).occurrences();
  }
  return !query.words.empty() &&
         occurrences <=
             std::max(kFewOccurrences, context.index.tokens.size() / kWordsPerWildcard) &&
         prepare(context, text, {QueryOptions::Kind::kSubstring})->matches(context)->skip(1) == 0;
}

/// Nothing if the text has no quotes and no operators that are to be obeyed. Throws QueryError.
std::optional<TypedQuery> read_strictly(const SearchContext& context, const std::string& text,
                                        Syntax syntax) {
  ParsedQuery parsed = parse_query(text, syntax);
  loosen_phrases(parsed);
  Sorter sorter(parsed, syntax == Syntax::kExtended && is_one_of("AND", text));
  TypedQuery& query = sorter.query;
  if (sorter.required.parts.empty() && sorter.excluded.parts.empty()) return std::nullopt;
  if (query.has_operators && !are_operators_meant(context, query, text)) return std::nullopt;
  query.scope = sorter.required.parts.empty() ? context.scope
                                              : scope_meeting(context, parsed, sorter.required);
  if (!sorter.excluded.parts.empty()) {
    const Scope excluded = scope_meeting(context, parsed, sorter.excluded);
    query.scope =
        context.scope.narrowed_to_tokens(difference(query.scope->tokens(), excluded.tokens()));
  }
  if (!query.has_operators) return std::move(query);
  if (query.scope->token_count() == 0) return std::nullopt;
  query.exact_query = trim(text);
  query.exact = prepare(context, text, {QueryOptions::Kind::kExtended})->matches(context)->count();
  return std::move(query);
}

/// `john3` and `1cor` are two words each, unless the books have them so. `23rd` is one.
void add_plain_word(const Index& index, std::string_view word, bool after_hyphen,
                    TypedQuery& query) {
  const std::size_t edge = is_ascii_digit(word[0]) ? word.find_first_not_of("0123456789")
                                                   : word.find_first_of("0123456789");
  const bool is_two = edge < word.size() && (edge > 1 || word.size() > 2) &&
                      !is_ordinal(fold(word)) && !index.trie.find(fold(word));
  query.words.push_back({{.text = std::string(word.substr(0, is_two ? edge : word.size())),
                          .after_hyphen = after_hyphen}});
  if (is_two) query.words.push_back({{.text = std::string(word.substr(edge))}});
}

}  // namespace

bool is_ordinal(std::string_view key) {
  const std::size_t digits = std::min(key.find_first_not_of("0123456789"), key.size());
  return digits > 0 && is_one_of(key.substr(digits), "st nd rd th o a e er re eme ra ro da do");
}

TypedQuery read_typed_query(const SearchContext& context, std::string_view text) {
  // The plain words, with nothing between them that the query language would read.
  TypedQuery plain;
  bool may_have_operators = false;
  for (std::size_t at = 0, end = 0;; end = at) {
    const std::string_view word = next_word(text, at);
    const std::string_view gap = text.substr(end, offset_in(text, word) - end);
    const bool joins = end > 0 && !word.empty() && (gap.empty() || is_one_of(gap, "- ' ’"));
    const bool is_operator = is_one_of(word, "AND OR NOT");
    // Most queries are spared the parser, which would only find words in them.
    may_have_operators =
        may_have_operators || is_operator ||
        (!joins && !(word.empty() && gap == "?") && gap.find_first_not_of(" .,;:!") < gap.size());
    if (word.empty()) break;
    plain.exact_query.append(joins     ? gap
                             : end > 0 ? " "
                                       : "")
        .append(is_operator ? ascii_lower(word) : word);
    add_plain_word(context.index, word, is_one_of(gap, "- –"), plain);
    plain.ends_in_a_word = at == text.size();
  }
  if (plain.words.empty()) return plain;

  std::optional<TypedQuery> strict;
  for (const Syntax syntax : {Syntax::kExtended, Syntax::kSimple}) {
    try {
      if (may_have_operators && !strict)
        strict = read_strictly(context, without_stray_marks(text), syntax);
    } catch (const QueryError&) {
      // The simple syntax still obeys the quotes, and failing that the text is only words.
    }
  }
  if (strict && strict->has_operators) return std::move(*strict);
  TypedQuery& query = strict ? *strict : plain;
  if (strict) query.exact_query = std::move(plain.exact_query);
  query.exact = find_word(context, query.exact_query)->count();
  return std::move(query);
}

}  // namespace verbete
