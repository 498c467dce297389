#pragma once

#include <cstdint>
#include <string_view>

namespace verbete {

/// What kind of heading a line may be, judged by its own words alone: `CHAPTER IV` is kChapter, 4.
struct Caption {
  /// Those from kVolume to kScene are in the order in which they nest.
  enum class Kind : std::uint8_t {
    kNone,
    kVolume,
    kBook,
    kPart,
    kAct,  ///< Or a canto.
    kChapter,
    kScene,
    kRoman,
    kArabic,
    kStock,  ///< Such as PREFACE.
    kYear,
    kDate,
  };

  Kind kind = Kind::kNone;
  int number = 0;             ///< 0 where it has none, or only a word such as "last".
  bool awaits_title = false;  ///< It is only a number, and a title may follow.
  bool on_stage = false;      ///< It names a part of a play.

  bool is_named() const { return kind >= Kind::kVolume && kind <= Kind::kScene; }
  bool is_numeral() const { return kind == Kind::kRoman || kind == Kind::kArabic; }
  bool is_numbered() const { return is_named() || is_numeral(); }
};

/// `line` has single spaces and none at its ends.
Caption read_caption(std::string_view line);

/// A cheap test that rules nearly every paragraph out before read_caption(). Start-up on plain text
/// is 1.5 times as fast for it.
bool may_begin_with_caption(std::string_view paragraph);

/// The value of a Roman numeral in capitals, or 0 if `word` is none.
int roman_value(std::string_view word);

/// Whether `word`, as bare_words() gives it, is `chapter`, `act` or the like in some language.
bool names_a_division(std::string_view word);

/// Whether the line says `THE END`, in one of some languages.
bool marks_the_end(std::string_view line);

}  // namespace verbete
