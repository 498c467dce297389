#include "server/api/shared_parameters.h"

#include "index/query/core/filters.h"
#include "index/query/core/parts.h"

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
         flag("download", "Marks CSV as a file for a spreadsheet.") +
         text("columns", "For CSV and text: which, in order, with commas between.");
}

Parameters paging(std::string_view fallback, std::string_view description) {
  return Parameters{{"limit", description, Type::kInteger, fallback, "all", 0, 1000}} +
         integer("offset", "Rows to skip.", "0");
}

Parameters documents() {
  return repeatable("document", "Only this document.") +
         repeatable("filter",
                    "`genre:romance` or `year:1870..1880`: any value of one field, all fields.");
}

Parameters scope() {
  return documents() + repeatable("division", "Only in the divisions with this id or title.") +
         repeatable("in",
                    "Only in `dialogue`, `narration`, `text`, `stage`, `speaker`, `heading`, "
                    "`note` or `contents`.") +
         repeatable("speaker", "Only in this speaker's speeches.");
}

Parameters folding() {
  return choice("case", "Whether case matters.", "insensitive sensitive") +
         choice("accents", "Whether accents matter.", "insensitive sensitive");
}

Parameters counting() {
  return folding() + scope() + format() +
         choice("within", "A match or a window does not cross the end of this.",
                "document paragraph sentence");
}

Parameters matching() {
  return counting() +
         Parameters{{"context", "Words on each side of a hit, or the rest of its `sentence`.",
                     Type::kInteger, "8", "sentence", 0, 100}} +
         text("link_base", "The address of the page, for the column `link`.");
}

Parameters sampling() {
  return integer("sample", "Draws so many hits at random.", "", 1, 1'000'000) +
         integer("seed", "The same seed draws the same sample.", "0");
}

}  // namespace takes

std::optional<Scope> read_scope(const Arguments& arguments, const SearchContext& context,
                                const std::string& prefix) {
  const auto all = [&](const char* name) { return arguments.all(prefix + name); };
  const std::vector<std::string> ids = all("document");
  const std::vector<std::string> filters = all("filter");
  const Parts parts{all("in"), all("speaker"), all("division")};
  if (ids.size() + filters.size() + parts.roles.size() + parts.speakers.size() +
          parts.divisions.size() ==
      0)
    return std::nullopt;
  const Scope scope = select_documents(context.index, ids, filters);
  context.budget.hold(Scope::kBytesPerRange * scope.documents().size());
  return select_parts(context.in(scope), parts);
}

Folding read_folding(const Arguments& arguments) {
  return {arguments.text("case") == "sensitive", arguments.text("accents") == "sensitive"};
}

Within read_within(const Arguments& arguments) {
  if (!arguments.has("within")) return Within::kDocument;
  const std::string_view unit = arguments.text("within");
  return unit == "sentence"    ? Within::kSentence
         : unit == "paragraph" ? Within::kParagraph
                               : Within::kDocument;
}

bool narrows_to_parts(const Arguments& arguments) {
  return arguments.has("in") || arguments.has("speaker") || arguments.has("division");
}

}  // namespace verbete
