#include "index/query/find/demands.h"

#include <algorithm>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/query/language/conditions.h"
#include "index/query/language/language_query.h"
#include "index/query/language/misreading.h"
#include "index/text/words.h"

namespace verbete {
namespace {

/// Whether an operand is one plain word, outside quotes.
bool is_loose_word(const Operand& operand) {
  const Slot& slot = operand[0].slots[0];
  return operand.size() == 1 && operand[0].slots.size() == 1 && !slot.is_quoted &&
         slot.alternatives.size() == 1 && slot.alternatives[0][0].kind == QueryWord::Kind::kWord;
}

/// The conditions of a query's top AND, sorted by what they demand.
struct Conditions {
  void add(const ParsedQuery& query, Condition condition) {
    if (std::exchange(condition.negated, false))
      return excluded.parts.push_back(std::move(condition));
    if (condition.kind == Condition::Kind::kAll) {
      for (Condition& part : condition.parts) add(query, std::move(part));
    } else if (requires_words || condition.kind == Condition::Kind::kAny ||
               !is_loose_word(query.operands[condition.operand])) {
      required.parts.push_back(std::move(condition));
    }
  }

  bool requires_words;  ///< Words side by side are optional, unless AND was typed.
  Condition required{Condition::Kind::kAll};
  Condition excluded{Condition::Kind::kAny};
};

/// The tokens in scope of the paragraphs that meet a condition.
Scope scope_meeting(const SearchContext& context, const ParsedQuery& query, Condition condition) {
  const SearchContext by_paragraph = context.in(Within::kParagraph);
  const QueryPtr prepared = prepare_parsed(context, {query.operands, std::move(condition)}, {});
  return scope_of_units(by_paragraph, prepared->count_by_paragraph(by_paragraph).paragraphs,
                        context.scope.extent());
}

Demands read_strictly(const SearchContext& context, std::string_view text, Syntax syntax) {
  ParsedQuery query = parse_query(text, syntax);
  loosen_phrases(query);
  Demands demands;
  for (const std::size_t number : wanted_operands(query.condition)) {
    std::string quoted;
    for (const Clause& clause : query.operands[number]) {
      for (const Slot& slot : clause.slots) {
        if (slot.is_quoted) quoted += name_key(slot.alternatives[0][0].text);
        for (const Alternative& words : slot.alternatives)
          demands.words.insert(demands.words.end(), words.begin(), words.end());
      }
    }
    if (!quoted.empty()) demands.quoted.push_back(quoted);
  }
  Conditions conditions{is_one_of("AND", text)};
  conditions.add(query, query.condition);
  demands.scope = conditions.required.parts.empty()
                      ? context.scope
                      : scope_meeting(context, query, conditions.required);
  if (!conditions.excluded.parts.empty()) {
    const Scope excluded = scope_meeting(context, query, conditions.excluded);
    demands.scope =
        context.scope.narrowed_to_tokens(difference(demands.scope->tokens(), excluded.tokens()));
  }
  return demands;
}

}  // namespace

Demands read_demands(const SearchContext& context, std::string_view text) {
  std::u32string characters = to_characters(text);
  // A quotation mark that nothing closes is punctuation.
  const bool has_quotes = std::ranges::count_if(characters, is_query_quote) % 2 == 0 &&
                          std::ranges::any_of(characters, is_query_quote);
  const bool has_operators =
      !find_extended_syntax(text).empty() || !find_simple_syntax(text).empty();
  if (has_quotes || has_operators) {
    if (!has_quotes) std::ranges::replace_if(characters, is_query_quote, U' ');
    try {
      Demands demands = read_strictly(context, to_utf8(characters),
                                      has_operators ? Syntax::kExtended : Syntax::kSimple);
      demands.has_operators = has_operators;
      return demands;
    } catch (const QueryError&) {
      // It is read as words, below.
    }
  }
  Demands demands;
  for (const std::string_view word : split_words(text)) {
    demands.words.push_back({.text = std::string(word)});
    demands.ends_in_a_word = word.end() == text.end();
  }
  return demands;
}

}  // namespace verbete
