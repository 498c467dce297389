#include "server/api/shared_parameters.h"

namespace verbete {

Parameters operator+(Parameters a, const Parameters& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

namespace takes {

using Type = Parameter::Type;

Parameters text(std::string_view name, std::string_view description, std::string_view fallback) {
  return {{name, description, Type::kText, fallback}};
}

Parameters required(std::string_view name, std::string_view description) {
  return {{.name = name, .description = description, .required = true}};
}

Parameters repeatable(std::string_view name, std::string_view description) {
  return {{.name = name, .description = description, .repeatable = true}};
}

Parameters flag(std::string_view name, std::string_view description) {
  return {{name, description, Type::kBoolean, "false"}};
}

Parameters choice(std::string_view name, std::string_view description, std::string_view choices) {
  return {{name, description, Type::kChoice, choices.substr(0, choices.find(' ')), choices}};
}

Parameters integer(std::string_view name, std::string_view description, std::string_view fallback,
                   std::uint64_t least, std::uint64_t most) {
  return {{name, description, Type::kInteger, fallback, {}, least, most}};
}

Parameters format() {
  return choice("format", "`text` is aligned for a terminal.", "json text csv") +
         flag("download", "Marks CSV as a file for a spreadsheet.");
}

Parameters paging(std::string_view fallback, std::string_view description) {
  return Parameters{{"limit", description, Type::kInteger, fallback, "all", 0, 1000}} +
         integer("offset", "Rows to skip.", "0");
}

Parameters scope() {
  return repeatable("document", "Only this document.") +
         repeatable("filter",
                    "`genre:romance` or `year:1870..1880`: any value of one field, all fields.");
}

Parameters folding() {
  return choice("case", "Whether case matters.", "insensitive sensitive") +
         choice("accents", "Whether accents matter.", "insensitive sensitive");
}

Parameters matching() {
  return folding() + scope() + format() +
         integer("context", "Words on each side of a hit.", "8", 0, 100);
}

}  // namespace takes

std::optional<Scope> read_scope(const Arguments& arguments, const Index& index, Budget& budget) {
  if (!arguments.has("document") && !arguments.has("filter")) return std::nullopt;
  Scope scope = select_documents(index, arguments.all("document"), arguments.all("filter"));
  budget.hold(3 * scope.documents().size_bytes());
  return scope;
}

Folding read_folding(const Arguments& arguments) {
  return {arguments.text("case") == "sensitive", arguments.text("accents") == "sensitive"};
}

}  // namespace verbete
