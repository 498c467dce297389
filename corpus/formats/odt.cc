#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/decode/metadata.h"
#include "corpus/formats/format.h"
#include "corpus/markup/text_builder.h"
#include "corpus/markup/tree.h"
#include "corpus/markup/zip_archive.h"

namespace verbete {
namespace {

constexpr std::string_view kUnreadInOdt =
    "note-citation annotation tracked-changes table-of-content ruby-text title desc binary-data";

void add_node(Node node, TextBuilder& builder) {
  const std::string_view name = node.name();
  if (name.empty()) return builder.add(node.text());
  if (is_one_of(name, kUnreadInOdt)) return;
  if (name == "s" || name == "tab") return builder.add(" ");
  if (name == "line-break") return builder.end_line();

  const bool note = name == "note" || name == "text-box";
  if (note) builder.begin_note();
  if (name == "h") builder.begin_heading();
  for (Node child = node.first_child(); child; child = child.next()) add_node(child, builder);
  if (name == "h") builder.end_heading();
  if (name == "p") builder.end_paragraph();
  if (note) builder.end_note();
}

}  // namespace

Document read_odt(Source source) {
  ZipArchive archive(std::move(source.bytes), source.inflate_budget);
  const std::string manifest = "META-INF/manifest.xml";
  if (archive.has(manifest) && contains(archive.read(manifest), "encryption-data")) {
    throw InputError("it is encrypted; save it again without a password");
  }
  TextBuilder builder;
  add_node(read_xml_member(archive, "content.xml").root().child("body"), builder);
  Document document = std::move(builder).finish();
  document.encoding = "UTF-8";
  if (archive.has("meta.xml")) {
    const MarkupTree meta = read_xml_member(archive, "meta.xml");
    offer_field(document.metadata, "title", meta.root().find("title").content());
    offer_field(document.metadata, "author", meta.root().find("initial-creator").content());
    offer_field(document.metadata, "author", meta.root().find("creator").content());
    offer_field(document.metadata, "language", meta.root().find("language").content());
  }
  return document;
}

}  // namespace verbete
