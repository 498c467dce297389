// Turns the lines that look like headings into a book's divisions, in two steps. First, a heading
// that is doubtful by itself is dropped unless its company speaks for it: a title in capitals needs
// text under it, and may not interrupt a run of numbers. Then the rest are nested. In `A`, `I`,
// `II`, `B`, `I` the numbering starts again after `B`, so `A` and `B` are stories and the numbers
// their chapters.

#include "corpus/structure/outline.h"

#include <algorithm>
#include <array>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/metadata.h"
#include "corpus/structure/marks.h"

namespace verbete {
namespace {

using CaptionKind = Caption::Kind;

/// Less than this under a title is a subtitle or a signature, and not yet its text.
constexpr std::size_t kLeastText = 100;

/// An epigraph is shorter than this, or than three times this where a first number follows it.
constexpr std::size_t kLongestEpigraph = 550;

bool is_doubtful(const Heading& heading) {
  return !heading.is_listed && (heading.is_title() || heading.caption.kind == CaptionKind::kDate ||
                                heading.caption.kind == CaptionKind::kYear);
}

class Outliner {
 public:
  Outliner(const Document& document, std::vector<Heading> headings)
      : document_(document), headings_(std::move(headings)) {
    if (dates_close_their_texts())
      keep_if([&](std::size_t i) { return headings_[i].is_listed || !is_date(i); });
    keep_if([&](std::size_t i) { return !is_only_an_entry(i); });
    keep_if(
        [&](std::size_t i) { return !is_doubtful(headings_[i]) || !belongs_to_title_above(i); });
    keep_if([&](std::size_t i) { return !is_doubtful(headings_[i]) || has_text(i); });
    keep_if([&](std::size_t i) { return !is_doubtful(headings_[i]) || !interrupts_numbering(i); });
    drop_front_matter();
    std::array<std::size_t, kKinds> company{};
    for (const Heading& heading : headings_) ++company[kind_of(heading)];
    keep_if([&](std::size_t i) {
      return !is_doubtful(headings_[i]) || company[kind_of(headings_[i])] > 1;
    });
  }

  const std::vector<Heading>& headings() const { return headings_; }

  /// To be asked of each heading in turn.
  std::uint32_t level_of(std::size_t i) {
    const auto sibling = std::find_if(open_.begin(), open_.end(),
                                      [&](std::size_t open) { return are_of_a_series(open, i); });
    if (sibling != open_.end()) {
      // Parts that have held titles hold them to the last.
      if (sibling + 1 != open_.end() && headings_[sibling[1]].is_title())
        holds_titles_[kind_of(headings_[i])] = true;
      open_.erase(sibling, open_.end());
    }
    while (!open_.empty() && !holds(open_.back(), i)) open_.pop_back();
    open_.push_back(i);
    return static_cast<std::uint32_t>(open_.size());
  }

 private:
  static constexpr std::size_t kKinds = static_cast<std::size_t>(CaptionKind::kDate) + 1;

  static std::size_t kind_of(const Heading& heading) {
    return static_cast<std::size_t>(heading.caption.kind);
  }

  template <class Keep>
  void keep_if(Keep keep) {
    link_series();
    std::vector<Heading> kept;
    for (std::size_t i = 0; i < headings_.size(); ++i) {
      if (keep(i)) kept.push_back(headings_[i]);
    }
    headings_ = std::move(kept);
    link_series();
  }

  void link_series() {
    std::array<std::size_t, kKinds> last{};
    last.fill(headings_.size());
    next_of_kind_.resize(headings_.size());
    for (std::size_t i = headings_.size(); i-- > 0;)
      next_of_kind_[i] = std::exchange(last[kind_of(headings_[i])], i);
    numbered_above_.assign(headings_.size(), headings_.size());
    for (std::size_t i = 1; i < headings_.size(); ++i)
      numbered_above_[i] = headings_[i - 1].caption.is_numbered() ? i - 1 : numbered_above_[i - 1];
  }

  std::size_t text_under(std::size_t i) const {
    const std::size_t next =
        i + 1 < headings_.size() ? headings_[i + 1].start : document_.text.size();
    return trim(document_.text.substr(headings_[i].end, next - headings_[i].end)).size();
  }

  bool is_date(std::size_t i) const {
    return i < headings_.size() && headings_[i].caption.kind == CaptionKind::kDate;
  }

  /// Some editions date a column at its foot: then text comes before the first date, and the book
  /// ends with one.
  bool dates_close_their_texts() const {
    if (!is_date(0) || headings_[0].start < 3 * kLongestEpigraph) return false;
    const std::string last = single_line(document_.paragraph(document_.paragraphs.size() - 1));
    return last.size() < kLeastText && !year_in(last).empty();
  }

  /// A title with its date straight under it, alone or after a number.
  bool is_dated(std::size_t i) const {
    if (i + 1 == headings_.size() || text_under(i) > 0) return false;
    const std::string_view under = headings_[i + 1].title;
    return read_caption(under.substr(std::min(under.find_first_of("0123456789"), under.size())))
               .kind == CaptionKind::kDate;
  }

  /// A chapter with nothing before the next is in a list of them, and so is the list's last.
  bool is_only_an_entry(std::size_t i) const {
    const auto is_empty = [&](std::size_t n) {
      const Caption& caption = headings_[n].caption;
      return (caption.is_named() || (caption.is_numeral() && !caption.awaits_title)) &&
             next_of_kind_[n] == n + 1 && n + 1 < headings_.size() && text_under(n) == 0;
    };
    const bool starts_again = i + 1 < headings_.size() && next_of_kind_[i] == i + 1 &&
                              headings_[i + 1].caption.number == 1;
    return is_empty(i) || (i > 0 && is_empty(i - 1) && starts_again);
  }

  /// As a dedication, a date or the author of an epigraph does.
  bool belongs_to_title_above(std::size_t i) const {
    const bool opens_series = i + 1 < headings_.size() && headings_[i + 1].caption.number == 1;
    const std::size_t reach = opens_series ? 3 * kLongestEpigraph : kLongestEpigraph;
    for (std::size_t above = i; above-- > 0 && headings_[i].start - headings_[above].end < reach;) {
      if (!is_doubtful(headings_[above]))
        return headings_[above].is_listed &&
               (headings_[above].is_title() || text_under(above) == 0) &&
               headings_[above].caption.kind != CaptionKind::kYear;
    }
    return false;
  }

  /// In a book of numbered chapters, capitals that stand only before the first are its title page,
  /// a dedication or a signature.
  void drop_front_matter() {
    const std::size_t body =
        std::find_if(headings_.begin(), headings_.end(),
                     [](const Heading& heading) { return heading.caption.is_named(); }) -
        headings_.begin();
    if (body < headings_.size() && runs_to_the_end(body))
      keep_if([&](std::size_t i) { return !headings_[i].is_title() || headings_[i].is_listed; });
  }

  /// Its own, or that of a first chapter or a date under it.
  bool has_text(std::size_t i) const {
    if (text_under(i) >= kLeastText) return true;
    if (i + 1 == headings_.size()) return text_under(i) > 20;
    const Heading& next = headings_[i + 1];
    const CaptionKind kind = headings_[i].caption.kind;
    if (next.caption.is_numbered() &&
        (next.caption.number == 1 || (headings_[i].is_title() && is_dated(i))))
      return true;
    if (next.caption.kind == CaptionKind::kDate && kind != CaptionKind::kDate)
      return kind == CaptionKind::kYear || (!next.is_listed && text_under(i) == 0);
    if (kind == CaptionKind::kDate && next.is_title() && !next.is_listed)
      return i + 2 < headings_.size() && text_under(i + 1) > 10 * kLeastText &&
             !headings_[i + 2].is_title();
    return text_under(i) > 20 && next.caption.kind == kind;
  }

  bool goes_on_after(std::size_t numbered, std::size_t i) const {
    const std::size_t next = next_of_kind_[numbered];
    if (next == headings_.size() || next < i) return false;
    const int number = headings_[next].caption.number;
    return number == 0 || (number > headings_[numbered].caption.number && number > 1);
  }

  /// Between one chapter or scene and the next, capitals are part of the story.
  bool interrupts_numbering(std::size_t i) const {
    const std::size_t above = numbered_above_[i];
    if (!headings_[i].is_title() || above == headings_.size() || is_dated(i)) return false;
    const Caption& caption = headings_[above].caption;
    if (caption.kind < CaptionKind::kAct) return false;
    // After the last scene, only a title with scenes of its own begins something new.
    const bool opens_series = i + 1 < headings_.size() && headings_[i + 1].caption.number == 1;
    return goes_on_after(above, i) || (caption.on_stage && !opens_series);
  }

  bool is_group(std::size_t i) const {
    return headings_[i].is_listed && headings_[i].is_title() && text_under(i) == 0 &&
           i + 1 < headings_.size() && headings_[i + 1].is_listed && headings_[i + 1].is_title();
  }

  bool are_of_a_series(std::size_t open, std::size_t i) const {
    if (headings_[open].caption.kind != headings_[i].caption.kind) return false;
    return !headings_[i].is_title() || (is_group(open) == is_group(i) && !is_subtitle(open, i));
  }

  /// A title that the contents do not list is a story that they forgot, unless there are several.
  bool is_subtitle(std::size_t open, std::size_t i) const {
    if (!headings_[open].is_listed || headings_[i].is_listed) return false;
    const std::size_t next = next_of_kind_[i];
    return text_under(open) < kLeastText && open + 1 == i
               ? true
               : next_of_kind_[open] != i ||
                     (next < headings_.size() && !headings_[next].is_listed);
  }

  /// Whether the heading `i` falls within `open`, which is not of its series.
  bool holds(std::size_t open, std::size_t i) const {
    const Heading& outer = headings_[open];
    const Heading& inner = headings_[i];
    const bool follows_at_once = open + 1 == i && text_under(open) < 3 * kLeastText;
    if (outer.caption.kind == CaptionKind::kStock) return false;
    if (inner.caption.kind == CaptionKind::kStock) {
      const bool is_of_a_story = is_one_of(
          bare_words(inner.title), "prologo prologue epilogo epilogue conclusao conclusion");
      if (outer.caption.on_stage) return follows_at_once;
      return outer.is_title() && !inner.is_listed &&
             (outer.is_listed || is_of_a_story || follows_at_once);
    }
    if (outer.caption.is_numbered()) {
      // Some books have parts, and some parts have books.
      if (outer.caption.kind == CaptionKind::kPart && inner.caption.kind == CaptionKind::kBook)
        return true;
      if (inner.caption.is_numbered())
        return outer.caption.kind < inner.caption.kind ||
               (outer.caption.is_numeral() && (follows_at_once || goes_on_after(open, i)));
      if ((inner.is_listed || (inner.is_title() && is_dated(i))) &&
          outer.caption.kind >= CaptionKind::kAct)
        return false;
      return follows_at_once || goes_on_after(open, i) || holds_titles_[kind_of(outer)];
    }
    if (inner.caption.is_numbered())
      return outer.is_listed || !outer.is_title() || follows_at_once || !runs_to_the_end(i);
    if (inner.is_listed)
      return outer.is_listed &&
             (is_group(open) ? !is_group(i)
                             : outer.caption.kind == CaptionKind::kYear && !inner.is_title());
    if (outer.is_title())
      return outer.is_listed || follows_at_once || (!inner.is_title() && open + 1 < i);
    if (inner.is_title())
      return i + 1 == headings_.size() || headings_[i + 1].caption.kind != outer.caption.kind ||
             text_under(i) >= kLeastText;
    return outer.caption.kind == CaptionKind::kYear;
  }

  /// Chapters that no title follows are the book's, and not those of a foreword above them.
  bool runs_to_the_end(std::size_t i) const {
    const auto is_title = [](const Heading& heading) { return heading.is_title(); };
    return headings_[i].caption.is_named() &&
           std::none_of(headings_.begin() + static_cast<std::ptrdiff_t>(i), headings_.end(),
                        is_title);
  }

  const Document& document_;
  std::vector<Heading> headings_;
  std::vector<std::size_t> next_of_kind_;    // Or the number of headings.
  std::vector<std::size_t> numbered_above_;  // Likewise.
  std::vector<std::size_t> open_;
  std::array<bool, kKinds> holds_titles_{};
};

}  // namespace

void outline(Document& document, std::vector<Heading> headings) {
  Outliner outliner(document, std::move(headings));
  std::vector<Mark> marks;
  for (std::size_t i = 0; i < outliner.headings().size(); ++i) {
    const Heading& heading = outliner.headings()[i];
    document.sections.push_back({heading.title, heading.start, outliner.level_of(i)});
    marks.push_back({heading.start, heading.end, {Role::kHeading}});
  }
  add_marks(document, std::move(marks));
}

}  // namespace verbete
