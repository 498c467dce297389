#include <algorithm>
#include <charconv>
#include <map>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/metadata.h"
#include "corpus/formats/format.h"
#include "corpus/markup/html_text.h"
#include "corpus/markup/text_builder.h"
#include "corpus/markup/tree.h"
#include "corpus/markup/word_styles.h"
#include "corpus/markup/zip_archive.h"
#include "corpus/structure/divisions.h"

namespace verbete {
namespace {

/// What the Symbol font shows for `code`. Its signs, like other fonts' pictures, only part words.
char32_t in_symbol_font(char32_t code) {
  constexpr std::u32string_view kCapitals = U"ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ";
  constexpr std::u32string_view kSmall = U"αβχδεφγηιϕκλμνοπθρστυϖωξψζ";
  if (code >> 8 == 0xF0) code &= 0xFF;
  return code - 'A' < 26                                      ? kCapitals[code - 'A']
         : code - 'a' < 26                                    ? kSmall[code - 'a']
         : code < 'A' || code > 0xFF || is_among(code, U"°±") ? code
                                                              : ' ';
}

std::string symbol_of(Node symbol) {
  const std::string digits = symbol.attribute("char");
  std::uint16_t code = ' ';
  std::from_chars(digits.data(), digits.data() + digits.size(), code, 16);
  const std::string font = symbol.attribute("font");
  const char32_t shown = font == "Symbol" ? in_symbol_font(code) : code;
  const bool is_picture =
      shown >= 0xD800 || contains(font, "dings") || (font != "Symbol" && shown < 0x80);
  return is_picture ? " " : to_utf8({&shown, 1});
}

class DocxReader {
 public:
  explicit DocxReader(ZipArchive& archive)
      : archive_(archive),
        styles_(optional_part("word/styles.xml"), optional_part("word/numbering.xml")) {
    for (const std::string kind : {"footnote", "endnote"}) {
      optional_part("word/" + kind + "s.xml").for_each(kind, [&](Node note) {
        notes_[kind + "Reference" + note.attribute("id")] = note;
      });
    }
  }

  /// The part's root, or nothing. It lives as long as the reader.
  Node optional_part(const std::string& name) {
    return archive_.has(name) ? parts_.emplace_back(read_xml_member(archive_, name)).root()
                              : Node();
  }

  void add(Node node) {
    const std::string_view name = node.name();
    if (name == "t" || name == "sym")
      return add_text(name == "t" ? node.content() : symbol_of(node));
    if (name == "fldChar") return mark_field(node.attribute("fldCharType"));
    if (name == "tab" || name == "ptab") return builder_.add(" ");
    if (name == "br" || name == "cr") return builder_.end_line();
    if (name == "noBreakHyphen") return builder_.add("-");
    if (name == "r") return add_run(node);
    if (name == "p") return add_paragraph(node);
    if (name == "altChunk") return add_embedded(node.attribute("id"));
    if (name == "subDoc" || name == "OLEObject")
      return builder_.warn("it has a linked or embedded document, which is not read");
    if (name == "txbxContent") return add_aside(node);
    if (is_one_of(name, "footnoteReference endnoteReference") && !in_note_) return add_note(node);
    if (is_one_of(name, "pPr rPr del moveFrom Fallback rt")) return;
    const bool is_term_of_formula = is_one_of(name, "num den e sub sup deg lim fName");
    if (is_term_of_formula) builder_.part_words();
    add_children(node);
    if (is_term_of_formula) builder_.part_words();
  }

  Document finish() && {
    Document document = std::move(builder_).finish();
    offer_field(document.metadata, "language", languages_.commonest());
    return document;
  }

 private:
  void add_children(Node node) {
    for (Node child = node.first_child(); child; child = child.next()) add(child);
  }

  void add_text(std::string text) {
    if (look_.is_hidden.value_or(false) || instructions_ > 0 || std::exchange(awaits_mark_, false))
      return;
    if (look_.is_symbol.value_or(false)) {
      std::u32string shown = to_characters(text);
      std::ranges::transform(shown, shown.begin(), in_symbol_font);
      text = to_utf8(shown);
    }
    languages_.add(text, look_);
    look_.is_raised.value_or(false) ? builder_.add_raised(text) : builder_.add(text);
  }

  /// A field is its instruction, which may hold other fields, and then the result that is shown.
  void mark_field(std::string_view mark) {
    if (mark == "begin") {
      has_result_.push_back(false);
      ++instructions_;
    } else if (!has_result_.empty()) {
      instructions_ -= has_result_.back() ? 0 : 1;
      has_result_.back() = true;
      if (mark == "end") has_result_.pop_back();
    }
  }

  void add_run(Node run) {
    Look paragraph = std::exchange(look_, styles_.of_run(run, look_));
    // What is hidden may still open or close a field.
    look_.is_hidden.value_or(false) ? run.for_each("fldChar", [&](Node mark) { add(mark); })
                                    : add_children(run);
    look_ = std::move(paragraph);
  }

  void add_paragraph(Node paragraph) {
    const Node properties = paragraph.child("pPr");
    if (is_one_of(properties.child("framePr").attribute("dropCap"), "drop margin"))
      return add_drop_cap(paragraph);
    Look outer = std::exchange(look_, styles_.of_paragraph(paragraph));
    // A paragraph whose end is deleted is only the beginning of the next.
    const bool goes_on =
        properties.child("rPr").child("del") || properties.child("rPr").child("moveFrom");
    goes_on ? add_children(paragraph) : add_whole_paragraph(paragraph);
    look_ = std::move(outer);
  }

  /// A space after it says that it is a word by itself.
  void add_drop_cap(Node paragraph) {
    builder_.add_initial(trim(paragraph.content()));
    if (paragraph.find("t").content().ends_with(' ')) builder_.add(" ");
  }

  void add_whole_paragraph(Node paragraph) {
    const std::uint32_t level = look_.level.value_or(0);
    const bool is_entry = look_.is_entry.value_or(false);
    if (level > 0) builder_.begin_heading(level);
    if (is_entry) builder_.begin_role(Role::kContents);
    if (const std::string number = styles_.next_number(look_);
        is_read_out(number, level > 0) && !look_.is_hidden.value_or(false))
      builder_.add(number + " ");
    add_children(paragraph);
    if (is_entry) builder_.end_role();
    level > 0 ? builder_.end_heading() : builder_.end_paragraph();
    // A field that is never closed must not hide the rest of the book.
    has_result_.clear();
    instructions_ = 0;
  }

  /// A mark that the author chose follows the reference, and may open the note too.
  void add_note(Node reference) {
    const Node note =
        std::exchange(notes_[std::string(reference.name()) + reference.attribute("id")], Node());
    const bool has_mark = is_one_of(reference.attribute("customMarkFollows"), "1 true on");
    awaits_mark_ = has_mark && note.find("t").content() == reference.next().content();
    add_aside(note);
    awaits_mark_ = has_mark;
  }

  void add_aside(Node note) {
    const bool was_in_note = std::exchange(in_note_, true);
    builder_.begin_aside(note.name() == "txbxContent" ? Role::kNarration : Role::kNote);
    add_children(note);
    builder_.end_aside();
    in_note_ = was_in_note;
  }

  void add_embedded(const std::string& relation) {
    std::string name = relation;
    if (!relations_) relations_ = optional_part("word/_rels/document.xml.rels");
    relations_.for_each("Relationship", [&](Node each) {
      if (each.attribute("Id") == relation) name = each.attribute("Target");
    });
    name = name.starts_with('/') ? name.substr(1) : "word/" + name;
    const std::string extension = ascii_lower(name.substr(name.rfind('.') + 1));
    if (!archive_.has(name) || !is_one_of(extension, "htm html xhtml txt"))
      return builder_.warn("its part " + excerpt(name) +
                           " is not read; open the file in Word and save it again");
    const Decoded part = decode_markup(archive_.read(name));
    extension == "txt" ? builder_.add_preformatted(part.text)
                       : add_html(MarkupTree::from_html(part.text).root(), builder_);
    builder_.end_paragraph();
  }

  ZipArchive& archive_;
  TextBuilder builder_;
  std::vector<MarkupTree> parts_;
  WordStyles styles_;
  Look look_;  // Of the run or the paragraph that is being read.
  LanguageTally languages_;
  std::map<std::string, Node> notes_;
  Node relations_;
  bool in_note_ = false;
  std::vector<bool> has_result_;  // For each open field.
  int instructions_ = 0;          // The open fields whose result has not begun.
  bool awaits_mark_ = false;      // The next text is a note's mark, which its author chose.
};

}  // namespace

Document read_docx(Source source) {
  ZipArchive archive(std::move(source.bytes), source.inflate_budget);
  DocxReader reader(archive);
  // Word on the web sometimes saves the second name.
  const bool renamed = !archive.has("word/document.xml") && archive.has("word/document2.xml");
  reader.add(read_xml_member(archive, renamed ? "word/document2.xml" : "word/document.xml").root());

  Metadata metadata;
  const Node core = reader.optional_part("docProps/core.xml");
  offer_field(metadata, "title", core.child("title").content());
  offer_field(metadata, "author", core.child("creator").content());
  offer_field(metadata, "language", core.child("language").content());
  Document document = std::move(reader).finish();
  document.metadata.merge(metadata);
  document.encoding = "UTF-8";
  set_title_apart(document, false);
  return document;
}

}  // namespace verbete
