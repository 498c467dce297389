#include <set>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/metadata.h"
#include "corpus/formats/format.h"
#include "corpus/markup/tei_cast.h"
#include "corpus/markup/tei_header.h"
#include "corpus/markup/text_builder.h"
#include "corpus/markup/tree.h"
#include "corpus/structure/divisions.h"
#include "corpus/structure/hyphens.h"
#include "corpus/structure/note_marks.h"

namespace verbete {
namespace {

constexpr std::string_view kUnreadInTei =
    "teiHeader facsimile standOff fw del figDesc desc rdg wit witDetail index binaryObject";

// White space between elements is optional, so an element's class says whether it parts words. One
// of no class below, such as a name, parts them only from another such element.
constexpr std::string_view kTeiBlocks =
    "p ab lg sp text front body back list item table row epigraph argument opener closer trailer "
    "byline dateline salute signed titlePage titlePart docAuthor docImprint castItem castList "
    "castGroup figure postscript listBibl set prologue epilogue u entry surface zone";
constexpr std::string_view kTeiLines = "l speaker stage line";
constexpr std::string_view kWholeWords =
    "bibl biblStruct cit quote said role roleDesc actor label cell gloss s docDate docEdition "
    "publisher pubPlace addrLine";
constexpr std::string_view kInsideWords =
    "hi emph seg c g m pc add del subst supplied unclear damage restore surplus choice sic corr "
    "orig reg abbr expan ex am app lem anchor ptr milestone lb pb cb gb handShift note fw rhyme "
    "caesura";

bool is_phrase(Node node) { return !node.name().empty() && !is_one_of(node.name(), kInsideWords); }

bool is_division(std::string_view name) {
  return name.starts_with("div") && (name.size() == 3 || all_digits(name.substr(3)));
}

class TeiReader {
 public:
  explicit TeiReader(Node root) : root_(root), cast_(root) {
    root.for_each("note", [&](Node note) { note_links_.insert("#" + note.attribute("id")); });
  }

  void add(Node node) {
    const std::string_view name = node.name();
    if (name.empty()) return add_text(node.text());
    if (is_one_of(name, kUnreadInTei)) return;
    // A transcription of the pages says again what the text says, if there is one.
    if (name == "sourceDoc" && !trim(root_.find("text").content()).empty()) return;
    if (is_one_of(name, "lb pb cb gb milestone")) return add_break(node);
    if (name == "choice") return add_choice(node);
    if (name == "listApp") return node.for_each("note", [&](Node note) { add(note); });
    if (name == "app") return add_apparatus(node);
    if (name == "subst") return node.for_each("add", [&](Node added) { add_children(added); });
    if (name == "abbr" && node.child("expan")) return add_children(node.child("expan"));
    if (name == "pc" && is_hyphen(node)) return add_hyphen(node);
    if (name == "w" || name == "pc") return add_token(node);
    if (name == "gap" || name == "space") return builder_.add(" ");
    if (name == "g" && contains(node.attribute("ref"), "EOL"))
      return contains(node.attribute("ref"), "hyphen") ? builder_.join_word() : void();
    if (name == "include")
      return builder_.warn(
          "it includes " + excerpt(node.attribute("href")) +
          ", which is not read as a part of it; merge them with xmllint --xinclude");
    if (name == "hi" && contains(node.attribute("rend") + node.attribute("rendition"), "sup") &&
        node.first_child().name().empty() && !node.first_child().next())
      return builder_.add_raised(node.content());
    if (name == "ref" && calls_a_note(node)) return;
    if (is_division(name) || (name == "lg" && node.child("head"))) return add_division(node);
    if (name == "head") return add_heading(node, 0);
    if (name == "note" || (name == "stage" && in_speech_ > 0)) {
      builder_.begin_aside(name == "note" ? Role::kNote : Role::kStage);
      add_children(node);
      return builder_.end_aside();
    }
    add_element(node);
  }

  Document finish() && {
    Document document = std::move(builder_).finish();
    document.marks_its_dialogue = has_said_;
    return document;
  }

 private:
  void add_children(Node node) {
    const bool was_expanded = std::exchange(is_expanded_, is_expanded_ || node.name() == "expan");
    for (Node child = node.first_child(); child; child = child.next()) {
      // An abbreviation's mark gives way to the letters that it stands for.
      if (child.name() == "am" && (is_expanded_ || child.next().name() == "ex")) continue;
      add(child);
      if (is_phrase(child) && is_phrase(child.next()) && child.name() != "w") builder_.part_words();
    }
    is_expanded_ = was_expanded;
  }

  static bool is_hyphen(Node sign) {
    return sign.has_attribute("force") &&
           (sign.content() == "=" || final_hyphen_size("a" + sign.content()) > 0);
  }

  bool calls_a_note(Node link) const {
    const bool is_typed = is_one_of(link.attribute("type"), "noteAnchor note noteref");
    const std::string mark = link.content();
    return (is_typed && trim(mark).size() <= 4) ||
           ((is_typed || note_links_.contains(link.attribute("target"))) &&
            looks_like_note_mark(mark));
  }

  void add_text(std::string_view text) {
    if (glued_ && trim(text).empty()) return;
    glued_ = after_word_ = false;
    builder_.add(std::exchange(after_hyphen_, false) ? text.substr(offset_in(text, trim(text)))
                                                     : text);
  }

  void add_element(Node node) {
    const std::string_view name = node.name();
    const auto mark_edge = [&] {
      if (is_one_of(name, kTeiBlocks)) builder_.end_paragraph();
      if (is_one_of(name, kTeiLines)) builder_.end_line();
      if (is_one_of(name, kWholeWords)) name == "cell" ? builder_.add(" ") : builder_.part_words();
    };
    mark_edge();
    const bool is_spoken =
        name == "sp" || name == "said" || (name == "q" && node.has_attribute("who"));
    const bool has_role = is_spoken || name == "speaker" || name == "stage";
    if (is_spoken) {
      TeiCast::Speaker speaker = cast_.speaker_of(node.attribute("who"), label_of(node));
      builder_.begin_role(Role::kDialogue, speaker.name, std::move(speaker.other_names));
    } else if (has_role) {
      builder_.begin_role(name == "stage" ? Role::kStage : Role::kSpeaker);
    }
    has_said_ = has_said_ || name == "said";
    if (name == "l") number_verse(node);
    const bool was_in_verse =
        std::exchange(in_numbered_verse_, in_numbered_verse_ || (name == "l" && verse_ > 0));
    const int speech = name == "p" || name == "l";
    in_speech_ += speech;
    add_children(node);
    in_speech_ -= speech;
    in_numbered_verse_ = was_in_verse;
    if ((name == "l" && verse_ > 0) ||
        (is_one_of(name, kTeiBlocks) && std::exchange(in_line_, false)))
      builder_.begin_verse("");
    if (has_role) builder_.end_role();
    mark_edge();
  }

  /// What stands above a speech, without directions and notes.
  static std::string label_of(Node speech) {
    TeiReader reader{Node()};
    for (Node part = speech.child("speaker").first_child(); part; part = part.next()) {
      if (!is_one_of(part.name(), "stage note")) reader.add(part);
    }
    return std::string(std::move(reader).finish().text);
  }

  /// Lines between numbered ones are counted on, so `3.5` leads to `3.6`. The parts of a split line
  /// share a number.
  void number_verse(Node line) {
    const std::string given = line.attribute("n");
    if (!given.empty()) {
      verse_prefix_ = given.substr(0, given.find_last_of(".:") + 1);
      verse_ = std::max(1U, leading_number(given.substr(verse_prefix_.size())));
      builder_.begin_verse(given);
    } else if (verse_ > 0) {
      verse_ += is_one_of(line.attribute("part"), "M F") ? 0 : 1;
      builder_.begin_verse(verse_prefix_ + std::to_string(verse_));
    }
  }

  void add_division(Node division) {
    builder_.end_paragraph();
    const std::uint32_t level = ++depth_;
    const Node head = division.child("head");
    const std::string type = division.attribute("type");
    const std::string kind =
        division.has_attribute("subtype") ? division.attribute("subtype") : type;
    const std::string number = division.attribute("n");
    if (division.has_attribute("n") && !is_one_of(type, "edition translation commentary")) {
      if (all_digits(number)) builder_.number_section(kind, leading_number(number));
      if (!head) builder_.add_section(kind + " " + number, level);
    }
    const bool is_apparatus = is_one_of(type, "contents toc table_of_contents notes");
    if (is_apparatus) builder_.begin_role(type == "notes" ? Role::kNote : Role::kContents);
    if (division.name() != "lg") verse_ = 0;
    for (Node child = division.first_child(); child; child = child.next())
      child == head ? add_heading(child, level) : add(child);
    if (is_apparatus) builder_.end_role();
    builder_.end_sections(level);
    --depth_;
  }

  void add_heading(Node head, std::uint32_t level) {
    builder_.begin_heading(level);
    add_children(head);
    builder_.end_heading();
  }

  /// A line of the printed page ends a word unless it says otherwise; a page may end anywhere.
  void add_break(Node node) {
    if (node.name() == "pb") builder_.begin_page(node.attribute("n"));
    if (node.name() == "lb" && node.has_attribute("n") && !in_numbered_verse_) {
      builder_.begin_verse(node.attribute("n"));
      in_line_ = true;
    }
    const std::string breaks = node.attribute("break");
    if (after_hyphen_) return;
    if (breaks == "no") return builder_.join_word();
    if (breaks == "yes") return builder_.add(" ");
    if (node.name() == "lb") builder_.end_printed_line();
  }

  /// A weak hyphen is there only because the line ends. After either kind, the word goes on.
  void add_hyphen(Node hyphen) {
    builder_.drop_space();
    if (hyphen.attribute("force") != "weak") builder_.add(trim(hyphen.content()));
    glued_ = after_hyphen_ = true;
  }

  /// One reading only: the editor's, where there is one.
  void add_choice(Node node) {
    for (const std::string_view preferred : {"corr", "reg", "expan", "ex", "add"}) {
      if (const Node reading = node.child(preferred)) return add_children(reading);
    }
    Node first = node.first_child();
    while (first && first.name().empty()) first = first.next();
    add_children(first);
  }

  /// The editor's reading, or else the first. An entry that points at its words has them elsewhere.
  void add_apparatus(Node entry) {
    if (!entry.has_attribute("from"))
      add_children(reading_of(entry, "lem") ? reading_of(entry, "lem") : reading_of(entry, "rdg"));
    for (Node child = entry.first_child(); child; child = child.next()) {
      if (child.name() == "note") add(child);
    }
  }

  static Node reading_of(Node group, std::string_view kind) {
    for (Node child = group.first_child(); child; child = child.next()) {
      if (child.name() == kind) return child;
      if (const Node inner = child.name() == "rdgGrp" ? reading_of(child, kind) : Node())
        return inner;
    }
    return Node();
  }

  /// Tokenized editions put a token to a line, or none of the spaces: their layout says nothing.
  void add_token(Node node) {
    const std::string side = node.attribute("join");
    const std::string text = single_line(node.content());
    const bool punctuation = node.name() == "pc";
    if (is_one_of(side, "left both") ||
        (punctuation && is_one_of(text, ", . ; : ! ? ) ] » ” … ..."))) {
      builder_.drop_space();
    } else if (after_word_ && !punctuation && !glued_) {
      builder_.add(" ");
    }
    add_children(node);
    glued_ = is_one_of(side, "right both") || (punctuation && is_one_of(text, "( [ « “"));
    after_word_ = !punctuation;
  }

  Node root_;
  TeiCast cast_;
  std::set<std::string> note_links_;
  TextBuilder builder_;
  std::uint32_t depth_ = 0;
  std::int64_t verse_ = 0;          // The last one's number, once one has had any.
  std::string verse_prefix_;        // What stands before that number, as `3.` does in `3.5`.
  bool in_numbered_verse_ = false;  // There a printed line's number is not a verse's.
  bool in_line_ = false;            // A numbered `lb` has come since the last block ended.
  int in_speech_ = 0;
  bool is_expanded_ = false;  // Inside an `expan`.
  bool has_said_ = false;
  bool after_word_ = false;  // Nothing but tags has come since the last <w>.
  bool after_hyphen_ = false;
  bool glued_ = false;  // The last token takes no space after it.
};

}  // namespace

Document read_tei(Source source) {
  const Decoded decoded = decode_markup(std::move(source.bytes), source.encoding);
  const MarkupTree tree = MarkupTree::from_xml(decoded.text);
  if (!is_one_of(tree.root().name(), "TEI TEI.2 teiCorpus")) {
    throw InputError("it is XML but not TEI: its root is <" + excerpt(tree.root().name()) + ">");
  }
  TeiReader reader(tree.root());
  reader.add(tree.root());
  Document document = std::move(reader).finish();
  read_tei_header(tree.root(), document.metadata);
  record_decoding(decoded, document);
  set_title_apart(document, true);
  return document;
}

}  // namespace verbete
