#include "index/query/core/prefix.h"
#include "server/api/hints.h"
#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

void write_fields(JsonWriter& json, const Query& query) {
  json.key("fields").open('{');
  for (const auto& [name, values] : query.index.fields) {
    if (name == "title" || name == "url")
      continue;  // One for each document: /v1/documents has them.
    json.any_key(name).open('[');
    for (const FieldValue& value : values) {
      query.budget.spend(256 + query.scope.documents().size());
      const std::uint64_t documents =
          total_size(intersection(query.scope.documents(), value.documents));
      if (documents > 0)
        json.open('{').field("value", value.value).field("documents", documents).close('}');
    }
    json.close(']');
  }
  json.close('}');
}

Response answer_stats(const Call& call) {
  const Scope& scope = call.query.scope;
  const std::uint64_t bytes = total_size(scope.positions());
  const std::vector<Column> columns{
      {"documents"}, {"words"}, {"distinct_words"}, {"bytes"}, {"version"}};
  const Row figures{total_size(scope.documents()), scope.token_count(),
                    find_prefix(call.query, "", PrefixOrder::kAlpha, {0, 0}).total, bytes,
                    std::string(VERBETE_VERSION)};
  if (!call.wants_json()) return respond_with_table(call, columns, {figures});
  JsonWriter json;
  write_cells(json.open('{'), columns, figures);
  json.field("lemmas", !call.library().classes.lemmas.table().empty())
      .field("language", call.library().language);
  write_hint(json, call);
  write_fields(json, call.query);
  return {.body = std::move(json.close('}')).finish()};
}

}  // namespace

Route stats_route() {
  return {.path = "/v1/stats",
          .summary = "The corpus in figures",
          .parameters = takes::scope() + takes::format(),
          .reply = R"({"documents": "integer", "words": "integer", "distinct_words": "integer",
                       "bytes": "integer", "version": "string", "lemmas": "boolean", "language": "string",
                       "fields": {"*": [{"value": "string", "documents": "integer"}]}})",
          .answer = answer_stats};
}

}  // namespace verbete
