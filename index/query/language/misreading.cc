#include "index/query/language/misreading.h"

#include <unicode/uchar.h>

#include <algorithm>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "index/query/language/syntax.h"
#include "index/text/characters.h"

namespace verbete {
namespace {

/// The first run between spaces that passes `test`.
template <class Test>
std::string_view find_piece(std::string_view query, Test test) {
  for (std::size_t start = 0; start < query.size();) {
    const std::string_view piece = query.substr(start, query.find(' ', start) - start);
    if (!piece.empty() && test(piece)) return piece;
    start += piece.size() + 1;
  }
  return {};
}

bool has_between_letters(std::string_view piece, char mark) {
  const std::size_t at = piece.find(mark);
  return at != std::string_view::npos && is_letter_or_digit(character_before(piece, at)) &&
         is_letter_or_digit(
             character_at(piece, std::min(piece.find_first_not_of(mark, at), piece.size())));
}

bool is_regex_piece(std::string_view piece) {
  return piece.size() > 2 && opens_regex(piece, 0) && piece.ends_with('/');
}

bool is_near_piece(std::string_view piece) {
  return piece.size() > 5 && ascii_lower(piece.substr(0, 5)) == "near/" &&
         all_digits(piece.substr(5));
}

}  // namespace

std::string_view find_extended_syntax(std::string_view query) {
  return find_piece(query, [&](std::string_view piece) {
    // A line all in capitals has its own AND and NOT, and a line of dialogue may open with a
    // hyphen.
    if (is_one_of(piece, "AND OR NOT")) return piece != trim(query) && !is_in_capitals(query);
    const char32_t second = piece[0] == '-' ? character_at(piece, 1) : ' ';
    const bool is_minus = (is_letter_or_digit(second) || is_query_quote(second) || second == '(') &&
                          !is_ascii_digit(piece[1]) &&
                          (offset_in(query, piece) > 0 || !is_capital(second));
    return is_minus || (!is_regex_piece(piece) && has_between_letters(piece, '?')) ||
           piece.starts_with("*{") || (is_near_piece(piece) && !piece.starts_with("NEAR"));
  });
}

std::string_view find_simple_syntax(std::string_view query) {
  return find_piece(query, [&](std::string_view piece) {
    const bool has_star =
        contains(piece, "*") && piece.find_first_not_of("*()") != std::string_view::npos;
    const bool has_tilde =
        contains(piece, "~") && is_letter_or_digit(character_before(piece, piece.find('~')));
    return has_star || has_tilde || has_between_letters(piece, '|') || is_regex_piece(piece) ||
           is_near_piece(piece);
  });
}

std::string_view find_dropped_symbol(std::string_view query) {
  std::string_view symbol;
  find_piece(query, [&](std::string_view piece) {
    for (std::size_t at = 0; at < piece.size() && symbol.empty();) {
      if (piece[at] == '/' && (at == 0 || contains("(|-", piece.substr(at - 1, 1))))
        break;  // A regular expression.
      const std::size_t start = at;
      const char32_t code = next_character(piece, at);
      if (code < 0x80 && is_ascii_letter(static_cast<char>(code))) continue;
      const bool is_symbol =
          (U_GET_GC_MASK(code) & (U_GC_SM_MASK | U_GC_SC_MASK | U_GC_SO_MASK)) != 0 ||
          is_among(code, U"#%&@§¶");
      if (is_symbol && !is_among(code, U"|~") && character(code).kind == CharacterKind::kOther)
        symbol = piece.substr(start, at - start);
    }
    return !symbol.empty();
  });
  return symbol;
}

}  // namespace verbete
