#pragma once

#include <array>
#include <string>
#include <string_view>

namespace verbete {

/// Which differences between spellings count. A word in the default folding is its key.
struct Folding {
  bool keep_case = false;
  bool keep_accents = false;

  constexpr bool is_default() const { return !keep_case && !keep_accents; }
  /// Its place in kFoldings.
  constexpr unsigned number() const { return (keep_case ? 1 : 0) + (keep_accents ? 2 : 0); }
};

inline constexpr std::array<Folding, 4> kFoldings{
    {{false, false}, {true, false}, {false, true}, {true, true}}};

/// `word` in compatibility forms, without invisible characters and, unless they are kept, without
/// accents and case.
std::string fold(std::string_view word, Folding folding = {});

/// Appends the same to `out` if the word has only simple characters; otherwise changes nothing.
bool append_simple_fold(std::string_view word, Folding folding, std::string& out);

/// The slow definition of fold(). The tables of simple characters are made from it, and it folds
/// the words that they do not cover.
std::string fold_with_icu(std::string_view word, Folding folding);

}  // namespace verbete
