#include "corpus/base/ascii.h"
#include "corpus/decode/metadata.h"
#include "corpus/formats/format.h"
#include "corpus/markup/html_text.h"
#include "corpus/markup/site_page.h"
#include "corpus/structure/divisions.h"

namespace verbete {
namespace {

void read_head(Node root, Metadata& metadata) {
  People people;
  root.for_each("meta", [&](Node meta) {
    const std::string name = ascii_lower(meta.attribute("name"));
    const std::string value = meta.attribute("content");
    if (is_one_of(name, "dc.title dcterms.title")) offer_field(metadata, "title", value);
    if (is_one_of(name, "author dc.creator dcterms.creator citation_author"))
      people.add("author", value);
    if (name.starts_with("marcrel.") || name == "translator")
      people.add(name.substr(name.find('.') + 1), value);
    if (is_one_of(name, "date dc.date dcterms.issued")) offer_field(metadata, "year", value);
    if (is_one_of(name, "dc.language dcterms.language")) offer_field(metadata, "language", value);
    if (is_one_of(name, "keywords citation_keywords")) add_tags(metadata, value);
    if (is_one_of(name, "dc.subject dcterms.subject") ||
        meta.attribute("property") == "article:tag")
      add_values(metadata, "tags", value);
  });
  people.offer_to(metadata);
  offer_field(metadata, "title", root.find("title").content());
  offer_field(metadata, "title", root.find("h1").content());
  offer_field(metadata, "language", root.attribute("lang"));
}

void read_site_head(Node root, Document& document) {
  document.is_unlisted = declines_indexing(root);
  offer_field(document.metadata, "url", declared_address(root));
}

}  // namespace

Document read_html(Source source) {
  const Decoded decoded = decode_markup(std::move(source.bytes), source.encoding);
  const MarkupTree tree = trim(decoded.text).starts_with("<?xml")
                              ? MarkupTree::from_xhtml(decoded.text)
                              : MarkupTree::from_html(decoded.text);
  TextBuilder builder;
  const bool is_site_page = !source.options.site.empty();
  is_site_page ? add_main_content(tree.root(), builder) : add_html(tree.root(), builder);
  Document document = std::move(builder).finish();
  read_head(tree.root(), document.metadata);
  record_decoding(decoded, document);
  if (is_site_page) read_site_head(tree.root(), document);
  set_title_apart(document, false);
  return document;
}

}  // namespace verbete
