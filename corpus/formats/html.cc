#include "corpus/base/ascii.h"
#include "corpus/decode/metadata.h"
#include "corpus/formats/format.h"
#include "corpus/markup/html_text.h"

namespace verbete {
namespace {

void read_head(Node root, Metadata& metadata) {
  root.for_each("meta", [&](Node meta) {
    const std::string name = ascii_lower(meta.attribute("name"));
    const std::string value = meta.attribute("content");
    if (is_one_of(name, "dc.title dcterms.title")) offer_field(metadata, "title", value);
    if (is_one_of(name, "author dc.creator dcterms.creator"))
      offer_field(metadata, "author", value);
    if (is_one_of(name, "date dc.date dcterms.issued")) offer_field(metadata, "year", value);
    if (is_one_of(name, "dc.language dcterms.language")) offer_field(metadata, "language", value);
  });
  offer_field(metadata, "title", root.find("title").content());
  offer_field(metadata, "title", root.find("h1").content());
  offer_field(metadata, "language", root.attribute("lang"));
}

}  // namespace

Document read_html(Source source) {
  const Decoded decoded = decode_markup(std::move(source.bytes), source.forced_encoding);
  const MarkupTree tree = trim(decoded.text).starts_with("<?xml")
                              ? MarkupTree::from_xhtml(decoded.text)
                              : MarkupTree::from_html(decoded.text);
  TextBuilder builder;
  add_html(tree.root(), builder);
  Document document = std::move(builder).finish();
  read_head(tree.root(), document.metadata);
  record_decoding(decoded, document);
  if (trim(document.text).empty())
    document.warnings.emplace_back(
        "it has no text outside scripts and navigation; is an element left open?");
  return document;
}

}  // namespace verbete
