#include "corpus/decode/encoding.h"
#include "corpus/decode/metadata.h"
#include "corpus/formats/format.h"
#include "corpus/structure/editions.h"
#include "corpus/structure/hyphens.h"
#include "corpus/structure/note_marks.h"
#include "corpus/structure/paragraphs.h"

namespace verbete {

Document read_plain_text(Source source) {
  const std::string declared = gutenberg_encoding(source.bytes);
  Decoded decoded = decode_and_clean(std::move(source.bytes), {source.encoding, declared});
  std::string text = without_aozora_marks(std::move(decoded.text));
  blank_note_marks(text);
  Document document{.text = std::move(text)};
  record_decoding(decoded, document);
  remove_gutenberg_boilerplate(document);
  find_paragraphs(document);
  mend_hyphens(document);
  return document;
}

}  // namespace verbete
