#include "server/api/listing.h"

#include <spdlog/fmt/fmt.h>

#include <set>

#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/markup/address.h"

namespace verbete {
namespace {

constexpr std::size_t kExportPieceBytes = 65536;
constexpr std::size_t kMaxTableBytes = std::size_t{64} << 20;
constexpr std::size_t kMostColumns = 200;
constexpr std::size_t kUsualItemBytes = 360;

std::size_t size_of(const Row& row) {
  std::size_t bytes = 0;
  for (const Cell& cell : row) {
    const auto* text = std::get_if<std::string>(&cell);
    bytes += text == nullptr ? 4 : text->size() + 1;
  }
  return bytes;
}

/// Moves rows of `table` into `rows` until they take `most_bytes`. Returns whether it may have
/// more.
bool take_rows(Table& table, std::size_t most_bytes, Budget& budget, std::vector<Row>& rows) {
  for (std::size_t bytes = 0; bytes < most_bytes;) {
    std::optional<Row> row = table.next();
    if (!row) return false;
    const std::size_t size = size_of(rows.emplace_back(std::move(*row)));
    budget.spend(size);
    bytes += size;
  }
  return true;
}

/// Named for the query: in ASCII, and as it was typed for browsers that can.
std::string attachment_header(std::string_view query) {
  std::string words = bare_words(query.substr(0, character_start(query, 60)));
  std::replace(words.begin(), words.end(), ' ', '-');
  const std::string name = words.empty() ? "verbete.csv" : "verbete-" + words + ".csv";
  if (std::all_of(name.begin(), name.end(), is_ascii))
    return "attachment; filename=\"" + name + '"';
  return "attachment; filename=\"verbete.csv\"; filename*=UTF-8''" + percent_encode(name);
}

}  // namespace

std::vector<std::pair<std::size_t, Column>> choose_columns(const Call& call,
                                                           const std::vector<Column>& available,
                                                           const Layout& layout) {
  const std::string_view asked = call.arguments.text("columns");
  std::vector<std::string_view> known;
  known.reserve(available.size());
  for (const Column& column : available) known.push_back(column.name);
  std::vector<std::pair<std::size_t, Column>> chosen;
  if (asked.empty()) {
    const std::vector<std::string_view> names =
        layout.columns.empty() ? known : split(layout.columns, ' ');
    for (std::size_t i = 0; i < names.size(); ++i) {
      const std::size_t number =
          layout.columns.empty() ? i : std::ranges::find(known, names[i]) - known.begin();
      if (!names[i].empty() && (call.wants_csv() || !is_one_of(names[i], layout.not_in_text)))
        chosen.emplace_back(number, available.at(number));
    }
    return chosen;
  }
  for (const std::string_view name : split(asked, ',')) {
    const std::string wanted = searchable(trim(name));
    const auto column = std::ranges::find_if(
        known, [&](std::string_view each) { return !each.empty() && searchable(each) == wanted; });
    if (column == known.end()) {
      std::erase(known, "");
      throw QueryError("there is no column '" + excerpt(name) + "'; there are " +
                       join(std::set(known.begin(), known.end()), ", "));
    }
    if (chosen.size() == kMostColumns) throw QueryError("`columns` takes at most 200 names");
    chosen.emplace_back(column - known.begin(), Column{std::string(*column)});
  }
  return chosen;
}

Response respond_with_table(const Call& call, Table table, bool streams) {
  const bool csv = call.wants_csv();
  Response response{.content_type = csv ? "text/csv; charset=utf-8" : "text/plain; charset=utf-8"};
  if (csv && call.arguments.flag("download")) {
    response.body = "\uFEFF";  // Excel reads UTF-8 only after this.
    response.add_header("Content-Disposition", attachment_header(call.q()));
  }
  // A stream's first piece is made now, so that a bad query is an error and not an empty file.
  streams = streams || call.wants_everything();
  std::vector<Row> rows;
  const bool has_more =
      take_rows(table, streams ? kExportPieceBytes : kMaxTableBytes, call.context.budget, rows);
  if (has_more && !streams)
    throw QueryError("the reply would be larger than 64 MiB; ask for limit=all, which is streamed",
                     QueryError::Kind::kTooLarge);
  const auto write = csv ? write_csv : write_aligned;
  write(table.columns, rows, true, response.body);
  if (!has_more) return response;

  response.add_header("X-Accel-Buffering", "no");  // Or nginx would put it all in its cache.
  // The state comes first, so that it outlives the table.
  const auto rest =
      std::make_shared<std::pair<std::shared_ptr<CallState>, Table>>(call.state, std::move(table));
  response.stream = [rest, write](std::string& out) {
    auto& [state, rest_of_table] = *rest;
    state->budget.set_deadline(Clock::now() + state->time_limit);
    std::vector<Row> piece;
    const bool goes_on = take_rows(rest_of_table, kExportPieceBytes, state->budget, piece);
    write(rest_of_table.columns, piece, false, out);
    return goes_on;
  };
  return response;
}

Response respond_with_page(const Call& call, Table table, std::size_t size, std::uint64_t total) {
  Response response = respond_with_table(call, std::move(table));
  if (call.wants_everything()) return response;
  response.add_header("X-Total-Count", std::to_string(total));
  if (!call.wants_csv() && (size == 0 || size < total))
    response.body += "(" + std::to_string(size) + " of " + std::to_string(total) + ")\n";
  return response;
}

Response respond_with_json(const Call& call, const Listing& listing, std::size_t size,
                           std::uint64_t total,
                           const std::function<void(JsonWriter&, std::size_t)>& write_row) {
  JsonWriter json(1024 + size * kUsualItemBytes);
  json.open('{');
  if (listing.summary.empty()) json.field("total", total);
  for (const auto& field : listing.summary)
    std::visit([&](const auto& value) { json.field(field.first, value); }, field.second);
  if (const Page page = call.page(); page.limit != Page::kAll)
    json.field("offset", page.offset).field("limit", page.limit);
  write_hint(json, call, listing.hint);
  json.key(listing.name).open('[');
  for (std::size_t i = 0; i < size; ++i) {
    const std::size_t before = json.size();
    write_row(json, i);
    call.context.budget.spend(kStringSteps + json.size() - before);
  }
  return {.body = std::move(json.close(']').close('}')).finish()};
}

std::string list_shape(std::string_view summary, std::string_view name, std::string_view rows,
                       bool is_always_paged) {
  return fmt::format(R"({{{0}, "offset{1}": "integer", "limit{1}": "integer", "{2}": [{3}]}})",
                     summary, is_always_paged ? "" : "?", name, rows);
}

}  // namespace verbete
