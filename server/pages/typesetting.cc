#include "server/pages/typesetting.h"

#include <algorithm>
#include <utility>

#include "corpus/base/letters.h"
#include "corpus/structure/marks.h"

namespace verbete {
namespace {

constexpr std::uint32_t kLinesToANumber = 5;
constexpr std::size_t kDeepestIndent = 4;

/// The items of a layer that start at or after `offset`.
template <class Item>
std::span<const Item> items_from(const std::vector<Item>& layer, ByteOffset offset) {
  return {std::ranges::lower_bound(layer, offset, {}, &Item::start), layer.end()};
}

/// Writes one stretch, from its start to its end.
class Typesetter {
 public:
  Typesetter(const Document& document, Span stretch, Span marked, Html& html)
      : document_(document),
        text_(document.text.substr(0, stretch.end)),
        stretch_(stretch),
        marked_(marked),
        html_(html),
        pages_(items_from(document.page_labels.empty() ? document.pages : document.page_labels,
                          stretch.start)),
        verses_(items_from(document.verses, stretch.start)),
        sections_(items_from(document.sections, stretch.start)) {}

  void set_text(std::span<const Setting> settings) {
    for (ByteOffset at = skip_spaces(text_, stretch_.start); at < text_.size();
         at = skip_spaces(text_, at)) {
      const bool is_heading = !sections_.empty() && sections_[0].start <= at;
      at = is_heading ? set_heading(at) : set_paragraph(at, settings);
    }
  }

  void set_credits() {
    std::string known = document_.title + " by por de par von";
    for (const char* field : {"author", "year", "genre"})
      known.append(" ").append(document_.field(field).value_or(""));
    known = bare_words(known);
    for (ByteOffset at = skip_spaces(text_, stretch_.start); at < text_.size();) {
      const ByteOffset end = end_of_paragraph(at);
      const std::string words = bare_words(text_.substr(at, end - at));
      const bool is_known = std::ranges::all_of(
          split(words, ' '), [&](std::string_view word) { return is_one_of(word, known); });
      if (!is_known || (marked_.start < end && at < marked_.end)) set_prose("credit", at, end);
      at = skip_spaces(text_, end);
    }
  }

 private:
  /// How many paragraphs start at or before `at`.
  std::size_t paragraphs_to(ByteOffset at) const {
    return std::ranges::upper_bound(document_.paragraphs, at) - document_.paragraphs.begin();
  }
  ByteOffset end_of_paragraph(ByteOffset at) const {
    return std::min<ByteOffset>(document_.paragraph_start(paragraphs_to(at)), text_.size());
  }
  ByteOffset next_heading() const {
    return std::min<ByteOffset>(sections_.empty() ? UINT32_MAX : sections_[0].start, text_.size());
  }

  /// Returns where the heading ends. One that the text does not hold, such as the number of a row,
  /// is written from its title.
  ByteOffset set_heading(ByteOffset at) {
    const Section& section = sections_[0];
    sections_ = sections_.subspan(1);
    const Mark* mark = mark_at(document_, at);
    const ByteOffset end = mark != nullptr && mark->voice.role == Role::kHeading
                               ? std::clamp(next_heading(), at, mark->end)
                               : at;
    if (section.level == 0) return at;
    if (top_level_ == 0 || section.level < top_level_) top_level_ = section.level;
    const std::uint32_t rank = std::min(2 + section.level - top_level_, 6U);
    html_.write("<h{}>", rank);
    if (end == at) html_.write("{}", section.title);
    for (; at < end; at = skip_spaces(text_, at))
      at = set_line(at, std::min(end, end_of_paragraph(at)), 0);
    html_.write("</h{}>\n", rank);
    return end;
  }

  /// Returns where the paragraph ends, or the stanza whose lines are paragraphs.
  ByteOffset set_paragraph(ByteOffset at, std::span<const Setting> settings) {
    const auto setting_at = [&](ByteOffset offset) {
      return paragraphs_to(offset) == 0 ? Setting::kProse : settings[paragraphs_to(offset) - 1];
    };
    const Mark* mark = mark_at(document_, at);
    const Role role = mark == nullptr ? Role::kNarration : mark->voice.role;
    const bool is_spoken =
        role == Role::kSpeaker || (mark && mark->voice.speaker != Voice::kNobody);
    const std::string_view kind = role == Role::kSpeaker    ? "speech"
                                  : is_spoken               ? "speech continued"
                                  : role == Role::kHeading  ? "subtitle"
                                  : role == Role::kContents ? "listed"
                                                            : "";
    ByteOffset end = std::min(end_of_paragraph(at), next_heading());
    const Setting setting = setting_at(at);
    numbers_lines_ = is_spoken || setting != Setting::kProse;
    if (setting == Setting::kProse) return set_prose(kind, at, end);

    html_.write("<p class=\"verse {}\">\n", kind);
    if (setting == Setting::kStanza) {
      set_stanza(at, end);
    } else {
      for (set_line(at, end, 0); end < next_heading() && setting_at(end) == Setting::kNextLine;)
        end = set_line(end, std::min(end_of_paragraph(end), next_heading()), 0);
    }
    html_.write("</p>\n");
    return end;
  }

  void set_stanza(ByteOffset start, ByteOffset end) {
    const auto for_each_line = [&](auto visit) {
      for (ByteOffset at = start; at < end;) {
        const ByteOffset line_end = std::min<std::size_t>(text_.find('\n', at), end);
        const std::size_t edge = text_.substr(0, at).rfind('\n') + 1;
        visit(at, line_end, count_characters(text_.substr(edge, at - edge)));
        at = skip_spaces(text_, line_end);
      }
    };
    std::size_t margin = SIZE_MAX;
    for_each_line(
        [&](ByteOffset, ByteOffset, std::size_t spaces) { margin = std::min(margin, spaces); });
    for_each_line([&](ByteOffset at, ByteOffset line_end, std::size_t spaces) {
      set_line(at, line_end, std::min((spaces - margin + 1) / 3, kDeepestIndent));
    });
  }

  // These two return `end`.
  ByteOffset set_prose(std::string_view kind, ByteOffset at, ByteOffset end) {
    kind.empty() ? html_.write(R"(<p data-at="{}">)", at)
                 : html_.write(R"(<p class="{}" data-at="{}">)", kind, at);
    set_words(at, end);
    html_.write("</p>\n");
    return end;
  }
  ByteOffset set_line(ByteOffset at, ByteOffset end, std::size_t indent) {
    at = std::min<ByteOffset>(skip_spaces(text_, at), end);
    indent == 0 ? html_.write(R"(<span data-at="{}">)", at)
                : html_.write(R"(<span data-at="{}" data-indent="{}">)", at, indent);
    set_words(at, end);
    html_.write("</span>\n");
    return end;
  }

  /// Writes the numbers of the pages and the verse that have begun by `at`.
  void set_numbers(ByteOffset at) {
    for (; !pages_.empty() && pages_[0].start <= at; pages_ = pages_.subspan(1))
      html_.write(R"(<span data-page="{}"></span>)", pages_[0].text);
    for (; !verses_.empty() && verses_[0].start <= at; verses_ = verses_.subspan(1)) {
      const std::string_view label = verses_[0].text;
      const std::string_view own = label.substr(label.find_last_of(".:") + 1);
      const bool is_in_text = text_.substr(at).starts_with(label);
      const bool is_shown =
          !is_in_text &&
          (!numbers_lines_ || (all_digits(own) && leading_number(own) % kLinesToANumber == 0));
      html_.write(R"(<span data-verse="{}")", label);
      if (is_shown)
        html_.write(R"( class="{}" data-shown="{}")", numbers_lines_ ? "in-margin" : "raised", own);
      html_.write("></span>");
    }
  }

  /// The text is cut wherever its voice, its mark or its numbers change.
  void set_words(ByteOffset at, ByteOffset end) {
    end = at + trim_spaces(text_.substr(at, end - at)).size();
    for (ByteOffset next = at; at < end; at = next) {
      set_numbers(at);
      const Mark* mark = mark_at(document_, at);
      const std::span<const Mark> later = items_from(document_.marks, at + 1);
      next = end;
      for (const ByteOffset edge :
           {marked_.start, marked_.end, mark ? mark->end : end,
            later.empty() ? end : later[0].start, pages_.empty() ? end : pages_[0].start,
            verses_.empty() ? end : verses_[0].start})
        next = edge > at ? std::min(next, edge) : next;
      const Role role = mark == nullptr ? Role::kNarration : mark->voice.role;
      const std::string_view kind = role == Role::kSpeaker ? "speaker"
                                    : role == Role::kStage ? "stage"
                                    : role == Role::kNote  ? "note"
                                                           : "";
      if (!kind.empty()) html_.write(R"(<span class="as-{}">)", kind);
      set_piece(at, next);
      if (!kind.empty()) html_.write("</span>");
    }
  }

  void set_piece(ByteOffset at, ByteOffset end) {
    const std::string_view words = text_.substr(at, end - at);
    if (at < marked_.start || at >= marked_.end) {
      html_.write("{}", words);
    } else if (std::exchange(has_marked_, true)) {
      html_.write(R"(<mark class="current">{}</mark>)", words);
    } else {
      // The focus brings the passage into view, even with no script.
      html_.write(R"(<mark class="current" tabindex="-1" autofocus>{}</mark>)", words);
    }
  }

  const Document& document_;
  const std::string_view text_;  // It ends with the stretch.
  const Span stretch_;
  const Span marked_;
  Html& html_;
  // These three hold what has not been written yet.
  std::span<const Label> pages_;
  std::span<const Label> verses_;
  std::span<const Section> sections_;
  std::uint32_t top_level_ = 0;
  bool numbers_lines_ = false;  // In the paragraph at hand, a verse is a line.
  bool has_marked_ = false;
};

}  // namespace

void typeset(const Document& document, std::span<const Setting> settings, Span stretch, Span marked,
             Html& html) {
  html.reserve(std::size_t{2} * (stretch.end - stretch.start));
  Typesetter(document, stretch, marked, html).set_text(settings);
}

void typeset_credits(const Document& document, Span stretch, Span marked, Html& html) {
  Typesetter(document, stretch, marked, html).set_credits();
}

}  // namespace verbete
