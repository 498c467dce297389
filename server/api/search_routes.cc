// The routes that take the query language: search, passages, distribution and collocations.

#include <utility>

#include "corpus/base/utf8.h"
#include "index/query/study/collocations.h"
#include "index/query/study/distribution.h"
#include "index/query/study/passages.h"
#include "server/api/hits.h"
#include "server/api/routes.h"

namespace verbete {
namespace {

std::shared_ptr<const Search> prepare(const Call& call) {
  using Match = SearchOptions::Match;
  const std::string_view match = call.arguments.text("match");
  const SearchOptions options{match == "stem"       ? Match::kStem
                              : match == "spelling" ? Match::kSpelling
                                                    : Match::kExact,
                              call.library->language, &call.library->spellings};
  return std::make_shared<const Search>(call.query, call.arguments.text("q"), options);
}

std::string_view text_of(const Index& index, Span span) {
  return std::string_view(index.documents[span.document].text)
      .substr(span.start, span.end - span.start);
}

void write_passage(JsonWriter& json, const Index& index, const Passage& passage) {
  write_place(json.open('{'), make_hit(index, passage.span, 0));
  json.field("start", passage.span.start)
      .field("end", passage.span.end)
      .field("score", passage.score);
  json.field("cut_before", passage.cut_before)
      .field("cut_after", passage.cut_after)
      .key("segments")
      .open('[');
  ByteOffset written = passage.span.start;
  const auto write_up_to = [&](ByteOffset end, bool match) {
    if (end == written) return;
    const std::string_view text =
        text_of(index, {passage.span.document, std::exchange(written, end), end});
    json.open('{').field("text", JsonWriter::Collapsed{text}).field("match", match).close('}');
  };
  for (const Span match : passage.matches) {
    write_up_to(match.start, false);
    write_up_to(match.end, true);
  }
  write_up_to(passage.span.end, false);
  json.close(']').close('}');
}

}  // namespace

Response answer_search(const Call& call) {
  const std::string order(call.arguments.text("sort"));
  return respond_with_hits(
      call,
      {.find = [search = prepare(call), order](
                   const Query& query, Page page) { return search->find(query, order, page); },
       .in_corpus_order = order == "position"});
}

Response answer_passages(const Call& call) {
  constexpr auto kHidden = Column::Setting::kHidden;
  static const std::vector<Column> columns{{"document"},
                                           {"title", kHidden},
                                           {"section", kHidden},
                                           {"line"},
                                           {"start", kHidden},
                                           {"end", kHidden},
                                           {"score"},
                                           {"text"}};
  const auto fetch = [search = prepare(call), text = std::string(call.arguments.text("q"))](
                         const Query& query, Page page) {
    const auto found = std::make_shared<const Passages>(find_passages(query, *search, page));
    const Index& index = query.index;
    const auto row = [&index, found](std::size_t i) {
      Row cells = hit_row(index, make_hit(index, found->page[i].span, 0));
      return Row{cells[0], cells[1], cells[2], cells[3], cells[5], cells[6], found->page[i].score,
                 cells[8]};
    };
    return Listing{
        found->total, found->page.size(), row,
        [text, found](JsonWriter& json) { json.field("query", text).field("total", found->total); },
        [&index, found](JsonWriter& json, std::size_t i) {
          write_passage(json, index, found->page[i]);
        }};
  };
  return respond(call, {"passages", columns, fetch});
}

Response answer_distribution(const Call& call) {
  const std::string by(call.arguments.text("by"));
  std::vector<Column> columns{{"value"}, {"count"}, {"words"}, {"per_million"}};
  if (by == "document") columns.push_back({"title"});
  const auto groups =
      std::make_shared<const std::vector<Group>>(distribute(call.query, *prepare(call), by));
  const auto fetch = [groups, by, text = std::string(call.arguments.text("q")),
                      paged = call.arguments.has("limit")](const Query&, Page page) {
    if (!paged) page.limit = groups->size();
    Listing listing = list_of(
        groups->size(), page_of(*groups, page), [titled = by == "document"](const Group& group) {
          Row row{text_cell(group.value), group.count, group.words, group.per_million()};
          if (titled) row.push_back(text_cell(group.title));
          return row;
        });
    listing.write_summary = [groups, by, text](JsonWriter& json) {
      std::uint64_t total = 0;
      for (const Group& group : *groups) total += group.count;
      json.field("query", text).field("by", by).field("total", total);
    };
    return listing;
  };
  return respond(call, {"groups", columns, fetch});
}

Response answer_collocations(const Call& call) {
  static const std::vector<Column> columns{{"key"}, {"word"}, {"count"}, {"score"}};
  const auto fetch = [search = prepare(call), text = std::string(call.arguments.text("q")),
                      window = static_cast<std::uint32_t>(call.arguments.number("window")),
                      min_count = call.arguments.number("min_count")](const Query& query,
                                                                      Page page) {
    Collocations found = find_collocations(query, *search, {window, min_count, page});
    Listing listing =
        list_of(found.total, std::move(found.page), [&index = query.index](const Collocate& word) {
          Row row = term_row(index, word.term, word.count);
          row.emplace_back(word.score);
          return row;
        });
    listing.write_summary = [text, matches = found.matches, total = found.total](JsonWriter& json) {
      json.field("query", text).field("matches", matches).field("total", total);
    };
    return listing;
  };
  return respond(call, {"words", columns, fetch});
}

}  // namespace verbete
