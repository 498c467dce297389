#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "corpus/base/pages.h"

namespace verbete {

/// Counts UTF-8 bytes from the start of a document's text.
using ByteOffset = std::uint32_t;

/// Field name, in lower case, to value. No value is empty. Several values are joined by "; ".
using Metadata = std::map<std::string, std::string, std::less<>>;

/// A heading, and the division that it opens: a story, a chapter, a scene.
struct Section {
  static constexpr std::uint32_t kNone = UINT32_MAX;

  std::string title;
  ByteOffset start = 0;
  /// 1 is outermost. 0 is a heading that divides nothing, such as the work's own title.
  std::uint32_t level = 1;
  ByteOffset end = kNone;
  std::uint32_t parent = kNone;  ///< The number of the division around it.
  std::string anchor;            ///< Its `id` in HTML.

  // `CAPÍTULO XXXII OLHOS DE RESSACA` has the label `capitulo`, the number 32, and a name.
  std::string label;             ///< As bare_words() gives it. A numeral alone has none.
  std::uint32_t number = 0;      ///< It is 0 if the heading has none.
  std::uint32_t name_start = 0;  ///< Where the name begins in the title.

  std::string_view name() const { return std::string_view(title).substr(name_start); }
  auto fields() const {
    return std::tie(title, start, level, end, parent, anchor, label, number, name_start);
  }
};

/// What a piece of text is to its reader. Every byte has one.
enum class Role : std::uint8_t {
  kNarration,
  kDialogue,
  kStage,
  kSpeaker,
  kHeading,
  kNote,
  kContents
};
inline constexpr std::string_view kRoleNames =
    "narration dialogue stage speaker heading note contents";

struct Voice {
  static constexpr std::uint32_t kNobody = UINT32_MAX;

  Role role = Role::kNarration;
  std::uint16_t other_names = 0;    ///< Their number in the document.
  std::uint32_t speaker = kNobody;  ///< Its number in the document. Only dialogue has one.

  bool operator==(const Voice&) const = default;
  auto fields() const { return std::tie(role, other_names, speaker); }
};

/// A range of text in one voice.
struct Mark {
  ByteOffset start = 0;
  ByteOffset end = 0;
  Voice voice;

  auto fields() const { return std::tie(start, end, voice); }
};

/// A page's or a verse's number, which holds until the next. An empty one only ends the last.
struct Label {
  ByteOffset start = 0;
  std::string text;

  auto fields() const { return std::tie(start, text); }
};

/// Where a document's divisions come from.
enum class OutlineSource : std::uint8_t { kMarkup, kRules, kOwner };

/// A hash of a file's bytes, and of all else that decides how it is read.
using ContentHash = std::array<std::uint64_t, 2>;

/// What a file alone said of a document, before any catalog or other file had a say.
struct Origin {
  ContentHash content{};
  std::string title;
  Metadata metadata;
  std::size_t inflated_bytes = 0;
};

/// One work, whatever file it came from: a text, and layers of ranges over it, each ascending.
/// Every string is valid UTF-8, and `text` is clean.
struct Document {
  std::string id;
  std::string title;
  SharedText text;
  std::vector<Section> sections;
  std::vector<ByteOffset> paragraphs;  ///< Where each starts. A stanza is one.
  /// They do not overlap. What they leave is prose, whose dialogue is found when it is asked for.
  std::vector<Mark> marks;
  std::vector<std::string> speakers;
  /// Lists of further names that find a speech, such as its label. The first is empty.
  std::vector<std::vector<std::string>> other_names{{}};
  std::vector<Label> pages;
  std::vector<Label> page_labels;  ///< What is printed on the pages of a PDF.
  std::vector<Label> verses;
  bool hard_wrapped = false;        ///< A line end may fall in the middle of a paragraph.
  bool marks_its_dialogue = false;  ///< Its markup shows all dialogue, so none is guessed.
  bool has_guessed_cast = false;    ///< Its speeches were recognised by rule.
  OutlineSource outline_source = OutlineSource::kMarkup;
  bool is_unlisted = false;  ///< It is not to be served, as a page that says `noindex` is not.
  Metadata metadata;
  std::vector<std::string> folders;  ///< Those that its file lies in, from the outermost.
  std::uint32_t turn = 0;  ///< Its place among the works of a table of numbered rows, from 1.
  std::string format;
  std::string encoding;
  std::vector<std::string> warnings;  ///< What was repaired or missed while reading.

  Origin origin;  ///< With it, a reload can use the document again.

  /// Every member that an answer may depend on. Documents with equal fields give equal answers.
  auto fields() const {
    return std::tie(id, title, text, sections, paragraphs, marks, speakers, other_names, pages,
                    page_labels, verses, hard_wrapped, marks_its_dialogue, metadata, folders, turn,
                    format, encoding);
  }

  std::optional<std::string_view> field(std::string_view name) const {
    const auto found = metadata.find(name);
    return found == metadata.end() ? std::nullopt : std::optional<std::string_view>(found->second);
  }

  /// Calls `visit` with every offset into the text, for whoever changes the text.
  template <class Visit>
  void for_each_offset(Visit visit) {
    for (ByteOffset& start : paragraphs) visit(start);
    for (Section& section : sections) {
      visit(section.start);
      if (section.end != Section::kNone) visit(section.end);
    }
    for (Mark& mark : marks) visit(mark.start), visit(mark.end);
    for (Label& page : pages) visit(page.start);
    for (Label& label : page_labels) visit(label.start);
    for (Label& verse : verses) visit(verse.start);
  }

  /// Where paragraph `i` starts. For one past the last, that is the end of the text.
  ByteOffset paragraph_start(std::size_t i) const {
    return i < paragraphs.size() ? paragraphs[i] : static_cast<ByteOffset>(text.size());
  }
  /// The text of paragraph `i`, up to the start of the next.
  std::string_view paragraph(std::size_t i) const {
    return text.substr(paragraphs[i], paragraph_start(i + 1) - paragraphs[i]);
  }
};

/// The last of `layer` that starts at or before `offset`, or null.
template <class Item>
const Item* last_from(const std::vector<Item>& layer, ByteOffset offset) {
  const auto after = std::partition_point(layer.begin(), layer.end(),
                                          [&](const Item& item) { return item.start <= offset; });
  return after == layer.begin() ? nullptr : &after[-1];
}

}  // namespace verbete
