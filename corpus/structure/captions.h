#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace verbete {

/// What the words of a line say of it: `CHAPTER IV. The Mail` is number 4 of the chapters.
struct Caption {
  enum class Kind : std::uint8_t { kNone, kNumbered, kStock, kYear, kDate };

  Kind kind = Kind::kNone;
  int number = 0;  ///< It is 0 for `CAPÍTULO FINAL`.
  /// The same for lines that count together. It comes from the words beside the number, or, for a
  /// numeral alone, from how that is written.
  std::string look;
  std::string label;            ///< The word beside the number, as bare_words() gives it.
  std::size_t label_words = 0;  ///< How many words stand before the name, the number included.
  bool is_named = false;        ///< Its word is a known name of a division.
  bool is_part = false;       ///< It names a volume, a book or a part, which may hold whole pieces.
  bool on_stage = false;      ///< It names an act or a scene.
  bool is_numeral = false;    ///< It is in figures or Roman, with no word.
  bool is_spelled = false;    ///< Its number is in words, as in many a title: `Um plano`.
  bool awaits_title = false;  ///< Nothing follows the number.

  bool is_numbered() const { return kind == Kind::kNumbered; }
  /// Whether it is surely a heading of its own, and not the title of a number above it.
  bool opens_division() const { return is_named || (number == 1 && !is_spelled); }
};

inline constexpr int kLargestUnlikeAYear = 999;

/// `text` may be wrapped. A stock name is one such as `Preface`. Many a line of prose has a number
/// too, so a caption that is not named means something only in the company of others. There,
/// a number above `largest` is taken for a year.
Caption read_caption(std::string_view text, int largest = kLargestUnlikeAYear);

/// Where the name begins in a title that has this caption.
std::size_t start_of_name(std::string_view title, const Caption& caption);

/// Whether a label is that of an act or a scene.
bool is_stage_label(std::string_view label);

/// Whether `word`, as bare_words() gives it, is `chapter`, `act` or the like in some language.
bool names_a_division(std::string_view word);

/// Whether `word`, as bare_words() gives it, is `verse`, `line`, `stanza` or the like.
bool names_a_verse(std::string_view word);

/// Whether a visitor who types `word` before a number may mean a division with that label: `cap`,
/// `ch` and `capitulo` all mean a `chapter`. An empty label stands for any known one.
bool may_mean_label(std::string_view word, std::string_view label);

/// Whether the line heads a play's list of characters.
bool heads_a_cast(std::string_view line);

/// Whether the line says `THE END`, in one of some languages.
bool marks_the_end(std::string_view line);

}  // namespace verbete
