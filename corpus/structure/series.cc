// A book shows its convention by repeating it, so candidates are judged in series of those that
// look alike. The best evidence is heard first, and each series beside those already believed:
//
//   1. numbers that count up              CHAPTER I, CHAPTER II;  -I-, -II-
//   2. titles that are listed or spaced   in the contents, or under space that prose does not get
//   3. what only recurs                   dates, years, capitals, lines that stand alone
//
// The third kind may as well be signatures, signs or letters, so the most is asked of it.

#include <algorithm>
#include <functional>
#include <map>
#include <unordered_map>
#include <utility>

#include "corpus/base/letters.h"
#include "corpus/structure/headings.h"

namespace verbete {
namespace {

/// Places among the candidates, in order.
using Members = std::vector<std::size_t>;

constexpr std::string_view kDates = "Dates";

class SeriesJudge {
 public:
  SeriesJudge(std::vector<Candidate>& candidates, std::string_view text)
      : all_(candidates), text_(text), namesakes_(all_.size()) {}

  void judge() {
    std::unordered_map<std::string, Members> by_words;
    for (const std::size_t i : those([&](std::size_t i) { return all_[i].may_be_title; }))
      by_words[title_key(all_[i].title)].push_back(i);
    for (const auto& [words, same] : by_words) settle_namesakes(same);

    std::map<std::string, Members> by_look;
    for (const std::size_t i : of_kind(Caption::Kind::kNumbered))
      by_look[all_[i].caption.look].push_back(i);
    for (const auto& [look, members] : by_look) believe_count(members);
    for (std::size_t i = 0; i < all_.size(); ++i) join_title(i);

    believe(those([&](std::size_t i) { return all_[i].times_listed > 0 && !is_synopsis(i); }),
            kTitles);
    for (const Space space : {Space::kWidest, Space::kWider}) believe_spaced(space);
    believe(of_kind(Caption::Kind::kStock), kStockNames);

    believe_recurring(of_kind(Caption::Kind::kDate), kDates);
    believe_recurring(of_kind(Caption::Kind::kYear), "Years");
    if (heading_space_ != Space::kUsual) return;
    believe_recurring(titles_in(true), kTitles);
    // A poem among others may be called `1802-1885`.
    believe_recurring(of_kind(Caption::Kind::kYear), kTitles);
    if (std::ranges::count_if(all_, is_believed) < 3) believe_recurring(titles_in(false), kTitles);
  }

  static bool is_believed(const Candidate& each) { return !each.series.empty(); }

 private:
  /// The candidates that pass `test`, of those that are neither believed nor ruled out.
  template <class Test>
  Members those(Test test) const {
    Members members;
    for (std::size_t i = 0; i < all_.size(); ++i) {
      if (test(i) && !is_believed(all_[i]) && !all_[i].title.empty()) members.push_back(i);
    }
    return members;
  }
  Members of_kind(Caption::Kind kind) const {
    return those([&](std::size_t i) { return all_[i].caption.kind == kind; });
  }
  Members titles_in(bool capitals) const {
    return those([&](std::size_t i) {
      return namesakes_[i] == 1 && all_[i].in_capitals == capitals &&
             all_[i].caption.kind != Caption::Kind::kDate;
    });
  }
  void believe(const Members& members, std::string_view series) {
    for (const std::size_t i : members) all_[i].series = series;
  }
  std::size_t text_under(std::size_t i, std::size_t next) const {
    return text_between(all_, i, next, text_);
  }

  /// A heading begins a sentence, and stands nearer to its text than to the heading after it.
  bool heads_nothing(std::size_t i) const {
    return is_small_letter(character_at(text_, skip_spaces(text_, all_[i].end))) ||
           (i + 1 < all_.size() && all_[i + 1].space > all_[i].space && text_under(i, i + 1) == 0);
  }

  /// Words that recur take turns in a play, or sign letters. Of lines that the contents list, those
  /// that stand out most are the titles, and the others quote them.
  void settle_namesakes(const Members& same) {
    const auto merit = [&](std::size_t i) {
      return std::pair(all_[i].space == Space::kWidest, all_[i].in_capitals);
    };
    const auto best = merit(*std::ranges::max_element(same, {}, merit));
    const auto peers = std::ranges::count(same, best, merit);
    for (const std::size_t i : same) {
      namesakes_[i] = same.size();
      if (merit(i) != best || peers > all_[i].times_listed + 1) all_[i].times_listed = 0;
    }
  }

  /// Rules out each run from 1 that has next to nothing under its members: it is a list of
  /// chapters.
  void rule_out_lists(Members& members) {
    const auto goes_on = [&](std::size_t n) {
      return n < members.size() && all_[members[n]].caption.number != 1;
    };
    const auto text_before = [&](std::size_t n) {
      return text_under(members[n - 1] + (has_title_under(members[n - 1]) ? 1 : 0), members[n]);
    };
    std::size_t all_text = 0;
    for (std::size_t n = 1; n < members.size(); ++n) all_text += goes_on(n) ? text_before(n) : 0;
    for (std::size_t first = 0, end = 1; first < members.size(); first = end++) {
      std::size_t empty = 0;
      for (; goes_on(end); ++end)
        empty += text_before(end) * 20 <= all_text / members.size() ? 1 : 0;
      for (std::size_t n = first; n < end && empty * 4 > 3 * (end - first - 1); ++n)
        all_[members[n]].title.clear();
    }
    std::erase_if(members, [&](std::size_t i) { return all_[i].title.empty(); });
  }

  void believe_count(Members members) {
    rule_out_lists(members);
    // A number may be missing, or misprinted.
    const auto value = [&](std::size_t i) { return all_[i].caption.number; };
    const auto step = [&](std::size_t a, std::size_t b) {
      return a < b && b < members.size() ? value(members[b]) - value(members[a]) : 0;
    };
    const auto in_step = [&](std::size_t a) {
      return step(a, a + 1) == 1 || (step(a, a + 1) == 2 && members.size() > 2);
    };
    Members counted;
    for (std::size_t n = 0; n < members.size(); ++n) {
      const Candidate& each = all_[members[n]];
      const bool looks_sure =
          each.times_listed == 0 && (each.may_be_title || !ends_like_prose(each.title));
      const bool is_sure = each.caption.is_named && (each.caption.awaits_title || looks_sure);
      // A file may hold one chapter of a book.
      if (members.size() == 1 && each.caption.is_numeral && each.caption.awaits_title &&
          each.start < kLeastText)
        return believe(members, each.caption.look);
      if (is_sure || in_step(n - 1) || in_step(n) || step(n - 1, n + 1) == 2)
        counted.push_back(members[n]);
    }
    if (counted.empty()) return;
    const Candidate& first = all_[counted[0]];
    // `FIRST CLOWN` and `SECOND CLOWN` count up as well, and may do so again and again.
    const std::size_t runs = std::ranges::count(counted, 1, value);
    const bool is_evident =
        first.space != Space::kUsual || first.times_listed > 0 || first.caption.is_numeral;
    // Page numbers count up too, but fall in the middle of sentences.
    const std::size_t loose =
        std::ranges::count_if(counted, [&](std::size_t i) { return heads_nothing(i); });
    if (first.caption.is_named ||
        (counted.size() > (is_evident ? 1 : 2 * std::max<std::size_t>(runs, 1)) &&
         counted.size() * 2 > members.size() && loose * 3 < counted.size()))
      believe(counted, first.caption.look);
  }

  bool has_title_under(std::size_t i) const {
    return all_[i].caption.awaits_title && !all_[i].caption.on_stage && i + 1 < all_.size() &&
           all_[i + 1].may_be_title && all_[i + 1].space != Space::kWidest &&
           text_under(i, i + 1) == 0 && text_under(i + 1, all_.size()) > 0;
  }

  /// The title under a part may be that of its first piece, and the name under a numeral a
  /// speaker's.
  void join_title(std::size_t i) {
    if (!is_believed(all_[i]) || !has_title_under(i) || is_believed(all_[i + 1])) return;
    Candidate& number = all_[i];
    Candidate& title = all_[i + 1];
    if (number.caption.is_part
            ? title.times_listed > 0 && title.space >= number.space
            : !number.caption.is_named && title.in_capitals && namesakes_[i + 1] > 2)
      return;
    number.title += " " + std::exchange(title.title, "");
    number.end = title.end;
  }

  bool is_synopsis(std::size_t i) const {
    return i > 0 && all_[i - 1].caption.is_named && !all_[i - 1].caption.is_part &&
           all_[i].title.size() > kLeastText / 2 && text_under(i - 1, i) == 0;
  }

  void believe_spaced(Space space) {
    // A line straight under a heading with more space is its subtitle.
    const Members titles = those([&](std::size_t i) {
      return all_[i].space == space && all_[i].may_be_title && !heads_nothing(i) &&
             (i == 0 || all_[i - 1].space <= space || text_under(i - 1, i) > 0);
    });
    const bool are_lesser = heading_space_ != Space::kUsual;
    const std::size_t repeated =
        std::ranges::count_if(titles, [&](std::size_t i) { return namesakes_[i] > 2; });
    std::size_t support = titles.size() - repeated;
    std::size_t doubt = repeated;
    for (const Candidate& each : all_) {
      if (each.space != space) continue;
      support += is_believed(each) && !are_lesser ? 1 : 0;
      doubt += !each.may_be_title && each.caption.kind == Caption::Kind::kNone ? 1 : 0;
    }
    if (support < std::max<std::size_t>(are_lesser ? 5 : 2, 2 * doubt)) return;
    believe(titles, are_lesser ? kLesserTitles : kTitles);
    heading_space_ = space;
    // The first line of a file has no space above it to show.
    believe(those([&](std::size_t i) {
              return all_[i].may_be_title && all_[i].start <= skip_spaces(text_, 0);
            }),
            kTitles);
  }

  enum class Fit { kNoText, kInside, kBetween };

  /// How candidate `i` would fit between the believed headings around it. Its text ends at `next`.
  Fit fit_of(std::size_t i, std::size_t above, std::size_t next, std::size_t below) const {
    const bool is_date = all_[i].caption.kind == Caption::Kind::kDate;
    const bool leads = next == below && below < all_.size() &&
                       (all_[below].number() == 1 || all_[below].series == kDates);
    if (heads_nothing(i) ||
        (!leads &&
         text_under(i, next) < std::min(kLeastText / (is_date ? 5 : 1), text_.size() / 10)))
      return Fit::kNoText;
    if (above == all_.size()) return Fit::kBetween;
    const Candidate& outer = all_[above];
    const bool is_in_a_run = outer.is_counted() || outer.series == kDates;
    // Close under a heading stand its dedication and the author of its epigraph.
    const std::size_t reach = all_[i].caption.kind == Caption::Kind::kYear && !leads
                                  ? kLeastText
                                  : (!leads        ? 1
                                     : is_in_a_run ? 0
                                                   : 3) *
                                        kLongestEpigraph;
    if (!is_date && text_under(above, i) < std::min(reach, text_.size() / 20)) return Fit::kNoText;
    if (!is_in_a_run) return Fit::kBetween;
    const bool counts_on = outer.series == kDates || (below < all_.size() ? all_[below].number() > 1
                                                                          : outer.caption.is_named);
    return counts_on && !outer.caption.is_part && !(leads && text_under(i, next) == 0)
               ? Fit::kInside
               : Fit::kBetween;
  }

  void believe_recurring(Members members, std::string_view series) {
    std::erase_if(members, [&](std::size_t i) { return all_[i].space < heading_space_; });
    Members kept;
    std::size_t inside = 0;
    bool follows_preface = false;
    for (std::size_t n = 0, above = all_.size(), below = 0; n < members.size(); ++n) {
      for (; below < all_.size() && (below < members[n] || !is_believed(all_[below])); ++below)
        above = is_believed(all_[below]) ? below : above;
      const Fit fit =
          fit_of(members[n], above,
                 n + 1 < members.size() ? std::min(members[n + 1], below) : below, below);
      if (kept.empty()) follows_preface = above < all_.size() && all_[above].series == kStockNames;
      inside += fit == Fit::kInside ? 1 : 0;
      if (fit == Fit::kBetween) kept.push_back(members[n]);
    }
    if (kept.empty()) return;
    const Candidate& first = all_[kept[0]];
    const bool has_company = std::ranges::any_of(all_, [&](const Candidate& each) {
      return each.series == series &&
             (each.in_capitals == first.in_capitals || first.caption.kind == Caption::Kind::kYear);
    });
    // Dates with text above the first are those of letters, or stand at the foot of their texts.
    const bool covers_book = series == kDates
                                 ? (first.start < 3 * kLongestEpigraph || follows_preface) &&
                                       text_under(members.back(), all_.size()) > 0
                                 : first.start < std::max(text_.size() / 3, kLongestEpigraph);
    const std::size_t least = series == kTitles && !first.in_capitals ? 3 : 2;
    if (has_company || (covers_book && kept.size() >= least && kept.size() > inside))
      believe(kept, series);
  }

  std::vector<Candidate>& all_;  // One that is ruled out loses its title.
  const std::string_view text_;
  std::vector<std::size_t> namesakes_;   // How many titles have the words of each, itself included.
  Space heading_space_ = Space::kUsual;  // The least that the book sets headings off with.
};

}  // namespace

std::vector<Candidate> believe_series(std::vector<Candidate> candidates, std::string_view text) {
  SeriesJudge(candidates, text).judge();
  std::erase_if(candidates, std::not_fn(SeriesJudge::is_believed));
  return candidates;
}

}  // namespace verbete
