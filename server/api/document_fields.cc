#include "server/api/document_fields.h"

namespace verbete {

const Fields<DocumentId>& document_fields() {
  const auto member = [](auto pointer) {
    return [pointer](DocumentId id, const Index& index) -> decltype(auto) {
      return index.documents[id].*pointer;
    };
  };
  static const Fields<DocumentId> fields{
      {"id", member(&Document::id)},
      {"title", member(&Document::title)},
      {"words", [](DocumentId id, const Index& index) { return index.tokens_of(id).size(); }},
      {"lines", [](DocumentId id, const Index& index) { return index.line_count(id); }},
      {"bytes", [](DocumentId id, const Index& index) { return index.documents[id].text.size(); }},
      Field<DocumentId>("format", member(&Document::format)).only_in_json(),
      Field<DocumentId>("hard_wrapped", member(&Document::hard_wrapped)).only_in_json(),
      {Shape{R"("metadata": {"*": "string"})"},
       [](JsonWriter& json, DocumentId id, const Index& index) {
         json.key("metadata").open('{');
         for (const auto& [name, value] : index.documents[id].metadata)
           json.any_key(name).value(value);
         json.close('}');
       }}};
  return fields;
}

}  // namespace verbete
