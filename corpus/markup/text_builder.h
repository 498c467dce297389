#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "corpus/document.h"
#include "corpus/structure/marks.h"

namespace verbete {

/// Turns the events of marked-up text into a document with a paragraph or a verse to a line. It
/// adds no white space of its own inside a line, so inline markup never splits or joins words.
class TextBuilder {
 public:
  TextBuilder() = default;
  TextBuilder(const TextBuilder&) = delete;
  TextBuilder& operator=(const TextBuilder&) = delete;

  /// Runs of white space become one space.
  void add(std::string_view text);
  /// Keeps line ends.
  void add_preformatted(std::string_view text);
  /// Adds superscript. Digits that are a note's mark or a verse's number are left out, and what is
  /// raised before a word is no part of it.
  void add_raised(std::string_view text);
  /// Adds a drop cap. The word goes on with the next text, even in the next paragraph.
  void add_initial(std::string_view letter);
  /// Drops the white space, and a hyphen, on both sides of this place: a word goes on.
  void join_word();
  /// No word goes on past this place. It becomes a space only if one would.
  void part_words();
  /// Drops the white space before this place.
  void drop_space();
  /// A line of the printed page ends here: a space, unless the word before it may be broken.
  void end_printed_line();
  void end_line();
  void end_paragraph();

  /// The text between these two is one line, and a section's title. Levels are as nest_sections()
  /// takes them.
  void begin_heading(std::uint32_t level, const std::string& anchor = {});
  void end_heading();

  /// Opens a division whose title is not in the text. A `name` follows a title that is a number.
  void add_section(std::string_view title, std::uint32_t level, std::string_view name = {});
  /// The next division has this label and number, unless its title says otherwise.
  void number_section(std::string_view label, std::uint32_t number);
  /// Ends the divisions of that level and those inside them.
  void end_sections(std::uint32_t level);

  /// The text between these two is set after the current paragraph, not inside its sentence.
  void begin_aside(Role role = Role::kNote);
  void end_aside();

  /// The text between these two has that role. Inside a note, all is the note's.
  void begin_role(Role role, std::string_view speaker = {},
                  std::vector<std::string> other_names = {});
  void end_role();

  /// These hold from the next character on. An empty label only ends the last.
  void begin_page(std::string_view label);
  void begin_verse(std::string_view label);

  void warn(std::string warning);

  /// Its sections are not yet nested.
  Document finish() &&;

 private:
  /// What changes at a place in a line.
  struct Event {
    enum class Kind { kVoice, kPage, kVerse, kRaisedNumber, kSection };
    Kind kind;
    std::size_t at = 0;
    Voice voice;
    Section section;  // A page's or a verse's label is its title.
  };
  struct Line {
    std::string text;
    std::vector<Event> events;
    std::vector<Event> pending;  // These wait for the next character.
    std::optional<Voice> voice;  // The voice of its last character.
    bool space_pending = false;
    bool is_parted = false;
  };

  bool can_break() const { return heading_depth_ == 0 && interrupted_.empty() && !after_initial_; }
  void begin_character();
  void flush_line();
  void write_line(Line line);
  void record(Event event, ByteOffset offset);

  Document document_;
  Cast cast_{document_.speakers};
  std::map<std::vector<std::string>, std::uint16_t> name_lists_{{{}, 0}};
  std::string text_;
  Line line_;
  std::vector<Line> interrupted_;  // One for each open aside.
  std::vector<Line> asides_;
  std::vector<Voice> voices_{Voice()};
  std::vector<Label> raised_numbers_;  // Those that stand before their words, and may be verses'.
  std::set<std::string, std::less<>> note_marks_;  // The notes' own numbers are among these.
  Section heading_;
  Section numbered_;  // It holds what number_section() said, until a division takes that.
  bool joining_ = false;
  bool after_initial_ = false;
  bool after_line_feed_ = false;
  bool paragraph_open_ = false;
  bool after_heading_ = false;
  int heading_depth_ = 0;
};

}  // namespace verbete
