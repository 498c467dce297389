#include "index/query/core/prefix.h"
#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

void write_metadata_values(JsonWriter& json, const Call& call, const Index&) {
  const SearchContext& context = call.context;
  json.key("fields").open('{');
  for (const auto& [name, values] : context.index.fields) {
    // Each document has its own value of these, and /v1/documents lists them.
    if (name == "title" || name == "url") continue;
    json.any_key(name).open('[');
    for (const FieldValue& value : values) {
      context.budget.spend(kStringSteps + context.scope.documents().size());
      const std::uint64_t documents =
          total_size(intersection(context.scope.documents(), value.documents));
      if (documents > 0)
        json.open('{').field("value", value.value).field("documents", documents).close('}');
    }
    json.close(']');
  }
  json.close('}');
}

const Fields<Call> kStatsFields{
    {"documents", [](const Call& call) { return total_size(call.context.scope.documents()); }},
    {"words", [](const Call& call) { return call.context.scope.token_count(); }},
    {"distinct_words",
     [](const Call& call) {
       return find_prefix(call.context, "", PrefixOrder::kAlpha, {0, 0}).total;
     }},
    {"bytes", [](const Call& call) { return total_size(call.context.scope.positions()); }},
    {"version", [](const Call&) { return VERBETE_VERSION; }},
    {"lemmas", [](const Call& call) { return !call.library().classes.lemma_table.empty(); }},
    {"language", [](const Call& call) { return call.library().language; }},
    {Shape{R"("fields": {"*": [{"value": "string", "documents": "integer"}]})"},
     write_metadata_values}};

Response answer_stats(const Call& call) {
  return respond_with_record(call, kStatsFields, call,
                             {"documents words distinct_words bytes version"});
}

}  // namespace

Route stats_route() {
  return {.path = "/v1/stats",
          .summary = "The corpus in figures",
          .parameters = takes::scope() + takes::format(),
          .reply = kStatsFields.shape(),
          .answer = answer_stats};
}

}  // namespace verbete
