#include "index/query/language/operators.h"

#include <algorithm>
#include <span>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "index/query/core/context.h"

namespace verbete {
namespace {

constexpr int kMaxNesting = 16;
constexpr std::size_t kMaxOperands = 64;

struct Lexeme {
  enum class Kind { kWords, kAnd, kOr, kNot, kOpen, kClose, kEnd };

  Kind kind;
  std::size_t start;
  std::size_t end;
};

/// Where the quoted words, the regular expression or else the one character at `at` end.
std::size_t skip_literal(std::string_view text, std::size_t at) {
  const bool is_regex =
      opens_regex(text, at) && (at == 0 || contains(" (|-", text.substr(at - 1, 1)));
  const char32_t first = next_character(text, at);
  if (!is_regex && !is_query_quote(first)) return at;
  while (at < text.size()) {
    const char32_t code = next_character(text, at);
    if (is_regex ? code == '/' || is_white_space(code) : is_query_quote(code)) break;
    if (is_regex && code == '\\' && at < text.size()) next_character(text, at);
  }
  return at;
}

std::vector<Lexeme> split_at_operators(std::string_view text) {
  using enum Lexeme::Kind;
  std::vector<Lexeme> lexemes;
  bool after_minus = false;  // It takes one word, or one phrase in quotes.
  for (std::size_t at = 0; at < text.size(); at = lexemes.back().end) {
    const bool stands_first = at == 0 || is_white_space(character_before(text, at)) ||
                              contains("()", text.substr(at - 1, 1));
    const std::string_view word =
        stands_first ? text.substr(at, text.find_first_of(" \t\n()\"", at) - at) : "";
    const char32_t next = character_at(text, at + (is_ascii(text[at]) ? 1 : 0));
    const bool is_minus =
        word.starts_with('-') && (at == 0 || text[at - 1] != ')') &&
        (is_letter_or_digit(next) || is_query_quote(next) || is_among(next, U"(/*?"));
    if (is_one_of(word, "AND OR NOT")) {
      lexemes.push_back({word == "AND" ? kAnd : word == "OR" ? kOr : kNot, at, at + word.size()});
    } else if (is_minus || text[at] == '(' || text[at] == ')') {
      lexemes.push_back({is_minus ? kNot : text[at] == '(' ? kOpen : kClose, at, at + 1});
    } else {
      const bool ends_negated = after_minus && is_white_space(character_at(text, at));
      if (lexemes.empty() || lexemes.back().kind != kWords || ends_negated)
        lexemes.push_back({kWords, at, at});
      lexemes.back().end = skip_literal(text, at);
      after_minus = after_minus && !ends_negated;
      continue;
    }
    after_minus = is_minus;
  }
  lexemes.push_back({kEnd, text.size(), text.size()});
  return lexemes;
}

class OperatorParser {
 public:
  OperatorParser(std::string_view text, std::vector<Lexeme> lexemes)
      : text_(text), lexemes_(std::move(lexemes)) {}

  ParsedQuery parse() && {
    query_.condition = read_any(0);
    require_wanted(query_.condition, 0);
    return std::move(query_);
  }

 private:
  using Kind = Lexeme::Kind;

  [[noreturn]] void fail(std::size_t at, const std::string& problem) const {
    reject_query(count_characters(text_.substr(0, at)) + 1, problem);
  }

  bool take(Kind kind) {
    const bool is_next = lexemes_[next_].kind == kind;
    next_ += is_next;
    return is_next;
  }

  static Condition simplified(Condition group) {
    return group.parts.size() == 1 && !group.parts[0].negated ? Condition(std::move(group.parts[0]))
                                                              : std::move(group);
  }

  void require_wanted(const Condition& condition, std::size_t at) const {
    const auto is_negated = [](const Condition& part) { return part.negated; };
    if (condition.kind == Condition::Kind::kAll &&
        std::all_of(condition.parts.begin(), condition.parts.end(), is_negated))
      fail(at, "this only says what to leave out; add a word to look for");
  }

  Condition read_any(int depth) {
    Condition any{Condition::Kind::kAny};
    do {
      const std::size_t start = lexemes_[next_].start;
      any.parts.push_back(read_all(depth));
      if (any.parts.size() > 1 || lexemes_[next_].kind == Kind::kOr)
        require_wanted(any.parts.back(), start);
    } while (take(Kind::kOr));
    return simplified(std::move(any));
  }

  Condition read_all(int depth) {
    Condition all{Condition::Kind::kAll};
    for (;;) {
      const std::size_t start = lexemes_[next_].start;
      const bool after_and = !all.parts.empty() && take(Kind::kAnd);
      skip_punctuation();
      const bool negated = take(Kind::kNot);
      std::optional<Condition> part = read_operand(depth);
      if (!part && (after_and || negated || all.parts.empty()))
        fail(start, "AND, OR, NOT and brackets need words to work on");
      if (!part && lexemes_[next_].kind != Kind::kAnd) return simplified(std::move(all));
      if (!part) continue;
      if (negated) require_wanted(*part, start);
      part->negated = negated;
      const bool is_more_of_the_same = part->kind == Condition::Kind::kAll && !negated;
      is_more_of_the_same ? static_cast<void>(all.parts.insert(all.parts.end(), part->parts.begin(),
                                                               part->parts.end()))
                          : all.parts.push_back(std::move(*part));
    }
  }

  void skip_punctuation() {
    std::size_t patterns = 0;
    while (lexemes_[next_].kind == Kind::kWords &&
           parse_operand(text_, lexemes_[next_].start, lexemes_[next_].end, Syntax::kExtended,
                         patterns)
               .empty())
      ++next_;
  }

  std::optional<Condition> read_operand(int depth) {
    skip_punctuation();
    const Lexeme lexeme = lexemes_[next_];
    if (take(Kind::kWords)) {
      if (query_.operands.size() == kMaxOperands)
        fail(lexeme.start, "a query has at most 64 parts between its operators");
      query_.operands.push_back(
          parse_operand(text_, lexeme.start, lexeme.end, Syntax::kExtended, patterns_));
      return Condition{.operand = query_.operands.size() - 1};
    }
    if (!take(Kind::kOpen)) return std::nullopt;
    if (depth == kMaxNesting) fail(lexeme.start, "brackets nest at most 16 deep");
    Condition inside = read_any(depth + 1);
    take(Kind::kClose);
    return inside;
  }

  std::string_view text_;
  std::vector<Lexeme> lexemes_;
  std::size_t next_ = 0;
  std::size_t patterns_ = 0;
  ParsedQuery query_;
};

void require_balance(std::string_view text, const std::vector<Lexeme>& lexemes) {
  std::vector<std::size_t> open;
  for (const Lexeme& lexeme : lexemes) {
    if (lexeme.kind == Lexeme::Kind::kOpen) open.push_back(lexeme.start);
    if (lexeme.kind != Lexeme::Kind::kClose) continue;
    if (open.empty())
      reject_query(count_characters(text.substr(0, lexeme.start)) + 1, "no ( opens this )");
    open.pop_back();
  }
  if (!open.empty())
    reject_query(count_characters(text.substr(0, open.back())) + 1, "no ) closes this (");
}

bool is_near_operator(std::string_view word) { return ascii_lower(word.substr(0, 5)) == "near/"; }

/// Makes each group that stands beside a NEAR a part of the words around it, for parse_operand().
/// The brackets are balanced.
std::vector<Lexeme> join_groups_to_near(std::string_view text, const std::vector<Lexeme>& lexemes) {
  using enum Lexeme::Kind;
  std::vector<Lexeme> joined;
  std::vector<std::size_t> open;
  const auto words_of = [&](const Lexeme& lexeme) {
    return lexeme.kind == kWords ? trim(text.substr(lexeme.start, lexeme.end - lexeme.start)) : "";
  };
  for (std::size_t i = 0; i < lexemes.size(); ++i) {
    if (lexemes[i].kind == kOpen) open.push_back(joined.size());
    joined.push_back(lexemes[i]);
    if (lexemes[i].kind != kClose) continue;
    std::size_t first = open.back();
    open.pop_back();
    const std::string_view before = first > 0 ? words_of(joined[first - 1]) : "";
    if (!is_near_operator(before.substr(before.find_last_of(" \t\n)") + 1)) &&
        !is_near_operator(words_of(lexemes[i + 1])))
      continue;
    for (const Lexeme& inside : std::span(joined).subspan(first)) {
      if (inside.kind == kAnd || inside.kind == kNot)
        reject_query(count_characters(text.substr(0, inside.start)) + 1, kGroupBesideNear);
    }
    first -= before.empty() ? 0 : 1;
    i += lexemes[i + 1].kind == kWords ? 1 : 0;
    joined[first] = {kWords, joined[first].start, lexemes[i].end};
    joined.resize(first + 1);
  }
  return joined;
}

void loosen(Condition& condition, std::vector<Operand>& operands, std::vector<Operand>& loose) {
  for (Condition& part : condition.parts) loosen(part, operands, loose);
  if (condition.kind != Condition::Kind::kOperand) return;
  Operand& operand = operands[condition.operand];
  const std::size_t first = loose.size();
  if (operand.size() > 1) {
    loose.push_back(std::move(operand));
  } else {
    for (Slot& slot : operand[0].slots) {
      if (!slot.bound_to_previous) loose.emplace_back(1);
      loose.back()[0].slots.push_back(std::move(slot));
    }
  }
  condition.operand = first;
  if (loose.size() == first + 1) return;
  condition.kind = Condition::Kind::kAll;
  for (std::size_t number = first; number < loose.size(); ++number)
    condition.parts.push_back({.operand = number});
}

}  // namespace

ParsedQuery parse_query(std::string_view text, Syntax syntax) {
  if (syntax == Syntax::kExtended) {
    std::vector<Lexeme> lexemes = split_at_operators(text);
    require_balance(text, lexemes);
    lexemes = join_groups_to_near(text, lexemes);
    // With no operator, brackets are the punctuation of a pasted sentence.
    const auto is_operator = [](const Lexeme& lexeme) {
      return lexeme.kind >= Lexeme::Kind::kAnd && lexeme.kind <= Lexeme::Kind::kNot;
    };
    if (std::any_of(lexemes.begin(), lexemes.end(), is_operator))
      return OperatorParser(text, std::move(lexemes)).parse();
  }
  std::size_t patterns = 0;
  ParsedQuery query{{parse_operand(text, 0, text.size(), syntax, patterns)}};
  if (query.operands[0].empty())
    throw QueryError("the query has no word to search for; give letters or digits",
                     QueryError::Kind::kInvalid, "no-word");
  return query;
}

void loosen_phrases(ParsedQuery& query) {
  std::vector<Operand> loose;
  loosen(query.condition, query.operands, loose);
  query.operands = std::move(loose);
}

}  // namespace verbete
