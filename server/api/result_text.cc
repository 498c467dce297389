#include "server/api/result_text.h"

#include "corpus/base/ascii.h"
#include "server/api/table.h"

namespace verbete {

std::string result_as_text(std::uint64_t number, std::string_view kind, const Shown& shown,
                           std::span<const std::string_view> missing) {
  const Document& document = *shown.place.document;
  const Excerpt& excerpt = shown.excerpt;
  std::string words = excerpt.cut_before ? "… " : "";
  ByteOffset written = excerpt.span.start;
  for (const Span match : excerpt.matches) {
    words.append(document.text.substr(written, match.start - written)).append("*");
    words.append(document.text.substr(match.start, match.end - match.start)).append("*");
    written = match.end;
  }
  words.append(document.text.substr(written, excerpt.span.end - written))
      .append(excerpt.cut_after ? " …" : "");

  const std::string path =
      std::get<std::string>(Value<Path>::cell({&document, shown.place.division()}));
  const std::string verse(kind == "passage" ? shown.place.verse() : "");
  const std::string lead = std::to_string(number) + ". ";
  const std::string indent(lead.size(), ' ');
  return wrapped(lead, document.title + (path.empty() ? "" : " > " + path) +
                           (verse.empty() ? "" : " > " + verse) +
                           (kind == "passage" ? "" : " (" + std::string(kind) + ')')) +
         wrapped(indent, document.id + ':' + std::to_string(shown.place.line) +
                             (missing.empty() ? "" : " (without: " + join(missing, ", ") + ')')) +
         (excerpt.span.start == excerpt.span.end ? "" : wrapped(indent, words));
}

}  // namespace verbete
