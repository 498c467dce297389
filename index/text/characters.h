#pragma once

#include <array>
#include <cassert>
#include <cstdint>
#include <string_view>

#include "index/text/folding.h"

namespace verbete {

enum class CharacterKind : std::uint8_t {
  kOther,
  kSpace,
  kInvisible,  ///< Neither ends a word nor belongs to its key.
  kMark,
  kLetter,    ///< A letter or number.
  kUnspaced,  ///< A letter of a script without spaces, which is a word by itself.
};

/// What the text model says of one character.
struct Character {
  struct Form {
    std::uint8_t size = 0;
    std::array<char, 7> bytes{};
  };

  /// The character in that folding. It must be `simple`.
  std::string_view folded(Folding folding) const {
    assert(simple);
    const Form& form = forms[folding.number()];
    return {form.bytes.data(), form.size};
  }

  CharacterKind kind = CharacterKind::kOther;
  /// A letter that folds the same beside any other, into letters of its own kind.
  bool simple = false;
  std::array<Form, 4> forms{};
};

/// Thread-safe. Answers from tables that are filled from ICU as each range is first met.
const Character& character(char32_t code);

constexpr bool is_half_ring(char32_t code) {
  return code == U'ʾ' || code == U'ʿ' || code == U'ʻ' || code == U'ʽ';
}

constexpr bool starts_word(CharacterKind kind) {
  return kind == CharacterKind::kLetter || kind == CharacterKind::kUnspaced;
}

}  // namespace verbete
