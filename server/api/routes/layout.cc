#include "index/query/core/filters.h"
#include "index/query/core/parts.h"
#include "server/api/json_writer.h"
#include "server/api/route.h"

namespace verbete {
namespace {

/// The items of `layer` that start in `range`, and the one before them.
template <class Item>
std::span<const Item> items_in(const std::vector<Item>& layer, ByteRange range) {
  const auto first_from = [&](std::size_t at) {
    return std::partition_point(layer.begin(), layer.end(),
                                [&](const Item& item) { return item.start < at; });
  };
  const auto first = first_from(range.begin + 1);
  return {first - (first != layer.begin()), first_from(std::max(range.end, range.begin + 1))};
}

void write_labels(JsonWriter& json, std::string_view name, std::span<const Label> labels) {
  json.key(name).open('[');
  for (const Label& label : labels)
    json.open('{').field("start", label.start).field("label", label.text).close('}');
  json.close(']');
}

Response answer_layout(const Call& call) {
  const Document& document =
      call.index().documents[require_document(call.index(), call.arguments.text("id"))];
  const ByteRange range{call.arguments.number("start"), call.arguments.has("end")
                                                            ? call.arguments.number("end")
                                                            : document.text.size()};
  call.context.budget.spend(document.paragraphs.size());
  JsonWriter json;
  json.open('{').key("paragraphs").open('[');
  for (const ByteOffset start : document.paragraphs) {
    if (start >= range.begin && start < range.end) json.value(start);
  }
  json.close(']').key("marks").open('[');
  for (const Mark& mark : items_in(document.marks, range)) {
    json.open('{')
        .field("start", mark.start)
        .field("end", mark.end)
        .field("role", name_of(mark.voice.role));
    if (mark.voice.speaker != Voice::kNobody)
      json.field("speaker", document.speakers[mark.voice.speaker]);
    json.close('}');
  }
  write_labels(json.close(']'), "pages", items_in(document.pages, range));
  write_labels(json, "page_labels", items_in(document.page_labels, range));
  write_labels(json, "verses", items_in(document.verses, range));
  return {.body = std::move(json.close('}')).finish()};
}

}  // namespace

Route layout_route() {
  return {.path = "/v1/layout",
          .summary = "The paragraphs, speeches, pages and verses of a stretch of text",
          .parameters = takes::required("id", "A document's id.") +
                        takes::integer("start", "The first byte.", "0") +
                        takes::integer("end", "The byte after the last.", ""),
          .reply = R"({"paragraphs": ["integer"],
                       "marks": [{"start": "integer", "end": "integer", "role": "string", "speaker?": "string"}],
                       "pages": [{"start": "integer", "label": "string"}],
                       "page_labels": [{"start": "integer", "label": "string"}],
                       "verses": [{"start": "integer", "label": "string"}]})",
          .answer = answer_layout};
}

}  // namespace verbete
