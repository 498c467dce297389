#include "corpus/base/ascii.h"
#include "corpus/decode/metadata.h"
#include "corpus/formats/format.h"
#include "corpus/markup/front_matter.h"
#include "corpus/markup/html_text.h"
#include "corpus/markup/markdown_html.h"
#include "corpus/structure/divisions.h"

namespace verbete {

Document read_markdown(Source source) {
  const Decoded decoded = decode_and_clean(std::move(source.bytes), {.forced = source.encoding});
  const std::string& text = decoded.text;
  std::string_view body =
      trim(text).starts_with("---") || trim(text).starts_with("+++") ? trim(text) : text;
  Document front;
  take_front_matter(body, front);
  const MarkupTree tree = MarkupTree::from_html(markdown_to_html(body));
  TextBuilder builder;
  add_html(tree.root(), builder);
  Document document = std::move(builder).finish();
  front.metadata.merge(document.metadata);
  document.metadata = std::move(front.metadata);
  document.warnings = std::move(front.warnings);
  offer_field(document.metadata, "title", tree.root().find("h1").content());
  record_decoding(decoded, document);
  set_title_apart(document, false);
  return document;
}

}  // namespace verbete
