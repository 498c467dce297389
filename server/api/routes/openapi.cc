#include <nlohmann/json.hpp>

#include "corpus/base/ascii.h"
#include "server/api/route.h"

namespace verbete {
namespace {

using OrderedJson = nlohmann::ordered_json;

OrderedJson schema_of_type(std::string name) {
  if (is_ascii_upper(name[0])) return {{"$ref", "#/components/schemas/" + name}};
  if (!name.ends_with('?')) return {{"type", name}};
  name.pop_back();
  return {{"type", OrderedJson::array({name, "null"})}};
}

OrderedJson schema_of(const OrderedJson& shape) {
  if (shape.is_string()) return schema_of_type(shape.get<std::string>());
  if (shape.is_array() && shape.size() == 2)
    return {{"oneOf", OrderedJson::array({schema_of(shape[0]), schema_of(shape[1])})}};
  if (shape.is_array()) return {{"type", "array"}, {"items", schema_of(shape[0])}};
  if (shape.contains("*"))
    return {{"type", "object"}, {"additionalProperties", schema_of(shape["*"])}};
  OrderedJson schema{{"type", "object"}, {"required", OrderedJson::array()}};
  for (const auto& field : shape.items()) {
    const std::string name = field.key().substr(0, field.key().find('?'));
    schema["properties"][name] = schema_of(field.value());
    if (name == field.key()) schema["required"].push_back(name);
  }
  return schema;
}

OrderedJson content(std::string_view shape) {
  return {{"schema", schema_of(OrderedJson::parse(shape))}};
}

OrderedJson describe(const Parameter& parameter) {
  using Type = Parameter::Type;
  OrderedJson schema{{"type", "string"}};
  if (parameter.type == Type::kChoice) schema["enum"] = split(parameter.choices, ' ');
  if (parameter.type == Type::kBoolean) schema["type"] = "boolean";
  if (parameter.type == Type::kInteger) {
    schema = {{"type", "integer"}, {"minimum", parameter.least}, {"maximum", parameter.most}};
    if (!parameter.choices.empty())
      schema = {{"oneOf", OrderedJson::array({schema, {{"const", parameter.choices}}})}};
  }
  if (!parameter.fallback.empty()) {
    const bool is_text = parameter.type == Type::kText || parameter.type == Type::kChoice;
    schema["default"] =
        is_text ? OrderedJson(parameter.fallback) : OrderedJson::parse(parameter.fallback);
  }
  if (parameter.repeatable) schema = {{"type", "array"}, {"items", schema}};
  return {{"name", parameter.name},
          {"in", "query"},
          {"description", parameter.description},
          {"required", parameter.required},
          {"schema", schema}};
}

OrderedJson describe(const Route& route, const std::string& method) {
  const OrderedJson text = content(R"("string")");
  const std::string_view name = route.path.substr(route.path.rfind('/') + 1);
  OrderedJson operation{{"operationId", method + "_" + std::string(name.substr(0, name.find('.')))},
                        {"summary", route.summary}};
  OrderedJson replies = route.reply.empty()
                            ? OrderedJson{{"text/plain", text}}
                            : OrderedJson{{"application/json", content(route.reply)}};
  for (const Parameter& parameter : route.parameters) {
    operation["parameters"].push_back(describe(parameter));
    // Any reply that has a scope may have a hint.
    if (parameter.name == "filter")
      replies["application/json"]["schema"]["properties"].update(
          {{"hint", text["schema"]}, {"hint_code", text["schema"]}});
    if (parameter.name == "format") replies.update({{"text/plain", text}, {"text/csv", text}});
  }
  if (method == "post") {
    OrderedJson& body = operation["requestBody"] = {{"required", true}};
    if (!route.body.empty()) body["content"]["application/json"] = content(route.body);
    if (route.takes_text_body) body["content"]["text/plain"] = text;
  }
  operation["responses"]["200"] = {{"description", route.summary}, {"content", replies}};
  operation["responses"]["default"] = {
      {"description", "What went wrong, and what to do"},
      {"content", {{"application/problem+json", content(R"("Problem")")}}}};
  return operation;
}

Response answer_openapi(const Call&) {
  OrderedJson document{{"openapi", "3.1.0"},
                       {"info",
                        {{"title", "Verbete"},
                         {"version", VERBETE_VERSION},
                         {"license", {{"name", "MIT"}, {"identifier", "MIT"}}}}},
                       {"servers", OrderedJson::array({{{"url", "."}}})}};
  for (const Route& route : routes()) {
    const std::string methods = ascii_lower(route.methods);
    for (const std::string_view method : split(methods, ' ')) {
      document["paths"][std::string(route.path)][std::string(method)] =
          describe(route, std::string(method));
    }
    const OrderedJson shapes = OrderedJson::parse('{' + route.shapes + '}');
    for (const auto& shape : shapes.items())
      document["components"]["schemas"][shape.key()] = schema_of(shape.value());
  }
  return {.body = document.dump(2) + '\n'};
}

}  // namespace

Route openapi_route() {
  return {.path = "/openapi.json",
          .summary = "This description",
          .reply = R"("object")",
          .shapes = R"("Problem": {"type": "string", "title": "string", "status": "integer",
                                    "code": "string", "detail": "string"})",
          .answer = answer_openapi};
}

}  // namespace verbete
