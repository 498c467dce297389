#include "server/api/hits.h"

#include "corpus/base/utf8.h"

namespace verbete {

void write_place(JsonWriter& json, const Hit& hit) {
  json.field("document", hit.document->id).field("title", hit.document->title);
  if (const auto url = hit.document->field("url")) json.field("url", *url);
  hit.section == nullptr ? json.field("section", nullptr)
                         : json.field("section", hit.section->title);
  json.field("line", hit.line);
}

void write_hit(JsonWriter& json, const Hit& hit) {
  using Collapsed = JsonWriter::Collapsed;
  write_place(json.open('{'), hit);
  json.field("position", hit.position).field("start", hit.start).field("end", hit.end);
  json.field("left", Collapsed{hit.left})
      .field("match", Collapsed{hit.match})
      .field("right", Collapsed{hit.right});
  json.close('}');
}

const std::vector<Column>& hit_columns(const Index& index) {
  using Setting = Column::Setting;
  static const std::vector<Column> with_url{{"document"},
                                            {"title", Setting::kHidden},
                                            {"section", Setting::kHidden},
                                            {"line"},
                                            {"position", Setting::kHidden},
                                            {"start", Setting::kHidden},
                                            {"end", Setting::kHidden},
                                            {"left", Setting::kBefore},
                                            {"match", Setting::kMatch},
                                            {"right"},
                                            {"url", Setting::kHidden}};
  static const std::vector<Column> without_url(with_url.begin(), with_url.end() - 1);
  return index.fields.contains("url") ? with_url : without_url;
}

Row hit_row(const Index& index, const Hit& hit) {
  Row row{hit.document->id,
          hit.document->title,
          hit.section == nullptr ? Cell() : hit.section->title,
          std::uint64_t{hit.line},
          std::uint64_t{hit.position},
          std::uint64_t{hit.start},
          std::uint64_t{hit.end},
          collapse_spaces(hit.left),
          collapse_spaces(hit.match),
          collapse_spaces(hit.right)};
  if (index.fields.contains("url")) row.push_back(text_cell(hit.document->field("url")));
  return row;
}

HitRows::HitRows(const Index& index, MatchesPtr matches, std::uint64_t offset,
                 std::uint32_t context)
    : index_(&index), matches_(std::move(matches)), context_(context) {
  matches_->skip(offset);
}

std::optional<Row> HitRows::operator()() {
  if (next_ == batch_.size()) {
    batch_.resize(256);
    batch_.resize(matches_->read(batch_));
    next_ = 0;
  }
  if (batch_.empty()) return std::nullopt;
  return hit_row(*index_, make_hit(*index_, batch_[next_++].span(*index_), context_));
}

Response respond_with_hits(const Call& call, MatchesPtr matches,
                           const std::function<void(JsonWriter&)>& write_more) {
  const Index& index = call.index();
  const std::uint32_t context = call.context();
  const Page page = call.page();
  if (call.wants_everything())
    return export_rows(call, hit_columns(index),
                       HitRows(index, std::move(matches), page.offset, context));

  const Paged<Span> found = matches->page(index, page);
  Listing listing{.name = "hits", .total = found.total, .size = found.page.size()};
  if (!call.wants_json()) {
    listing.columns = hit_columns(index);
    listing.row = [&](std::size_t i) {
      return hit_row(index, make_hit(index, found.page[i], context));
    };
    return respond(call, std::move(listing));
  }
  listing.write_summary = [&](JsonWriter& json) {
    json.field("query", call.q()).field("total", found.total);
    if (write_more) write_more(json);
  };
  listing.write_item = [&](JsonWriter& json, std::size_t i) {
    const Hit hit = make_hit(index, found.page[i], context);
    call.query.budget.spend(hit.left.size() + hit.match.size() + hit.right.size());
    write_hit(json, hit);
  };
  return respond(call, std::move(listing));
}

}  // namespace verbete
