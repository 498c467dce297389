#include "corpus/decode/clean.h"
#include "corpus/decode/encoding.h"
#include "corpus/decode/metadata.h"
#include "corpus/formats/format.h"
#include "corpus/structure/contents.h"
#include "corpus/structure/gutenberg.h"
#include "corpus/structure/headings.h"
#include "corpus/structure/paragraphs.h"

namespace verbete {

Document read_plain_text(Source source) {
  const std::string declared = gutenberg_encoding(source.bytes);
  Decoded decoded = decode(std::move(source.bytes), {source.forced_encoding, declared});
  Document document{.text = clean(std::move(decoded.text))};
  record_decoding(decoded, document);
  remove_gutenberg_boilerplate(document);
  find_paragraphs(document);
  document.sections = find_headings(document);
  apply_table_of_contents(document);
  return document;
}

}  // namespace verbete
