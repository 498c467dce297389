#include "server/api/bodies.h"

#include <nlohmann/json.hpp>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/encoding.h"
#include "index/query/core/context.h"

namespace verbete {
namespace {

using nlohmann::json;

[[noreturn]] void refuse_too_many() {
  throw QueryError("the body holds more than 200,000 patterns or values; send it in parts",
                   QueryError::Kind::kTooLarge);
}

/// A first pass that builds nothing, so that a huge or deep tree is never made.
class ShapeCheck final : public json::json_sax_t {
 public:
  bool null() override { return count(); }
  bool boolean(bool) override { return count(); }
  bool number_integer(number_integer_t) override { return count(); }
  bool number_unsigned(number_unsigned_t) override { return count(); }
  bool number_float(number_float_t, const string_t&) override { return count(); }
  bool string(string_t&) override { return count(); }
  bool binary(binary_t&) override { return count(); }
  bool key(string_t&) override { return true; }
  bool start_object(std::size_t) override { return enter(); }
  bool start_array(std::size_t) override { return enter(); }
  bool end_object() override { return leave(); }
  bool end_array() override { return leave(); }

  bool parse_error(std::size_t position, const std::string&, const json::exception&) override {
    throw QueryError("the body is not valid JSON: it goes wrong at byte " +
                     std::to_string(position));
  }

 private:
  bool count() {
    if (++values_ > kMaxPatterns + 2) refuse_too_many();
    return true;
  }
  bool enter() {
    if (++depth_ > kMaxJsonDepth) throw QueryError("the JSON is nested more than 32 deep");
    return count();
  }
  bool leave() { return depth_-- > 0; }

  int depth_ = 0;
  std::size_t values_ = 0;
};

json parse_json(const std::string& text) {
  ShapeCheck check;
  json::sax_parse(text, &check);
  return json::parse(text);
}

void check_fields(const json& object, std::string_view fields) {
  const std::string known = join(split(fields, ' '), ", ");
  if (!object.is_object()) throw QueryError("the body must be a JSON object with " + known);
  for (const auto& item : object.items()) {
    if (is_one_of(item.key(), fields)) continue;
    throw QueryError("the body has an unknown field `" + excerpt(item.key()) + "`; it takes " +
                     known + ", and other options go in the query");
  }
}

std::vector<std::string> patterns_from_json(const std::string& text) {
  json body = parse_json(text);
  if (!body.is_array()) check_fields(body, "patterns");
  json& list = body.is_array() ? body : body["patterns"];
  if (!list.is_array())
    throw QueryError(R"(`patterns` must be a list, as in {"patterns": ["casa", "olho"]})");
  std::vector<std::string> patterns;
  for (json& pattern : list) {
    if (!pattern.is_string())
      throw QueryError("pattern " + std::to_string(patterns.size() + 1) + " is not a string");
    patterns.push_back(std::move(pattern.get_ref<std::string&>()));
  }
  return patterns;
}

std::vector<std::string> patterns_from_lines(std::string_view text) {
  std::vector<std::string> patterns;
  for (std::size_t start = 0, end = 0; start < text.size(); start = ++end) {
    while (end < text.size() && text[end] != '\n' && text[end] != '\r') ++end;
    const std::string_view line = text.substr(start, end - start);
    if (trim(line).empty() || line == "\x1A") continue;
    if (patterns.size() == kMaxPatterns) refuse_too_many();
    patterns.emplace_back(line);
  }
  return patterns;
}

}  // namespace

std::string body_text(std::string_view body, std::string_view content_type) {
  const std::string type = ascii_lower(content_type);
  std::string charset;
  if (const std::size_t at = type.find("charset="); at != std::string::npos) {
    charset = type.substr(at + 8, type.find(';', at) - at - 8);
    std::erase(charset, '"');
  }
  try {
    return decode(std::string(body), {.declared = charset}).text;
  } catch (const InputError& error) {
    throw QueryError(std::string("the body cannot be read: ") + error.what());
  }
}

json body_object(std::string_view body, std::string_view fields) {
  json object = parse_json(body_text(body, ""));
  check_fields(object, fields);
  return object;
}

std::string string_field(const json& object, const std::string& name) {
  const auto field = object.find(name);
  if (field == object.end() || !field->is_string())
    throw QueryError("the body needs `" + name + "`, a string");
  return field->get<std::string>();
}

std::vector<std::string> body_patterns(std::string_view body, std::string_view content_type) {
  // curl labels whatever it sends as a form, so the body's own look decides.
  const std::string text = body_text(body, content_type);
  const std::string_view start = trim(text);
  const bool labelled_json = contains(ascii_lower(content_type), "json");
  const bool is_json =
      (start.starts_with('{') && (labelled_json || contains(start.substr(0, 64), "\""))) ||
      (start.starts_with('[') && labelled_json);
  std::vector<std::string> patterns =
      is_json ? patterns_from_json(text) : patterns_from_lines(text);
  if (patterns.size() > kMaxPatterns) refuse_too_many();
  for (const std::string& pattern : patterns) {
    if (pattern.size() <= kMaxPatternBytes) continue;
    throw QueryError("the pattern '" + excerpt(pattern) +
                         "' is longer than 64 KB; for long texts there is /v1/reuse",
                     QueryError::Kind::kTooLarge);
  }
  return patterns;
}

}  // namespace verbete
