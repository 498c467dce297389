#include "index/query/language/syntax.h"

#include <charconv>
#include <optional>
#include <span>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "index/query/core/context.h"
#include "index/text/characters.h"
#include "index/text/words.h"

namespace verbete {
namespace {

constexpr std::uint32_t kMaxDistance = 2;
constexpr std::uint32_t kMaxNear = 1000;
constexpr std::uint32_t kMaxGap = 100;
constexpr std::size_t kMaxPatterns = 32;
constexpr std::size_t kMaxWays = 64;
constexpr const char* kBarBesideCompound =
    "| chooses between single words, and a hyphen or an apostrophe makes two; add syntax=extended";
constexpr const char* kLoneBar = "| needs a word on each side";
constexpr const char* kLoneGap = "a gap needs a word on each side";

bool separates(char32_t code) {
  return is_white_space(code) || is_query_quote(code) || code == '|';
}

class OperandParser {
 public:
  OperandParser(std::string_view text, std::size_t start, Syntax syntax, std::size_t& patterns)
      : text_(text),
        start_(start),
        at_(start),
        extended_(syntax == Syntax::kExtended),
        patterns_(patterns) {}

  Operand parse() && {
    while (at_ < text_.size()) step();
    end_clause();
    if (clauses_.size() > 1 && slots().empty()) fail(last_near_, "NEAR needs words on each side");
    return slots().empty() ? Operand() : std::move(clauses_);
  }

 private:
  std::vector<Slot>& slots() { return clauses_.back().slots; }
  std::size_t column(std::size_t at) const { return count_characters(text_.substr(0, at)) + 1; }
  [[noreturn]] void fail(std::size_t at, const std::string& problem) const {
    reject_query(column(at), problem);
  }

  char32_t peek(std::size_t at) const { return character_at(text_, at); }
  bool word_starts_at(std::size_t at) const { return starts_word(character(peek(at)).kind); }
  bool after_separator() const {
    return at_ == start_ || separates(character_before(text_, at_)) ||
           (extended_ && text_[at_ - 1] == '(');
  }

  /// Whether one of `marks` at `at` has a word or a star on each side.
  bool joins_at(std::size_t at, std::u32string_view marks = U"-'’") const {
    if (at <= start_ || at >= text_.size()) return false;
    const bool after_word = text_[at - 1] == '*' || word_starts_at(character_start(text_, at - 1));
    return after_word && is_among(next_character(text_, at), marks) &&
           (word_starts_at(at) || peek(at) == '*');
  }

  /// Whether the `?` at `at` stands for a letter: at a word's end it is punctuation.
  bool is_blank_letter(std::size_t at) const {
    const std::size_t after = std::min(text_.find_first_not_of('?', at), text_.size());
    return extended_ && after > at && (word_starts_at(after) || peek(after) == '*');
  }

  void step() {
    const std::string_view rest = text_.substr(at_);
    if (after_separator() &&
        (extended_ ? ascii_lower(rest.substr(0, 5)) == "near/" : rest.starts_with("NEAR/")))
      return read_near();
    if (after_separator() && opens_regex(text_, at_)) return read_regex();
    if (extended_ && rest.starts_with("*{")) return read_gap();
    if (extended_ && !in_quotes_ && read_group_mark()) return;
    if (rest[0] == '*' || word_starts_at(at_) || is_blank_letter(at_)) return read_word();
    if (rest[0] == '|') read_bar();
    if (is_query_quote(next_character(text_, at_))) {
      in_quotes_ = !in_quotes_;
      quoted_slots_ = 0;
    }
  }

  /// A bracket, or an OR, which reaches here only in a group beside a NEAR. The sides of the group
  /// become the alternatives of one slot. Brackets with no OR are punctuation.
  bool read_group_mark() {
    const std::string_view rest = text_.substr(at_);
    const bool is_or = (after_separator() || text_[at_ - 1] == ')') &&
                       rest.substr(0, rest.find_first_of(" \t\n()\"")) == "OR";
    if (rest[0] == '(') {
      groups_.push_back({clauses_.size(), slots().size()});
    } else if (groups_.empty() || (rest[0] != ')' && !is_or)) {
      return false;
    } else if (is_or || !groups_.back().sides.empty()) {
      end_side();
      if (!is_or) slots().push_back({std::move(groups_.back().sides)});
    }
    if (rest[0] == ')') groups_.pop_back();
    at_ += is_or ? 2 : 1;
    return true;
  }

  /// Moves the slots that were read since the last ( or OR into their group.
  void end_side() {
    end_clause();
    Group& group = groups_.back();
    if (clauses_.size() != group.clauses || slots().size() <= group.slots)
      fail(at_, kGroupBesideNear);
    std::vector<Alternative> ways(1);
    for (const Slot& slot : std::span(slots()).subspan(group.slots)) {
      if (slot.slack > 0 || ways.size() * slot.alternatives.size() > kMaxWays)
        fail(at_, kGroupBesideNear);
      for (const Alternative& start : std::exchange(ways, {})) {
        for (const Alternative& more : slot.alternatives) {
          Alternative& way = ways.emplace_back(start);
          way.insert(way.end(), more.begin(), more.end());
        }
      }
    }
    group.sides.insert(group.sides.end(), ways.begin(), ways.end());
    slots().resize(group.slots);
    joined_slots_ = 0;
  }

  void end_clause() const {
    if (open_bar_) fail(*open_bar_, kLoneBar);
    if (open_gap_) fail(*open_gap_, kLoneGap);
  }

  /// The words of a compound before the first bar were taken for places, and become one.
  void read_bar() {
    if (slots().empty() || open_bar_ || open_gap_) fail(at_, kLoneBar);
    if (joined_slots_ > 0 && !extended_) fail(at_, kBarBesideCompound);
    for (; joined_slots_ > 0; --joined_slots_) {
      const Alternative last = std::move(slots().back().alternatives[0]);
      slots().pop_back();
      Alternative& compound = slots().back().alternatives[0];
      compound.insert(compound.end(), last.begin(), last.end());
    }
    open_bar_ = at_;
  }

  void add(QueryWord word, std::size_t start) {
    if (word.kind != QueryWord::Kind::kWord) {
      word.column = column(start);
      if (++patterns_ > kMaxPatterns)
        fail(start, "a query takes at most 32 wildcards, expressions and ~");
    }
    if (open_bar_ && !extended_ && joins_at(at_)) fail(*open_bar_, kBarBesideCompound);
    const std::size_t before = start == 0 ? 0 : character_start(text_, start - 1);
    const bool is_joined =
        !slots().empty() && !open_gap_ && before == last_end_ && joins_at(before);
    word.after_hyphen = is_joined && joins_at(before, U"-");
    word.needs_hyphen = word.after_hyphen &&
                        (word.text == "*" || slots().back().alternatives.back().back().text == "*");
    last_end_ = at_;
    if (std::exchange(open_bar_, std::nullopt))
      return slots().back().alternatives.push_back({std::move(word)});
    if (is_joined && slots().back().alternatives.size() > 1)
      return slots().back().alternatives.back().push_back(std::move(word));

    joined_slots_ = is_joined ? joined_slots_ + 1 : 0;
    const bool is_quoted = in_quotes_ && quoted_slots_++ > 0;
    const bool is_bound = std::exchange(open_gap_, std::nullopt) || is_quoted || word.needs_hyphen;
    slots().push_back({{{std::move(word)}}, in_quotes_, is_bound, std::exchange(slack_, 0)});
  }

  std::optional<std::uint32_t> read_number() {
    std::uint32_t number = UINT32_MAX;  // Stays so if the digits overflow.
    const char* end = std::from_chars(text_.begin() + at_, text_.end(), number).ptr;
    const std::size_t start = std::exchange(at_, end - text_.begin());
    return at_ == start ? std::nullopt : std::optional(number);
  }

  void read_near() {
    last_near_ = at_;
    at_ += std::string_view("NEAR/").size();
    const std::optional<std::uint32_t> within = read_number();
    if (!within || *within == 0 || *within > kMaxNear || word_starts_at(at_))
      fail(last_near_, "NEAR/ takes a number of words from 1 to 1000, as in NEAR/5");
    end_clause();
    if (slots().empty()) fail(last_near_, "NEAR needs words on each side");
    if (clauses_.size() == kMaxClauses) fail(last_near_, "a query takes at most 7 NEARs");
    clauses_.push_back({.within = *within});
    quoted_slots_ = joined_slots_ = 0;
  }

  /// `*{2,5}` is two places that any word fills, and a slack of three.
  void read_gap() {
    const std::size_t start = std::exchange(at_, at_ + 2);
    const std::optional<std::uint32_t> least = read_number();
    std::optional<std::uint32_t> most = least;
    if (peek(at_) == ',') {
      at_ = skip_spaces(text_, at_ + 1);
      most = read_number();
    }
    if (peek(at_++) != '}' || !most || *most > kMaxGap || least > most)
      fail(start, "a gap is written *{0,3} or *{2}, and has at most 100 words");
    if (slots().empty() || open_bar_) fail(start, kLoneGap);
    if (++patterns_ > kMaxPatterns)
      fail(start, "a query takes at most 32 wildcards, gaps, expressions and ~");
    slots().insert(slots().end(), least.value_or(0),
                   {{{{QueryWord::Kind::kWildcard, "*"}}}, false, true});
    slack_ += *most - least.value_or(0);
    open_gap_ = start;
  }

  void read_regex() {
    const std::size_t start = at_++;
    for (; peek(at_) != '/'; next_character(text_, at_)) {
      if (text_.substr(at_).starts_with('\\')) ++at_;
      if (is_white_space(peek(at_)))
        fail(start, "this / opens a regular expression that no / closes; it cannot hold spaces");
    }
    add({QueryWord::Kind::kRegex, std::string(text_.substr(start + 1, at_++ - start - 1))}, start);
  }

  /// Words and stars with nothing between them are one wildcard.
  void read_word() {
    const std::size_t start = at_;
    const bool stands_apart = after_separator() || joins_at(character_start(text_, at_ - 1), U"-");
    for (bool after_word = false;
         peek(at_) == '*' || is_blank_letter(at_) || (!after_word && word_starts_at(at_));) {
      after_word = text_[at_] != '*' && text_[at_] != '?';
      after_word ? static_cast<void>(next_word(text_, at_)) : static_cast<void>(++at_);
    }
    QueryWord word{.text = std::string(text_.substr(start, at_ - start))};
    // A row of stars, or one in brackets, is a printer's mark.
    const bool only_stars = word.text.find_first_not_of('*') == std::string::npos;
    if (only_stars && (word.text.size() > 1 || !stands_apart ||
                       (extended_ && start > 0 && text_[start - 1] == '(' && peek(at_) == ')')))
      return;
    if (word.text.find_first_of("*?") != std::string::npos) word.kind = QueryWord::Kind::kWildcard;
    if (peek(at_) == '~') {
      const std::size_t tilde = at_++;
      if (word.kind != QueryWord::Kind::kWord) fail(tilde, "~ cannot follow a wildcard");
      word.kind = QueryWord::Kind::kFuzzy;
      word.distance = read_number().value_or(1);
      if (word.distance > kMaxDistance) fail(tilde, "~ takes an edit distance of at most 2");
    }
    add(std::move(word), start);
  }

  /// An open bracket, and how many clauses and slots stood before it.
  struct Group {
    std::size_t clauses;
    std::size_t slots;
    std::vector<Alternative> sides;
  };

  std::string_view text_;
  std::size_t start_;
  std::size_t at_;
  bool extended_;
  std::size_t& patterns_;
  Operand clauses_{1};
  std::vector<Group> groups_;
  std::optional<std::size_t> open_bar_;  // A | that waits for its second word.
  std::optional<std::size_t> open_gap_;  // Likewise.
  std::uint32_t slack_ = 0;
  std::size_t last_near_ = 0;
  std::size_t last_end_ = 0;
  std::size_t quoted_slots_ = 0;
  std::size_t joined_slots_ = 0;  // At the end, each joined to the one before.
  bool in_quotes_ = false;
};

}  // namespace

Operand parse_operand(std::string_view query, std::size_t start, std::size_t end, Syntax syntax,
                      std::size_t& patterns) {
  return OperandParser(query.substr(0, end), start, syntax, patterns).parse();
}

void reject_query(std::size_t column, const std::string& problem) {
  throw QueryError("at character " + std::to_string(column) + " of the query: " + problem,
                   QueryError::Kind::kInvalid, "syntax");
}

bool is_query_quote(char32_t code) { return is_among(code, U"\"“”„«»"); }

bool opens_regex(std::string_view query, std::size_t at) {
  return query[at] == '/' && !separates(character_at(query, at + 1)) &&
         character_at(query, at + 1) != '/';
}

}  // namespace verbete
