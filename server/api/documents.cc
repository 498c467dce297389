#include "server/api/documents.h"

namespace verbete {

void write_document(JsonWriter& json, const Index& index, DocumentId id) {
  const Document& document = index.documents[id];
  json.open('{').field("id", document.id).field("title", document.title);
  json.field("words", index.tokens_of(id).size()).field("lines", index.line_count(id));
  json.field("bytes", document.text.size()).field("format", document.format);
  json.field("hard_wrapped", document.hard_wrapped).key("metadata").open('{');
  for (const auto& [name, value] : document.metadata) json.any_key(name).value(value);
  json.close('}');
}

}  // namespace verbete
