#include "index/query/core/hit.h"

#include <algorithm>

#include "corpus/base/utf8.h"

namespace verbete {
namespace {

/// Bounds the work where a context is nearly all white space.
constexpr std::size_t kMaxReadBytes = 16 * kMaxContextBytes;

/// Counts what characters take once white space is collapsed.
class CollapsedSize {
 public:
  bool take(std::string_view text, std::size_t& at) {
    const std::size_t start = at;
    const bool space = is_white_space(next_character(text, at));
    used_ += space ? !in_space_ : at - start;
    in_space_ = space;
    return used_ <= kMaxContextBytes;
  }

 private:
  std::size_t used_ = 0;
  bool in_space_ = false;
};

std::string_view clip_left(std::string_view text) {
  if (text.size() <= kMaxContextBytes) return text;
  CollapsedSize size;
  std::size_t start = text.size();
  while (start > 0 && text.size() - start < kMaxReadBytes) {
    const std::size_t previous = character_start(text, start - 1);
    std::size_t at = previous;
    if (!size.take(text, at)) break;
    start = previous;
  }
  return text.substr(start);
}

const Section* section_at(const Document& document, ByteOffset offset) {
  const auto after =
      std::partition_point(document.sections.begin(), document.sections.end(),
                           [&](const Section& section) { return section.start <= offset; });
  return after == document.sections.begin() ? nullptr : &after[-1];
}

}  // namespace

std::string_view clip_right(std::string_view text) {
  if (text.size() <= kMaxContextBytes) return text;
  CollapsedSize size;
  std::size_t end = 0;
  for (std::size_t at = 0; at < std::min(text.size(), kMaxReadBytes) && size.take(text, at);)
    end = at;
  return text.substr(0, end);
}

Hit make_hit(const Index& index, Span span, std::uint32_t context) {
  const DocumentId id = span.document;
  const Document& document = index.documents[id];
  const std::string_view text = document.text;
  const IdRange tokens = index.tokens_of(id);

  std::size_t left = span.start;
  std::size_t right = span.end;
  if (context > 0) {
    const TokenId before = index.token_from(id, span.start);
    left = before - tokens.begin >= context ? index.start_of(id, before - context) : 0;
    TokenId after = index.token_from(id, span.end);
    if (after > tokens.begin && index.end_of(id, after - 1) > span.end) --after;
    right = tokens.end - after >= context ? index.end_of(id, after + context - 1) : text.size();
  }

  const std::uint32_t origin = index.document_origins[id];
  const LineTable::Line line = index.lines.line_at(origin + span.start);
  const std::uint32_t line_start = std::max(origin, line.start);
  return {.document = &document,
          .section = section_at(document, span.start),
          .line = line.number - index.document_first_lines[id] + 1,
          .position = index.token_from(id, span.start + 1) - index.word_starts.rank(line_start),
          .start = span.start,
          .end = span.end,
          .left = clip_left(text.substr(left, span.start - left)),
          .match = text.substr(span.start, span.end - span.start),
          .right = clip_right(text.substr(span.end, right - span.end))};
}

}  // namespace verbete
