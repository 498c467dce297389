#include "server/api/hits.h"

#include "corpus/base/utf8.h"

namespace verbete {
namespace {

/// About a megabyte of text.
constexpr BlockId kBlocksPerSlice = 16;

const std::string* url_of(const Document& document) {
  const auto url = document.metadata.find("url");
  return url == document.metadata.end() ? nullptr : &url->second;
}

Listing list_hits(const Index& index, Matches matches, std::uint32_t context) {
  return list_of(matches.total, std::move(matches.page), [&index, context](Span span) {
    return hit_row(index, make_hit(index, span, context));
  });
}

}  // namespace

void write_place(JsonWriter& json, const Hit& hit) {
  json.field("document", hit.document->id).field("title", hit.document->title);
  if (const std::string* url = url_of(*hit.document)) json.field("url", *url);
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
  const std::string* url = url_of(*hit.document);
  if (index.fields.contains("url")) row.push_back(url == nullptr ? Cell() : *url);
  return row;
}

Row term_row(const Index& index, TermId term, std::uint64_t count) {
  return {std::string(index.vocabulary.keys[term]), index.vocabulary.commonest_spelling(term),
          count};
}

Response respond_with_hits(const Call& call, const HitSource& source) {
  const Index& index = call.index();
  const std::uint32_t context = call.context();
  if (call.wants_everything()) {
    const auto blocks = static_cast<BlockId>(index.blocks.size());
    const BlockId step = source.in_corpus_order ? kBlocksPerSlice : blocks + 1;
    const auto fetch_slice = [find = source.find, context, step](const Query& query,
                                                                 std::size_t part, Page page) {
      const auto first = static_cast<BlockId>(part * step);
      return list_hits(
          query.index,
          find(query.within(query.scope.sliced(query.index, {first, first + step})), page),
          context);
    };
    return export_rows(call, hit_columns(index), blocks / step + 1, fetch_slice,
                       call.page().offset);
  }

  Matches matches = source.find(call.query, call.page());
  const auto fetch = [&](const Query&, Page) {
    if (!call.wants_json()) return list_hits(index, matches, context);
    return Listing{
        .size = matches.page.size(),
        .write_summary =
            [&](JsonWriter& json) {
              json.field("query", call.arguments.text("q")).field("total", matches.total);
              if (source.write_more) source.write_more(json);
            },
        .write_item =
            [&](JsonWriter& json, std::size_t i) {
              const Hit hit = make_hit(index, matches.page[i], context);
              call.query.deadline.spend(hit.left.size() + hit.match.size() + hit.right.size());
              write_hit(json, hit);
            }};
  };
  return respond(call, {"hits", hit_columns(index), std::ref(fetch)});
}

}  // namespace verbete
