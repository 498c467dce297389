// What Word and OpenDocument have in common: styles that inherit, and automatic numbers.

#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace verbete {

/// What a style says that matters to the words. It may leave each thing unsaid.
struct Look {
  enum Script : std::uint8_t { kWestern, kAsian, kComplex };

  std::optional<bool> is_hidden;
  std::optional<bool> is_raised;
  std::optional<bool> is_symbol;                        ///< In that font, `a` is an alpha.
  std::optional<bool> is_entry;                         ///< Of a table of contents.
  std::optional<std::uint32_t> level;                   ///< A heading's, from 1. Body text has 0.
  std::optional<std::string> list;                      ///< The list that numbers the paragraph.
  std::optional<std::uint32_t> depth;                   ///< In that list, from 0.
  std::array<std::optional<std::string>, 3> languages;  ///< By Script.

  /// This look, with what it leaves unsaid taken from `base`.
  Look over(const Look& base) const;
};

class Styles {
 public:
  void define(std::string name, std::string parent, Look look);

  /// The style with all that it inherits. One that is not defined says nothing.
  const Look& operator[](const std::string& name) { return resolve(name, 0); }

 private:
  struct Style {
    std::string parent;  // It is empty once the look holds what the parent says.
    Look look;
  };

  const Look& resolve(const std::string& name, int depth);

  std::map<std::string, Style> styles_;
};

/// Finds the language that most of a text is marked as.
class LanguageTally {
 public:
  void add(std::string_view text, const Look& look);
  std::string commonest() const;

 private:
  std::map<std::pair<std::string, char32_t>, std::size_t> bytes_;  // By tag and first letter.
};

/// Counts the paragraphs of a numbered list, as the word processor does when it shows them.
class ListCounter {
 public:
  static constexpr std::uint32_t kDepths = 10;

  struct Level {
    std::string pattern;  ///< `Chapter %1`, in which `%1` is the number at the first depth.
    char one = '1';       ///< As write_numeral() takes it, `w` for words, or 0 for nothing.
    std::uint32_t start = 1;
  };

  /// A depth past the last is the last.
  Level& level(std::uint32_t depth) { return levels_[std::min(depth, kDepths - 1)]; }
  /// The next paragraph at that depth has this number.
  void restart(std::uint32_t depth, std::uint32_t number);
  /// Counts a paragraph, and gives what stands before it.
  std::string next(std::uint32_t depth, const std::string& language);

 private:
  std::array<Level, kDepths> levels_;
  std::array<std::optional<std::uint32_t>, kDepths> next_;  // Nothing means the level's start.
};

/// Whether the automatic number of a paragraph is part of its text. `2.` is only a heading's, as a
/// list in HTML has no numbers either, but `Chapter 2` is any paragraph's.
bool is_read_out(std::string_view number, bool is_heading);

}  // namespace verbete
