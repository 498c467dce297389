#include <nlohmann/json.hpp>

#include "corpus/decode/clean.h"
#include "index/query/core/filters.h"
#include "index/query/study/compare.h"
#include "server/api/bodies.h"
#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

/// A document's own text, or else the string sent, which is kept in `storage`.
std::string_view read_side(const Call& call, const nlohmann::json& body, const std::string& name,
                           std::string& storage) {
  const auto side = body.find(name);
  if (side != body.end() && side->is_string()) return storage = clean(side->get<std::string>());
  if (side == body.end() || !side->is_object() || side->size() != 1) {
    throw QueryError("the body needs `" + name + R"(`: a string, or {"document": ID})");
  }
  return call.index()
      .documents[require_document(call.index(), clean(string_field(*side, "document")))]
      .text;
}

std::string name_of_edit(Edit::Operation operation) {
  return operation == Edit::Operation::kEqual    ? "equal"
         : operation == Edit::Operation::kDelete ? "delete"
                                                 : "insert";
}

Response answer_compare(const Call& call) {
  const nlohmann::json body = body_object(call.request.body, "a b unit");
  const std::string unit = body.contains("unit") ? string_field(body, "unit") : "character";
  if (unit != "character" && unit != "word") throw QueryError("`unit` must be character or word");
  std::string a;
  std::string b;
  const Comparison found = compare(read_side(call, body, "a", a), read_side(call, body, "b", b),
                                   unit == "word" ? Unit::kWord : Unit::kCharacter,
                                   call.query.folding, call.query.budget);
  if (!call.wants_json()) {
    std::vector<Row> rows;
    for (const Edit& edit : found.edits)
      rows.push_back({name_of_edit(edit.operation), std::string(edit.text)});
    return respond_with_table(call, {{"op"}, {"text"}}, rows);
  }
  JsonWriter json;
  json.open('{')
      .field("unit", unit)
      .field("a_length", found.a_length)
      .field("b_length", found.b_length);
  json.field("edit_distance", found.edit_distance)
      .field("lcs_length", found.lcs_length)
      .key("edits")
      .open('[');
  for (const Edit& edit : found.edits) {
    json.open('{').field("op", name_of_edit(edit.operation)).field("text", edit.text);
    if (edit.operation == Edit::Operation::kEqual && edit.other != edit.text)
      json.field("b_text", edit.other);
    json.close('}');
  }
  return {.body = std::move(json.close(']').close('}')).finish()};
}

}  // namespace

Route compare_route() {
  return {.path = "/v1/compare",
          .methods = "POST",
          .summary = "Edit distance and edits between two texts or documents",
          .parameters = takes::folding() + takes::format(),
          .body = R"({"a": "Side", "b": "Side", "unit?": "string"})",
          .reply = R"({"unit": "string", "a_length": "integer", "b_length": "integer",
                       "edit_distance": "integer", "lcs_length": "integer",
                       "edits": [{"op": "string", "text": "string", "b_text?": "string"}]})",
          .answer = answer_compare};
}

}  // namespace verbete
