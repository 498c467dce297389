#include "index/query/passages/excerpt.h"

#include <algorithm>
#include <cassert>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/query/core/hit.h"

namespace verbete {
namespace {

/// Where the excerpt reaches an edge of its paragraph, takes in the dash or full stop there.
void add_punctuation(std::string_view text, Excerpt& excerpt) {
  constexpr ByteOffset kMostBytes = 16;
  Span& span = excerpt.span;
  if (!excerpt.cut_before) {
    const std::string_view before =
        text.substr(0, span.start).substr(span.start - std::min(span.start, kMostBytes));
    const bool reaches_line_start =
        before.rfind('\n') != std::string_view::npos || before.size() == span.start;
    if (reaches_line_start) span.start -= before.size() - before.find_last_of('\n') - 1;
    for (std::size_t at = span.start; is_white_space(next_character(text, at));) span.start = at;
  }
  if (!excerpt.cut_after) {
    const std::string_view after = text.substr(span.end, kMostBytes);
    const std::string_view rest = after.substr(0, after.find('\n'));
    if (rest.size() < kMostBytes) span.end += rest.find_last_not_of(" \t") + 1;
  }
}

}  // namespace

Excerpt cut_excerpt(const Index& index, IdRange words, IdRange focus,
                    std::span<const Match> matches, std::uint32_t usual_size) {
  assert(words.begin <= focus.begin && !words.empty());
  const std::uint32_t size =
      std::min(words.size(), std::clamp(focus.size() + 10, usual_size, 2 * usual_size));
  const std::uint32_t margin = (size - std::min(size, focus.size())) / 2;
  const TokenId begin =
      std::min(focus.begin - std::min(margin, focus.begin - words.begin), words.end - size);
  IdRange shown{begin, begin + size};
  // To a reader, and to a browser that looks for the excerpt, `l’ancre` is one word.
  const auto follows_apostrophe = [&](TokenId token) {
    const Span before = index.span_of({token - 1, token});
    return is_one_of(
        index.text_of({before.document, before.end, index.start_of(before.document, token)}),
        "' ’");
  };
  if (shown.begin > words.begin && follows_apostrophe(shown.begin)) --shown.begin;
  if (shown.end < words.end && follows_apostrophe(shown.end)) ++shown.end;
  Excerpt excerpt{index.span_of(shown), {}, shown.begin > words.begin, shown.end < words.end};
  const std::string_view text = index.documents[excerpt.span.document].text;
  add_punctuation(text, excerpt);
  excerpt.span.end =
      excerpt.span.start +
      clip_right(text.substr(excerpt.span.start, excerpt.span.end - excerpt.span.start)).size();

  for (const Match& each : matches) {
    if (each.words.begin < shown.begin || each.words.begin > shown.end) continue;
    Span match = each.span(index);
    match = {match.document, std::max(match.start, excerpt.span.start),
             std::min(match.end, excerpt.span.end)};
    if (!excerpt.matches.empty() && match.start < excerpt.matches.back().end) {
      excerpt.matches.back().end = std::max(excerpt.matches.back().end, match.end);
    } else if (match.start < match.end) {
      excerpt.matches.push_back(match);
    }
  }
  return excerpt;
}

}  // namespace verbete
