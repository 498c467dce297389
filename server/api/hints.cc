#include "server/api/hints.h"

#include <map>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/query/core/filters.h"
#include "index/query/language/misreading.h"

namespace verbete {
namespace {

Hint hint_for_symbols(std::string_view text) {
  const std::string_view symbol = find_dropped_symbol(text);
  if (symbol.empty()) return {};
  return {
      "symbol",
      "`" + std::string(symbol) +
          "` is part of no word, and was left out; /v1/substring or syntax=substring finds it."};
}

Hint hint_for_syntax(std::string_view piece, std::string_view cure) {
  return {"syntax", "`" + excerpt(piece) + "` was read as plain text; " + std::string(cure) +
                        " reads operators and wildcards."};
}

Hint hint_for_filters(const Call& call) {
  if (call.context.scope.is_whole()) return {};
  std::map<std::string_view, bool> is_passed;
  for (const std::string& filter : call.arguments.all("filter")) {
    const Filtered filtered = apply_filter(call.index(), filter);
    is_passed[filtered.field] |= !filtered.documents.empty();
  }
  std::vector<std::string_view> fields;
  for (const auto& [field, passed] : is_passed) {
    if (!passed)
      return {"filter", "No document passes the filter on `" + std::string(field) +
                            "`; /v1/stats lists its values."};
    fields.push_back(field);
  }
  if (fields.empty() || call.arguments.has("in") || call.arguments.has("speaker") ||
      call.arguments.has("division"))
    return {};
  return {"filter", "No document passes the filters on `" + join(fields, "`, `") +
                        "` and the rest of the scope together."};
}

}  // namespace

Hint hint_for_words(std::string_view text, std::string_view cure) {
  if (std::all_of(text.begin(), text.end(), is_ascii_lower)) return {};
  std::string_view piece = find_extended_syntax(text);
  if (piece.empty()) piece = find_simple_syntax(text);
  return piece.empty() ? hint_for_symbols(text) : hint_for_syntax(piece, cure);
}

Hint hint_for_query(const Call& call) {
  const std::string_view syntax = call.arguments.text("syntax");
  if (syntax == "substring") return {};
  const std::string_view piece = syntax == "simple" ? find_extended_syntax(call.q()) : "";
  return piece.empty() ? hint_for_symbols(call.q()) : hint_for_syntax(piece, "syntax=extended");
}

void write_hint(JsonWriter& json, const Call& call, Hint hint) {
  if (call.context.scope.documents().empty()) {
    if (Hint about_filters = hint_for_filters(call); !about_filters.empty())
      hint = std::move(about_filters);
  }
  if (!hint.empty()) json.field("hint", hint.sentence).field("hint_code", hint.code);
}

}  // namespace verbete
