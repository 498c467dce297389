#include "index/query/core/prefix.h"
#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

void write_counts(JsonWriter& json, const SearchContext& context, const MetadataFields& fields) {
  json.open('{');
  for (const auto& [name, values] : fields) {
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

/// For each of the fields, how many documents in scope have each value.
Field<Call> counts_field(const std::string& name, MetadataFields Index::*fields) {
  return {Shape{'"' + name + R"(": {"*": [{"value": "string", "documents": "integer"}]})"},
          [=](JsonWriter& json, const Call& call, const Index& index) {
            write_counts(json.key(name), call.context, index.*fields);
          }};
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
    {"lemmas", [](const Call& call) { return !call.library().lists.lemmas.empty(); }},
    {"language", [](const Call& call) { return call.library().lists.language; }},
    counts_field("fields", &Index::fields),
    counts_field("facets", &Index::facets)};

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
