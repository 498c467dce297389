#include <map>
#include <set>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/decode/metadata.h"
#include "corpus/formats/format.h"
#include "corpus/markup/text_builder.h"
#include "corpus/markup/tree.h"
#include "corpus/markup/zip_archive.h"

namespace verbete {
namespace {

bool has_outline_level(Node paragraph_properties) {
  const Node level = paragraph_properties.child("outlineLvl");
  return level && level.attribute("val") != "9";  // 9 is body text.
}

class DocxReader {
 public:
  explicit DocxReader(ZipArchive& archive) {
    // A style's id is in the user's language, but a built-in style's name is always English.
    optional_part(archive, "word/styles.xml").for_each("style", [&](Node style) {
      const std::string name = ascii_lower(style.child("name").attribute("val"));
      if (name.starts_with("heading ") || has_outline_level(style.child("pPr"))) {
        heading_styles_.insert(style.attribute("styleId"));
      }
    });
    for (const std::string kind : {"footnote", "endnote"}) {
      optional_part(archive, "word/" + kind + "s.xml").for_each(kind, [&](Node note) {
        notes_[kind + "Reference" + note.attribute("id")] = note;
      });
    }
  }

  /// The part's root, or nothing. It lives as long as the reader.
  Node optional_part(ZipArchive& archive, const std::string& name) {
    return archive.has(name) ? parts_.emplace_back(read_xml_member(archive, name)).root() : Node();
  }

  void add(Node node) {
    const std::string_view name = node.name();
    if (name == "t") return builder_.add(node.content());
    if (name == "tab" || name == "ptab") return builder_.add(" ");
    if (name == "br" || name == "cr") return builder_.end_line();
    if (name == "noBreakHyphen") return builder_.add("-");
    if (name == "p") return add_paragraph(node);
    if (name == "txbxContent") return add_note(node);
    if (is_one_of(name, "footnoteReference endnoteReference") && !in_note_) {
      return add_note(std::exchange(notes_[std::string(name) + node.attribute("id")], Node()));
    }
    if (!is_one_of(name, "pPr rPr del moveFrom Fallback rt")) add_children(node);
  }

  Document finish() && { return std::move(builder_).finish(); }

 private:
  void add_children(Node node) {
    for (Node child = node.first_child(); child; child = child.next()) add(child);
  }

  void add_paragraph(Node paragraph) {
    const Node properties = paragraph.child("pPr");
    const std::string style = properties.child("pStyle").attribute("val");
    const bool heading = heading_styles_.contains(style) || style.starts_with("Heading") ||
                         has_outline_level(properties);
    if (heading) builder_.begin_heading();
    add_children(paragraph);
    heading ? builder_.end_heading() : builder_.end_paragraph();
  }

  void add_note(Node note) {
    const bool was_in_note = std::exchange(in_note_, true);
    builder_.begin_note();
    add_children(note);
    builder_.end_note();
    in_note_ = was_in_note;
  }

  TextBuilder builder_;
  std::vector<MarkupTree> parts_;
  std::set<std::string> heading_styles_;
  std::map<std::string, Node> notes_;
  bool in_note_ = false;
};

}  // namespace

Document read_docx(Source source) {
  ZipArchive archive(std::move(source.bytes), source.inflate_budget);
  DocxReader reader(archive);
  // Word on the web sometimes saves the second name.
  const bool renamed = !archive.has("word/document.xml") && archive.has("word/document2.xml");
  reader.add(read_xml_member(archive, renamed ? "word/document2.xml" : "word/document.xml").root());

  Metadata metadata;
  const Node core = reader.optional_part(archive, "docProps/core.xml");
  offer_field(metadata, "title", core.child("title").content());
  offer_field(metadata, "author", core.child("creator").content());
  offer_field(metadata, "language", core.child("language").content());

  Document document = std::move(reader).finish();
  document.metadata.merge(metadata);
  document.encoding = "UTF-8";
  return document;
}

}  // namespace verbete
