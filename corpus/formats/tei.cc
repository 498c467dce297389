#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/metadata.h"
#include "corpus/formats/format.h"
#include "corpus/markup/text_builder.h"
#include "corpus/markup/tree.h"

namespace verbete {
namespace {

constexpr std::string_view kUnreadInTei =
    "teiHeader facsimile standOff fw del figDesc desc rdg index";
constexpr std::string_view kBlocks =
    "p ab lg sp div div1 div2 div3 div4 div5 div6 div7 text front body back list item table row "
    "epigraph argument opener closer trailer byline dateline salute signed titlePage titlePart "
    "docAuthor docImprint castItem castList figure";

class TeiReader {
 public:
  void add(Node node) {
    const std::string_view name = node.name();
    if (name.empty()) return add_text(node.text());
    if (is_one_of(name, kUnreadInTei)) return;
    if (is_one_of(name, "lb pb cb")) return add_break(node);
    if (is_one_of(name, "choice subst app")) return add_choice(node);
    if (name == "w" || name == "pc") return add_token(node);
    if (name == "gap" || name == "space") return builder_.add(" ");
    if (name == "note" || (name == "stage" && in_speech_ > 0)) {
      builder_.begin_note();
      add_children(node);
      return builder_.end_note();
    }
    if (name == "head") {
      builder_.begin_heading();
      add_children(node);
      return builder_.end_heading();
    }
    const int speech = name == "p" || name == "l";
    mark_edge(name);
    in_speech_ += speech;
    add_children(node);
    in_speech_ -= speech;
    mark_edge(name);
  }

  Document finish() && { return std::move(builder_).finish(); }

 private:
  void add_children(Node node) {
    for (Node child = node.first_child(); child; child = child.next()) add(child);
  }

  void add_text(std::string_view text) {
    if (glued_ && trim(text).empty()) return;
    glued_ = after_word_ = false;
    builder_.add(text);
  }

  void mark_edge(std::string_view name) {
    if (is_one_of(name, kBlocks)) builder_.end_paragraph();
    if (is_one_of(name, "l speaker stage")) builder_.end_line();
    if (name == "cell") builder_.add(" ");
  }

  /// A line of the printed page ends a word unless it says otherwise; a page may end anywhere.
  void add_break(Node node) {
    const std::string breaks = node.attribute("break");
    if (breaks == "no") return builder_.join_word();
    if (node.name() == "lb" || breaks == "yes") builder_.add(" ");
  }

  /// One reading only: the editor's, where there is one.
  void add_choice(Node node) {
    for (const std::string_view preferred : {"corr", "reg", "expan", "add", "lem"}) {
      if (const Node reading = node.child(preferred)) return add_children(reading);
    }
    Node first = node.first_child();
    while (first && first.name().empty()) first = first.next();
    add_children(first);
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

  TextBuilder builder_;
  int in_speech_ = 0;
  bool after_word_ = false;  // Nothing but tags has come since the last <w>.
  bool glued_ = false;       // The last token takes no space after it.
};

/// A name may be in parts with no space between them.
std::string spaced_content(Node node) {
  std::string text(node.text());
  for (Node child = node.first_child(); child; child = child.next()) {
    if (is_one_of(child.name(), "idno note")) continue;
    text += spaced_content(child);
    if (is_one_of(child.name(), "forename surname nameLink")) text += ' ';
  }
  return text;
}

void read_header(Node root, Metadata& metadata) {
  const Node header = root.child("teiHeader");
  offer_field(metadata, "title", header.find("titleStmt").child("title").content());
  offer_field(metadata, "author", spaced_content(header.find("titleStmt").child("author")));
  offer_field(metadata, "language", root.child("text").attribute("lang"));
  offer_field(metadata, "language", header.find("language").attribute("ident"));
  offer_field(metadata, "language", root.attribute("lang"));

  // The year of the work comes before the year of this edition of it.
  const auto offer_date = [&](Node holder) {
    offer_field(metadata, "year", holder.find("date").attribute("when"));
    offer_field(metadata, "year", holder.find("date").content());
  };
  header.find("sourceDesc").for_each("bibl", [&](Node source) {
    if (source.attribute("type") == "firstEdition") offer_date(source);
  });
  for (const char* holder : {"creation", "sourceDesc", "publicationStmt"})
    offer_date(header.find(holder));
}

}  // namespace

Document read_tei(Source source) {
  const Decoded decoded = decode_markup(std::move(source.bytes), source.forced_encoding);
  const MarkupTree tree = MarkupTree::from_xml(decoded.text);
  if (!is_one_of(tree.root().name(), "TEI TEI.2 teiCorpus")) {
    throw InputError("it is XML but not TEI: its root is <" + excerpt(tree.root().name()) + ">");
  }
  TeiReader reader;
  reader.add(tree.root());
  Document document = std::move(reader).finish();
  read_header(tree.root(), document.metadata);
  record_decoding(decoded, document);
  return document;
}

}  // namespace verbete
