#include "server/api/listing.h"

#include <string>

#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/markup/address.h"
#include "server/api/column_choice.h"
#include "server/api/hints.h"

namespace verbete {
namespace {

constexpr std::size_t kExportPieceBytes = 65536;
constexpr std::size_t kMaxTableBytes = std::size_t{64} << 20;
constexpr std::size_t kUsualItemBytes = 360;

std::size_t size_of(const Row& row) {
  std::size_t bytes = 0;
  for (const Cell& cell : row) {
    const auto* text = std::get_if<std::string>(&cell);
    bytes += text == nullptr ? 4 : text->size() + 1;
  }
  return bytes;
}

struct Export {
  std::vector<Row> take_piece() {
    std::vector<Row> rows;
    for (std::size_t bytes = 0; bytes < kExportPieceBytes && has_more;) {
      std::optional<Row> row = next_row();
      has_more = row.has_value();
      if (row) bytes += size_of(rows.emplace_back(std::move(*row)));
    }
    return rows;
  }

  std::shared_ptr<Inquiry> inquiry;
  ColumnChoice choice;
  std::function<std::optional<Row>()> next_row;
  bool has_more = true;
};

/// Named for the query: in ASCII, and as it was typed for browsers that can.
std::string attachment_header(std::string_view query) {
  std::string words = bare_words(query.substr(0, character_start(query, 60)));
  std::replace(words.begin(), words.end(), ' ', '-');
  const std::string name = words.empty() ? "verbete.csv" : "verbete-" + words + ".csv";
  if (std::all_of(name.begin(), name.end(), is_ascii))
    return "attachment; filename=\"" + name + '"';
  return "attachment; filename=\"verbete.csv\"; filename*=UTF-8''" + percent_encode(name);
}

Response respond_with_json(const Call& call, const Listing& listing) {
  JsonWriter json(1024 + listing.size * kUsualItemBytes);
  json.open('{');
  listing.write_summary ? listing.write_summary(json)
                        : static_cast<void>(json.field("total", listing.total));
  if (const Page page = call.page(); page.limit != Page::kAll)
    json.field("offset", page.offset).field("limit", page.limit);
  write_hint(json, call, listing.hint);
  json.key(listing.name).open('[');
  const std::size_t item_cost = 256 + 32 * std::min<std::size_t>(call.context(), 100);
  for (std::size_t i = 0; i < listing.size; ++i) {
    call.query.budget.spend(item_cost);
    listing.write_item ? listing.write_item(json, i)
                       : write_row(json, listing.columns, listing.row(i));
  }
  return {.body = std::move(json.close(']').close('}')).finish()};
}

}  // namespace

Response respond(const Call& call, Listing listing) {
  if (call.wants_everything()) {
    return export_rows(
        call, listing.columns,
        [row = std::move(listing.row), size = listing.size, next = std::size_t{0}]() mutable {
          return next < size ? std::optional(row(next++)) : std::nullopt;
        });
  }
  if (call.wants_json()) return respond_with_json(call, listing);

  std::vector<Row> rows;
  for (std::size_t bytes = 0; rows.size() < listing.size;) {
    const std::size_t row_bytes = size_of(rows.emplace_back(listing.row(rows.size())));
    call.query.budget.spend(16 * row_bytes);
    if ((bytes += row_bytes) > kMaxTableBytes) {
      throw QueryError(
          "the reply would be larger than 64 MiB; ask for limit=all, which is streamed",
          QueryError::Kind::kTooLarge);
    }
  }
  Response response = respond_with_table(call, listing.columns, std::move(rows));
  response.add_header("X-Total-Count", std::to_string(listing.total));
  if (!call.wants_csv() && (listing.size == 0 || listing.size < listing.total))
    response.body +=
        "(" + std::to_string(listing.size) + " of " + std::to_string(listing.total) + ")\n";
  return response;
}

Response respond_with_record(const Call& call, const std::vector<Column>& columns, const Row& row) {
  if (!call.wants_json()) return respond_with_table(call, columns, {row});
  JsonWriter json;
  write_cells(json.open('{'), columns, row);
  write_hint(json, call);
  return {.body = std::move(json.close('}')).finish()};
}

Response respond_with_table(const Call& call, const std::vector<Column>& columns,
                            std::vector<Row> rows) {
  const bool csv = call.wants_csv();
  Response response{.content_type = csv ? "text/csv; charset=utf-8" : "text/plain; charset=utf-8"};
  if (csv && call.arguments.flag("download")) {
    response.body = "\uFEFF";  // Excel reads UTF-8 only after this.
    response.add_header("Content-Disposition", attachment_header(call.q()));
  }
  const ColumnChoice choice(columns, call.arguments.text("columns"));
  (csv ? write_csv : write_aligned)(choice.columns(), choice.pick(std::move(rows)), true,
                                    response.body);
  return response;
}

Response export_rows(const Call& call, const std::vector<Column>& columns,
                     std::function<std::optional<Row>()> next_row) {
  const auto rest = std::make_shared<Export>(Export{
      call.inquiry, ColumnChoice(columns, call.arguments.text("columns")), std::move(next_row)});
  // The first piece is made now, so that a bad query is an error and not an empty file.
  Response response = respond_with_table(call, columns, rest->take_piece());
  if (!rest->has_more) return response;
  response.add_header("X-Accel-Buffering", "no");  // Or nginx would put it all in its cache.
  response.stream = [rest, write = call.wants_csv() ? write_csv : write_aligned](std::string& out) {
    rest->inquiry->budget.set_deadline(Clock::now() + rest->inquiry->patience);
    write(rest->choice.columns(), rest->choice.pick(rest->take_piece()), false, out);
    return rest->has_more;
  };
  return response;
}

void write_cells(JsonWriter& json, const std::vector<Column>& columns, const Row& row) {
  for (std::size_t i = 0; i < row.size(); ++i)
    std::visit([&](const auto& value) { json.field(columns[i].name, value); }, row[i]);
}

void write_row(JsonWriter& json, const std::vector<Column>& columns, const Row& row) {
  write_cells(json.open('{'), columns, row);
  json.close('}');
}

Row term_row(const Index& index, TermId term, std::uint64_t count) {
  return {std::string(index.vocabulary.keys[term]), index.vocabulary.commonest_spelling(term),
          count};
}

}  // namespace verbete
