#include "index/query/core/prefix.h"
#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

void write_metadata_values(JsonWriter& json, const Library*, const SearchContext& context) {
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

const Fields<const Library*> kStatsFields{
    {"documents",
     [](const Library*, const SearchContext& context) {
       return total_size(context.scope.documents());
     }},
    {"words",
     [](const Library*, const SearchContext& context) { return context.scope.token_count(); }},
    {"distinct_words",
     [](const Library*, const SearchContext& context) {
       return find_prefix(context, "", PrefixOrder::kAlpha, {0, 0}).total;
     }},
    {"bytes", [](const Library*,
                 const SearchContext& context) { return total_size(context.scope.positions()); }},
    {"version", [](const Library*) { return VERBETE_VERSION; }},
    {"lemmas", [](const Library* library) { return !library->classes.lemma_table.empty(); }},
    {"language", &Library::language},
    {Shape{R"("fields": {"*": [{"value": "string", "documents": "integer"}]})"},
     write_metadata_values}};

Response answer_stats(const Call& call) {
  return respond_with_record(call, kStatsFields, &call.library(),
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
