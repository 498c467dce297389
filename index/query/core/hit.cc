#include "index/query/core/hit.h"

#include <algorithm>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/structure/divisions.h"
#include "corpus/structure/marks.h"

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

std::string_view label_at(const std::vector<Label>& labels, ByteOffset offset) {
  const Label* label = last_from(labels, offset);
  return label == nullptr ? std::string_view() : label->text;
}

ByteRange sentences_around(const SearchContext& context, Span span) {
  const std::string_view text = context.index.documents[span.document].text;
  const std::vector<ByteOffset>& starts = context.sentences(span.document).starts;
  const auto after = std::lower_bound(starts.begin(), starts.end(), span.end);
  ByteRange range{skip_spaces(text, std::upper_bound(starts.begin(), starts.end(), span.start)[-1]),
                  after == starts.end() ? text.size() : *after};
  while (range.end > span.end && is_ascii_space(text[range.end - 1])) --range.end;
  return {std::min<std::size_t>(range.begin, span.start), range.end};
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

Hit make_hit(const SearchContext& context, Span span, std::uint32_t context_words) {
  const Index& index = context.index;
  const DocumentId id = span.document;
  const Document& document = index.documents[id];
  const std::string_view text = document.text;
  const IdRange tokens = index.tokens_of(id);

  std::size_t left = span.start;
  std::size_t right = span.end;
  if (context_words == kSentenceContext) {
    const ByteRange sentences = sentences_around(context, span);
    left = sentences.begin;
    right = sentences.end;
  } else if (context_words > 0) {
    const TokenId before = index.token_from(id, span.start);
    left = before - tokens.begin >= context_words ? index.start_of(id, before - context_words) : 0;
    TokenId after = index.token_from(id, span.end);
    if (after > tokens.begin && index.end_of(id, after - 1) > span.end) --after;
    right = tokens.end - after >= context_words ? index.end_of(id, after + context_words - 1)
                                                : text.size();
  }

  const std::uint32_t origin = index.document_origins[id];
  const LineTable::Line line = index.lines.line_at(origin + span.start);
  const std::uint32_t line_start = std::max(origin, line.start);
  return {.document = &document,
          .section = last_from(document.sections, span.start),
          .line = line.number - index.document_first_lines[id] + 1,
          .position = index.token_from(id, span.start + 1) - index.word_starts.rank(line_start),
          .start = span.start,
          .end = span.end,
          .left = clip_left(text.substr(left, span.start - left)),
          .match = text.substr(span.start, span.end - span.start),
          .right = clip_right(text.substr(span.end, right - span.end))};
}

std::string_view Hit::page() const { return label_at(document->pages, start); }

std::string_view Hit::page_label() const { return label_at(document->page_labels, start); }
std::string_view Hit::verse() const { return label_at(document->verses, start); }

std::string_view Hit::speaker() const {
  const Mark* mark = document->speakers.empty() ? nullptr : mark_at(*document, start);
  return mark == nullptr || mark->voice.speaker == Voice::kNobody
             ? std::string_view()
             : document->speakers[mark->voice.speaker];
}

std::uint32_t Hit::division() const { return division_at(*document, section, start); }

}  // namespace verbete
