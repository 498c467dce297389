#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "corpus/document.h"

namespace verbete {

/// Turns the events of marked-up text into a document with a paragraph or a verse to a line. It
/// adds no white space of its own inside a line, so inline markup never splits or joins words.
class TextBuilder {
 public:
  /// Runs of white space become one space.
  void add(std::string_view text);
  /// Keeps line ends.
  void add_preformatted(std::string_view text);
  /// Drops the white space, and a hyphen, on both sides of this place: a word goes on.
  void join_word();
  /// Drops the white space before this place.
  void drop_space();

  void end_line();
  void end_paragraph();

  /// The text between these two is one line, and a section's title.
  void begin_heading();
  void end_heading();

  /// The text between these two is set after the current paragraph, not inside its sentence.
  void begin_note();
  void end_note();

  Document finish() &&;

 private:
  struct Interrupted {
    std::string line;
    bool space_pending;
  };

  void write_line(std::string_view line);

  Document document_;
  std::string text_;
  std::string line_;
  std::vector<Interrupted> interrupted_;  // One for each open note.
  std::vector<std::string> notes_;
  bool space_pending_ = false;
  bool joining_ = false;
  bool paragraph_open_ = false;
  bool after_heading_ = false;
  int heading_depth_ = 0;
};

}  // namespace verbete
