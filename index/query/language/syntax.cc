#include "index/query/language/syntax.h"

#include <charconv>
#include <optional>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/query/core/query.h"
#include "index/text/characters.h"
#include "index/text/words.h"

namespace verbete {
namespace {

constexpr std::uint32_t kMaxDistance = 2;
constexpr std::uint32_t kMaxNear = 1000;
constexpr std::size_t kMaxPatterns = 32;
constexpr std::size_t kMaxClauses = 8;
constexpr const char* kBarBesideCompound =
    "| chooses between single words, and a hyphen or an apostrophe makes two; search for each side "
    "in turn";
constexpr std::string_view kNear = "NEAR/";

bool is_quote(char32_t code) {
  return std::u32string_view(U"\"“”„«»").find(code) != std::u32string_view::npos;
}

class Parser {
 public:
  explicit Parser(std::string_view text) : text_(text) {}

  std::vector<Clause> parse() && {
    while (at_ < text_.size()) step();
    if (open_bar_) fail(*open_bar_, "| needs a word on each side");
    if (clauses_.size() > 1 && places().empty()) fail(last_near_, "NEAR needs words on each side");
    if (places().empty())
      throw QueryError("the query has no word to search for; give letters or digits");
    return std::move(clauses_);
  }

 private:
  std::vector<Place>& places() { return clauses_.back().places; }
  std::size_t column(std::size_t at) const { return count_characters(text_.substr(0, at)) + 1; }
  [[noreturn]] void fail(std::size_t at, const std::string& problem) const {
    reject_query(column(at), problem);
  }

  char32_t peek(std::size_t at) const {
    return at < text_.size() ? next_character(text_, at) : U' ';
  }
  bool word_starts_at(std::size_t at) const { return starts_word(character(peek(at)).kind); }
  static bool separates(char32_t code) {
    return is_white_space(code) || is_quote(code) || code == '|';
  }
  static bool joins(char32_t code) {
    return std::u32string_view(U"-'’").find(code) != std::u32string_view::npos;
  }

  /// Whether a hyphen or an apostrophe at `at` has a word on each side.
  bool joins_words_at(std::size_t at) const {
    if (at == 0 || at >= text_.size() || !word_starts_at(character_start(text_, at - 1)))
      return false;
    return joins(next_character(text_, at)) && word_starts_at(at);
  }

  bool after_separator() const {
    return at_ == 0 || separates(peek(character_start(text_, at_ - 1)));
  }

  void step() {
    if (after_separator() && text_.substr(at_).starts_with(kNear)) return read_near();
    if (after_separator() && text_[at_] == '/' && opens_regex()) return read_regex();
    if (text_[at_] == '*' || word_starts_at(at_)) return read_word();
    if (text_[at_] == '|') {
      if (places().empty() || open_bar_) fail(at_, "| needs a word on each side");
      if (last_was_joined_) fail(at_, kBarBesideCompound);
      open_bar_ = at_;
    }
    if (is_quote(next_character(text_, at_))) {
      in_quotes_ = !in_quotes_;
      quoted_places_ = 0;
    }
  }

  /// A slash between verses, single or double, is punctuation.
  bool opens_regex() const { return !separates(peek(at_ + 1)) && peek(at_ + 1) != '/'; }

  void add(Alternative alternative, std::size_t start) {
    if (alternative.kind != Alternative::Kind::kWord) {
      alternative.column = column(start);
      if (++patterns_ > kMaxPatterns)
        fail(start, "a query takes at most 32 wildcards, expressions and ~");
    }
    if (open_bar_ && joins_words_at(at_)) fail(*open_bar_, kBarBesideCompound);
    last_was_joined_ = start > 0 && joins_words_at(character_start(text_, start - 1));
    if (!std::exchange(open_bar_, std::nullopt)) {
      places().push_back({.quoted_with_previous = in_quotes_ && quoted_places_++ > 0});
    }
    places().back().alternatives.push_back(std::move(alternative));
  }

  std::optional<std::uint32_t> read_number() {
    std::uint32_t number = UINT32_MAX;  // Stays so if the digits overflow.
    const char* end = std::from_chars(text_.begin() + at_, text_.end(), number).ptr;
    const std::size_t start = std::exchange(at_, end - text_.begin());
    return at_ == start ? std::nullopt : std::optional(number);
  }

  void read_near() {
    last_near_ = at_;
    at_ += kNear.size();
    const std::optional<std::uint32_t> within = read_number();
    if (!within || *within == 0 || *within > kMaxNear || word_starts_at(at_)) {
      fail(last_near_, "NEAR/ takes a number of words from 1 to 1000, as in NEAR/5");
    }
    if (open_bar_) fail(*open_bar_, "| needs a word on each side");
    if (places().empty()) fail(last_near_, "NEAR needs words on each side");
    if (clauses_.size() == kMaxClauses) fail(last_near_, "a query takes at most 7 NEARs");
    clauses_.push_back({.within = *within});
    quoted_places_ = 0;
  }

  void read_regex() {
    const std::size_t start = at_++;
    for (; peek(at_) != '/'; next_character(text_, at_)) {
      if (text_.substr(at_).starts_with('\\')) ++at_;
      if (is_white_space(peek(at_))) {
        fail(start, "this / opens a regular expression that no / closes; it cannot hold spaces");
      }
    }
    add({Alternative::Kind::kRegex, std::string(text_.substr(start + 1, at_++ - start - 1))},
        start);
  }

  /// Words and stars with nothing between them are one wildcard.
  void read_word() {
    const std::size_t start = at_;
    const bool stands_apart = after_separator();
    for (bool after_word = false; peek(at_) == '*' || (!after_word && word_starts_at(at_));) {
      after_word = text_[at_] != '*';
      after_word ? static_cast<void>(next_word(text_, at_)) : static_cast<void>(++at_);
    }
    Alternative alternative{.text = std::string(text_.substr(start, at_ - start))};
    // A row of stars, or one in brackets, is a printer's mark.
    const bool only_stars = alternative.text.find_first_not_of('*') == std::string::npos;
    if (only_stars && (alternative.text.size() > 1 || !stands_apart)) return;
    if (contains(alternative.text, "*")) alternative.kind = Alternative::Kind::kWildcard;
    if (peek(at_) == '~') {
      const std::size_t tilde = at_++;
      if (alternative.kind != Alternative::Kind::kWord) fail(tilde, "~ cannot follow a wildcard");
      alternative.kind = Alternative::Kind::kFuzzy;
      alternative.distance = read_number().value_or(1);
      if (alternative.distance > kMaxDistance) fail(tilde, "~ takes an edit distance of at most 2");
    }
    add(std::move(alternative), start);
  }

  std::string_view text_;
  std::size_t at_ = 0;
  std::vector<Clause> clauses_{1};
  std::optional<std::size_t> open_bar_;  // A | that waits for its second word.
  std::size_t last_near_ = 0;
  std::size_t patterns_ = 0;
  std::size_t quoted_places_ = 0;
  bool in_quotes_ = false;
  bool last_was_joined_ = false;
};

}  // namespace

std::vector<Clause> parse_query(std::string_view text) { return Parser(text).parse(); }

void reject_query(std::size_t column, const std::string& problem) {
  throw QueryError("at character " + std::to_string(column) + " of the query: " + problem);
}

}  // namespace verbete
