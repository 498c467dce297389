#include <map>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/metadata.h"
#include "corpus/formats/format.h"
#include "corpus/markup/html_text.h"
#include "corpus/markup/text_builder.h"
#include "corpus/markup/tree.h"
#include "corpus/markup/zip_archive.h"
#include "corpus/structure/divisions.h"

namespace verbete {
namespace {

bool is_on(Node property) {
  return property && !is_one_of(property.attribute("val"), "0 false off none");
}

/// From 1; 0 for body text.
std::uint32_t level_in(std::string_view digit, char first) {
  return digit.size() == 1 && digit[0] >= first && digit[0] < first + 9 ? digit[0] - first + 1 : 0;
}

class DocxReader {
 public:
  explicit DocxReader(ZipArchive& archive) : archive_(archive) {
    optional_part("word/styles.xml").for_each("style", [&](Node style) {
      styles_[style.attribute("styleId")] = style;
    });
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
    if (name == "t")
      return is_raised_ ? builder_.add_raised(node.content()) : builder_.add(node.content());
    if (name == "tab" || name == "ptab") return builder_.add(" ");
    if (name == "br" || name == "cr") return builder_.end_line();
    if (name == "noBreakHyphen") return builder_.add("-");
    if (name == "r") return add_run(node);
    if (name == "p") return add_paragraph(node);
    if (name == "altChunk") return add_embedded(node.attribute("id"));
    if (name == "subDoc" || name == "OLEObject")
      return builder_.warn("it has a linked or embedded document, which is not read");
    if (name == "txbxContent") return add_aside(node);
    if (is_one_of(name, "footnoteReference endnoteReference") && !in_note_)
      return add_aside(std::exchange(notes_[std::string(name) + node.attribute("id")], Node()));
    if (!is_one_of(name, "pPr rPr del moveFrom Fallback rt")) add_children(node);
  }

  Document finish() && { return std::move(builder_).finish(); }

 private:
  void add_children(Node node) {
    for (Node child = node.first_child(); child; child = child.next()) add(child);
  }

  /// The style, and then those that it is based on.
  std::vector<Node> lineage(std::string id) const {
    std::vector<Node> styles;
    for (auto style = styles_.find(id); style != styles_.end() && styles.size() < 16;
         style = styles_.find(id))
      id = styles.emplace_back(style->second).child("basedOn").attribute("val");
    return styles;
  }

  Node run_property(Node run, std::string_view name) const {
    if (const Node own = run.child("rPr").child(name)) return own;
    for (const Node style : lineage(run.child("rPr").child("rStyle").attribute("val"))) {
      if (const Node inherited = style.child("rPr").child(name)) return inherited;
    }
    return Node();
  }

  void add_run(Node run) {
    if (is_on(run_property(run, "vanish"))) return;
    is_raised_ = run_property(run, "vertAlign").attribute("val") == "superscript";
    add_children(run);
  }

  std::uint32_t heading_level(Node properties) const {
    if (const Node own = properties.child("outlineLvl")) return level_in(own.attribute("val"), '0');
    const std::string id = properties.child("pStyle").attribute("val");
    for (const Node style : lineage(id)) {
      if (const Node level = style.child("pPr").child("outlineLvl"))
        return level_in(level.attribute("val"), '0');
      // A style's id is in the user's language, but a built-in style's name is always English.
      const std::string name = ascii_lower(style.child("name").attribute("val"));
      if (name.starts_with("heading ")) return level_in(name.substr(8), '1');
    }
    return id.starts_with("Heading") ? std::max(1U, level_in(id.substr(7), '1')) : 0;
  }

  void add_paragraph(Node paragraph) {
    const Node properties = paragraph.child("pPr");
    if (is_one_of(properties.child("framePr").attribute("dropCap"), "drop margin"))
      return builder_.add_initial(trim(paragraph.content()));
    const std::uint32_t level = heading_level(properties);
    const std::vector<Node> styles = lineage(properties.child("pStyle").attribute("val"));
    const bool is_entry = !styles.empty() &&
                          ascii_lower(styles[0].child("name").attribute("val")).starts_with("toc ");
    if (level > 0) builder_.begin_heading(level);
    if (is_entry) builder_.begin_role(Role::kContents);
    add_children(paragraph);
    if (is_entry) builder_.end_role();
    level > 0 ? builder_.end_heading() : builder_.end_paragraph();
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
  std::map<std::string, Node> styles_;
  std::map<std::string, Node> notes_;
  Node relations_;
  bool in_note_ = false;
  bool is_raised_ = false;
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
