#include "server/api/hits.h"

#include "corpus/base/utf8.h"
#include "corpus/markup/address.h"

namespace verbete {
namespace {

void write_titles(JsonWriter& json, const Document& document, std::uint32_t division) {
  if (division == Section::kNone) return;
  write_titles(json, document, document.sections[division].parent);
  json.value(document.sections[division].title);
}

std::string_view anchor_at(const Hit& hit) {
  return hit.section == nullptr ? std::string_view() : hit.section->anchor;
}

Cell known(std::string_view text) { return text.empty() ? Cell() : std::string(text); }

}  // namespace

void write_path(JsonWriter& json, const Document& document, std::uint32_t division) {
  write_titles(json.key("path").open('['), document, division);
  json.close(']');
}

std::string path_text(const Document& document, std::uint32_t division) {
  if (division == Section::kNone) return "";
  const std::string outer = path_text(document, document.sections[division].parent);
  return outer + (outer.empty() ? "" : " > ") + document.sections[division].title;
}

void write_place(JsonWriter& json, const Hit& hit) {
  const auto write_known = [&](std::string_view name, std::string_view text) {
    if (!text.empty()) json.field(name, text);
  };
  json.field("document", hit.document->id).field("title", hit.document->title);
  write_known("url", hit.document->field("url").value_or(""));
  hit.section == nullptr ? json.field("section", nullptr)
                         : json.field("section", hit.section->title);
  write_path(json, *hit.document, hit.division());
  write_known("anchor", anchor_at(hit));
  write_known("page", hit.page());
  write_known("speaker", hit.speaker());
  write_known("verse", hit.verse());
  json.field("line", hit.line);
}

void write_hit(JsonWriter& json, const Hit& hit, std::optional<std::uint32_t> edits) {
  using Collapsed = JsonWriter::Collapsed;
  write_place(json.open('{'), hit);
  json.field("position", hit.position).field("start", hit.start).field("end", hit.end);
  json.field("left", Collapsed{hit.left})
      .field("match", Collapsed{hit.match})
      .field("right", Collapsed{hit.right});
  if (edits) json.field("edits", *edits);
  json.close('}');
}

HitTable::HitTable(const Call& call)
    : index_(&call.index()),
      context_(call.context()),
      is_wide_(call.arguments.has("columns")),
      has_url_(is_wide_ || index_->fields.contains("url")),
      link_base_(call.arguments.text("link_base")) {}

std::vector<Column> HitTable::columns() const {
  using enum Column::Setting;
  std::vector<Column> columns{{"document"},     {"title", kHidden},    {"section", kHidden},
                              {"line"},         {"position", kHidden}, {"start", kHidden},
                              {"end", kHidden}, {"left", kBefore},     {"match", kMatch},
                              {"right"}};
  if (has_url_) columns.push_back({"url", kHidden});
  if (!is_wide_) return columns;
  for (const char* name : {"path", "anchor", "page", "speaker", "verse", "link"})
    columns.push_back({name});
  for (const auto& field : index_->fields) columns.push_back({field.first});
  return columns;
}

Row HitTable::row(const Hit& hit) const {
  const Document& document = *hit.document;
  Row row{document.id,
          document.title,
          hit.section == nullptr ? Cell() : hit.section->title,
          std::uint64_t{hit.line},
          std::uint64_t{hit.position},
          std::uint64_t{hit.start},
          std::uint64_t{hit.end},
          collapse_spaces(hit.left),
          collapse_spaces(hit.match),
          collapse_spaces(hit.right)};
  if (has_url_) row.push_back(text_cell(document.field("url")));
  if (!is_wide_) return row;
  const std::string link = link_base_ + "#/read?id=" + percent_encode(document.id) +
                           "&start=" + std::to_string(hit.start) +
                           "&end=" + std::to_string(hit.end);
  row.insert(row.end(), {path_text(document, hit.division()), known(anchor_at(hit)),
                         known(hit.page()), known(hit.speaker()), known(hit.verse()), link});
  for (const auto& field : index_->fields) row.push_back(text_cell(document.field(field.first)));
  return row;
}

std::function<std::optional<Row>()> HitTable::rows(MatchesPtr matches, std::uint64_t offset) const {
  matches->skip(offset);
  return [table = *this, rest = std::shared_ptr(std::move(matches)), batch = std::vector<Match>(),
          next = std::size_t{0}]() mutable -> std::optional<Row> {
    if (next == batch.size()) {
      batch.resize(256);
      batch.resize(rest->read(batch));
      next = 0;
    }
    if (batch.empty()) return std::nullopt;
    return table.row(batch[next++].span(*table.index_));
  };
}

Response respond_with_hits(const Call& call, MatchesPtr matches, Hint hint,
                           const std::function<void(JsonWriter&)>& write_more,
                           std::optional<std::uint64_t> total) {
  const Index& index = call.index();
  const Page page = call.page();
  if (call.wants_everything()) {
    const HitTable table(call);
    return export_rows(call, table.columns(), table.rows(std::move(matches), page.offset));
  }

  const Paged<Span> found = matches->page(index, page);
  Listing listing{.name = "hits",
                  .total = total.value_or(found.total),
                  .size = found.page.size(),
                  .hint = std::move(hint)};
  if (!call.wants_json()) {
    const HitTable table(call);
    listing.columns = table.columns();
    listing.row = [&](std::size_t i) { return table.row(found.page[i]); };
    return respond(call, std::move(listing));
  }
  listing.write_summary = [&](JsonWriter& json) {
    json.field("query", call.q()).field("total", total.value_or(found.total));
    if (write_more) write_more(json);
  };
  listing.write_item = [&, context = call.context()](JsonWriter& json, std::size_t i) {
    const Hit hit = make_hit(index, found.page[i], context);
    call.query.budget.spend(hit.left.size() + hit.match.size() + hit.right.size());
    write_hit(json, hit);
  };
  return respond(call, std::move(listing));
}

}  // namespace verbete
