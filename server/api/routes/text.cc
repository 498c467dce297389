#include "corpus/base/utf8.h"
#include "index/query/core/filters.h"
#include "server/api/route.h"

namespace verbete {
namespace {

constexpr std::size_t kTextPieceBytes = 262144;
constexpr std::size_t kLongestSnap = 8192;

/// `offset`, checked or snapped to be between characters.
std::size_t cut_at(std::string_view text, std::uint64_t offset, bool snap,
                   const std::string& name) {
  if (offset >= text.size()) return text.size();
  const std::size_t character = character_start(text, offset);
  if (snap) {
    const std::size_t from = offset - std::min<std::size_t>(offset, kLongestSnap);
    const std::size_t line_end = text.substr(from, offset - from).rfind('\n');
    return line_end != std::string_view::npos ? from + line_end + 1 : from == 0 ? 0 : character;
  }
  if (character == offset) return offset;
  throw QueryError("`" + name + "` is in the middle of a character; use " +
                   std::to_string(character) + ", or add snap=true");
}

Response answer_text(const Call& call) {
  const Arguments& arguments = call.arguments;
  std::string_view text =
      call.index().documents[require_document(call.index(), arguments.text("id"))].text;
  const std::uint64_t wanted_end = arguments.has("end") ? arguments.number("end") : text.size();
  if (arguments.number("start") > std::min<std::uint64_t>(wanted_end, text.size()))
    throw QueryError("`start` is past `end`, or past the text's " + std::to_string(text.size()) +
                     " bytes");
  const std::size_t start =
      cut_at(text, arguments.number("start"), arguments.flag("snap"), "start");
  const std::size_t end = cut_at(text, wanted_end, arguments.flag("snap"), "end");
  text = text.substr(start, end - std::min(start, end));

  Response response{.content_type = "text/plain; charset=utf-8",
                    .body = std::string(text.substr(0, kTextPieceBytes))};
  response.add_header("X-Text-Start", std::to_string(start));
  if (text.size() <= kTextPieceBytes) return response;
  response.stream_length = text.size();
  response.stream_lane = Lane::kQuick;
  response.stream = [state = call.state, text](std::string& out) mutable {
    text.remove_prefix(kTextPieceBytes);
    out += text.substr(0, kTextPieceBytes);
    return text.size() > kTextPieceBytes;
  };
  return response;
}

}  // namespace

Route text_route() {
  return {
      .path = "/v1/text",
      .summary = "A document's text",
      .parameters =
          takes::required("id", "A document's id.") +
          takes::integer("start", "The first byte.", "0") +
          takes::integer("end", "The byte after the last.", "") +
          takes::flag("snap",
                      "Moves both back to the start of their line, or else of their character."),
      .first_lane = Lane::kInline,
      .answer = answer_text};
}

}  // namespace verbete
