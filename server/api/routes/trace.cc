#include <nlohmann/json.hpp>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/query/study/trace.h"
#include "server/api/bodies.h"
#include "server/api/listing.h"
#include "server/api/route.h"

namespace verbete {
namespace {

using nlohmann::json;

std::optional<std::uint64_t> number_field(const json& body, const std::string& name) {
  if (!body.contains(name)) return std::nullopt;
  if (!body[name].is_number_unsigned())
    throw QueryError("`" + name + "` must be a positive whole number");
  return body[name].get<std::uint64_t>();
}

std::optional<bool> truth_field(const json& body, const std::string& name) {
  if (!body.contains(name)) return std::nullopt;
  if (!body[name].is_boolean()) throw QueryError("`" + name + "` must be true or false");
  return body[name].get<bool>();
}

json describe_tables(const Trace& trace) {
  json tables = json::object();
  for (const auto& [name, table] : trace.tables) {
    json& described = tables[name];
    if (const auto* number = std::get_if<std::int64_t>(&table)) described = *number;
    if (const auto* by_place = std::get_if<PlaceTable>(&table)) described = *by_place;
    const auto describe_by_character = [&](const auto* by_byte) {
      if (by_byte == nullptr) return;
      described = json::object();
      for (const auto& entry : *by_byte)
        described[to_utf8({&trace.characters[entry.first], 1})] = entry.second;
    };
    describe_by_character(std::get_if<ByteTable>(&table));
    describe_by_character(std::get_if<ByteRows>(&table));
  }
  return tables;
}

const Fields<Step::Compared> kComparedFields{{"index", &Step::Compared::index},
                                             {"equal", &Step::Compared::equal}};

const Fields<Step> kStepFields{
    {"window", &Step::window},
    Field<Step>("hash", &Step::hash).only_in_tables(),
    {Shape{R"("hash?": "integer")"},
     [](JsonWriter& out, const Step& step, const Index&) {
       if (step.hash) out.field("hash", *step.hash);
     }},
    Field<Step>("comparisons", [](const Step& step) { return step.compared.size(); })
        .only_in_tables(),
    list_field<Step>("compared", kComparedFields, &Step::compared),
    {"match", &Step::match},
    {"shift", &Step::shift},
    {"rule", &Step::rule}};

Response answer_trace(const Call& call) {
  const json body =
      body_object(call.request.body, "algorithm pattern text base modulus alphabet verify");
  const std::string name = string_field(body, "algorithm");
  const Algorithm* algorithm = find_algorithm(name);
  if (algorithm == nullptr)
    throw QueryError("there is no algorithm '" + excerpt(name) + "'; /v1/algorithms lists them");
  const Trace trace =
      trace_search({*algorithm, string_field(body, "pattern"), string_field(body, "text"),
                    number_field(body, "base"), number_field(body, "modulus"),
                    body.contains("alphabet") ? string_field(body, "alphabet") : "",
                    truth_field(body, "verify")});
  if (!call.wants_json())
    return respond_with_table(call, table_of_list(call, kStepFields, {}, trace.steps));
  JsonWriter out;
  out.open('{').field("algorithm", name).list("matches", trace.matches);
  out.field("comparisons", trace.comparisons)
      .field("tables", JsonWriter::Raw{describe_tables(trace).dump()})
      .key("steps")
      .open('[');
  for (const Step& step : trace.steps) kStepFields.write(out, step, call.index());
  return {.body = std::move(out.close(']').close('}')).finish()};
}

}  // namespace

Route trace_route() {
  return {.path = "/v1/trace",
          .methods = "POST",
          .summary = "A matcher's tables and every step it takes",
          .parameters = takes::format(),
          .body = R"({"algorithm": "string", "pattern": "string", "text": "string",
                      "base?": "integer", "modulus?": "integer", "alphabet?": "string",
                      "verify?": "boolean"})",
          .reply = R"({"algorithm": "string", "matches": ["integer"], "comparisons": "integer",
                       "tables": "object", "steps": [)" +
                   kStepFields.shape() + "]}",
          .answer = answer_trace};
}

}  // namespace verbete
