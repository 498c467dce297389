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

const Fields<Edit> kEditFields{{"op",
                                [](const Edit& edit) {
                                  return edit.operation == Edit::Operation::kEqual    ? "equal"
                                         : edit.operation == Edit::Operation::kDelete ? "delete"
                                                                                      : "insert";
                                }},
                               {"text", &Edit::text},
                               Field<Edit>("b_text", [](const Edit& edit) {
                                 return IfKnown{edit.other == edit.text ? "" : edit.other};
                               }).only_in_json()};

const Fields<Comparison> kComparisonFields{
    {"a_length", &Comparison::a_length},
    {"b_length", &Comparison::b_length},
    {"edit_distance", &Comparison::edit_distance},
    {"lcs_length", &Comparison::lcs_length},
    list_field<Comparison>("edits", kEditFields, &Comparison::edits)};

Response answer_compare(const Call& call) {
  const nlohmann::json body = body_object(call.request.body, "a b unit");
  const std::string unit = body.contains("unit") ? string_field(body, "unit") : "character";
  if (unit != "character" && unit != "word") throw QueryError("`unit` must be character or word");
  std::string a;
  std::string b;
  const Comparison found = compare(read_side(call, body, "a", a), read_side(call, body, "b", b),
                                   unit == "word" ? Unit::kWord : Unit::kCharacter,
                                   call.context.folding, call.context.budget);
  if (!call.wants_json())
    return respond_with_table(call, table_of_list(call, kEditFields, {}, found.edits));
  JsonWriter json;
  kComparisonFields.write_members(json.open('{').field("unit", unit), found, call.index());
  return {.body = std::move(json.close('}')).finish()};
}

}  // namespace

Route compare_route() {
  return {.path = "/v1/compare",
          .methods = "POST",
          .summary = "Edit distance and edits between two texts or documents",
          .parameters = takes::folding() + takes::format(),
          .body = R"({"a": "Side", "b": "Side", "unit?": "string"})",
          .reply = R"({"unit": "string", )" + kComparisonFields.members() + '}',
          .shapes = R"("Side": ["string", {"document": "string"}])",
          .answer = answer_compare};
}

}  // namespace verbete
