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

/// A share of some whole.
struct Share {
  std::size_t part;
  std::size_t whole;

  bool is_passed(std::size_t some, std::size_t all) const { return some * whole > part * all; }
  bool is_reached(std::size_t some, std::size_t all) const { return some * whole >= part * all; }
  std::size_t of(std::size_t all) const { return all * part / whole; }
};

/// A number with at most this share of the mean text under it heads nothing, and a run of which
/// more than the second share does so is a list of chapters.
constexpr Share kNextToNoText{1, 20};
constexpr Share kEmptyInAList{3, 4};
/// More than this share of the numbers that look alike must count up.
constexpr Share kInStep{1, 2};
/// Numbers of which this share stands in mid-sentence are those of pages.
constexpr Share kInMidSentence{1, 3};
/// A title that occurs more often is a speaker's name or a signature.
constexpr std::size_t kMostNamesakes = 2;

constexpr std::size_t kFewestSpacedTitles = 2;
constexpr std::size_t kFewestLesserTitles = 5;
/// Space marks headings if they outnumber the prose that has such space by so many times.
constexpr std::size_t kTitlesToADoubt = 2;

constexpr std::size_t kFewestRecurring = 2;
/// Lines in ordinary case need so many, and are heard only in a book with fewer other headings.
constexpr std::size_t kFewestPlainTitles = 3;
constexpr std::size_t kLeastUnderADate = kLeastText / 5;
constexpr std::size_t kLongestFrontMatter = 3 * kLongestEpigraph;
/// A series that only recurs begins within this share of the book.
constexpr Share kEarlyInTheBook{1, 3};
/// In a very short book, these shares stand for kLeastText and kLongestEpigraph.
constexpr Share kLeastTextOfAShortBook{1, 10};
constexpr Share kEpigraphOfAShortBook{1, 20};

struct Ruling {
  bool is_believed;
  std::string_view reason;
};

class SeriesJudge {
 public:
  SeriesJudge(std::vector<Candidate> candidates, std::string_view text)
      : all_(std::move(candidates)), text_(text), namesakes_(all_.size()) {}

  Judgement judge() && {
    std::unordered_map<std::string, Members> by_words;
    for (const std::size_t i : those([&](std::size_t i) { return all_[i].may_be_title; }))
      by_words[title_key(all_[i].title)].push_back(i);
    for (const auto& [words, same] : by_words) settle_namesakes(same);

    std::map<std::string, Members> by_look;
    for (const std::size_t i : of_kind(Caption::Kind::kNumbered))
      by_look[all_[i].caption.look].push_back(i);
    for (const auto& [look, members] : by_look) judge_count(members, look);
    for (std::size_t i = 0; i < all_.size(); ++i) join_title(i);

    rule(those([&](std::size_t i) { return all_[i].times_listed > 0 && !is_synopsis(i); }), kTitles,
         {true, "the table of contents lists them"});
    for (const Space space : {Space::kWidest, Space::kWider}) judge_spaced(space);
    rule(of_kind(Caption::Kind::kStock), kStockNames, {true, "they are stock names"});

    judge_recurring(of_kind(Caption::Kind::kDate), kDates);
    judge_recurring(of_kind(Caption::Kind::kYear), "Years");
    judge_lone_lines();
    std::erase_if(all_, std::not_fn(is_believed));
    return {std::move(all_), std::move(verdicts_)};
  }

 private:
  static bool is_believed(const Candidate& each) { return !each.series.empty(); }

  /// The candidates that pass `test`, of those that are neither believed nor ruled out.
  template <class Test>
  Members those(Test test) const {
    Members members;
    for (std::size_t i = 0; i < all_.size(); ++i) {
      if (test(i) && !is_believed(all_[i]) && !all_[i].is_ruled_out && !all_[i].title.empty())
        members.push_back(i);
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
  /// Returns whether they are believed. Those that are not may still be heard in another series.
  bool rule(const Members& members, std::string_view series, Ruling ruling) {
    if (!members.empty())
      verdicts_.push_back(
          {all_[members[0]].title, members.size(), ruling.is_believed, ruling.reason});
    for (const std::size_t i : members) all_[i].series = ruling.is_believed ? series : "";
    return ruling.is_believed;
  }
  void doubt(const Members& members, std::string_view reason) {
    rule(members, "", {false, reason});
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

  /// Takes out each run from 1 that has next to nothing under its members.
  void rule_out_lists(Members& members) {
    const auto goes_on = [&](std::size_t n) {
      return n < members.size() && all_[members[n]].caption.number != 1;
    };
    const auto text_before = [&](std::size_t n) {
      return text_under(members[n - 1] + (has_title_under(members[n - 1]) ? 1 : 0), members[n]);
    };
    std::size_t all_text = 0;
    for (std::size_t n = 1; n < members.size(); ++n) all_text += goes_on(n) ? text_before(n) : 0;
    Members listed;
    for (std::size_t first = 0, end = 1; first < members.size(); first = end++) {
      std::size_t empty = 0;
      for (; goes_on(end); ++end)
        empty += kNextToNoText.is_passed(text_before(end), all_text / members.size()) ? 0 : 1;
      for (std::size_t n = first; n < end && kEmptyInAList.is_passed(empty, end - first - 1); ++n)
        all_[listed.emplace_back(members[n])].is_ruled_out = true;
    }
    doubt(listed, "they are a list, with next to nothing under them");
    std::erase_if(members, [&](std::size_t i) { return all_[i].is_ruled_out; });
  }

  Ruling ruling_on_count(const Members& counted, std::size_t alike) const {
    const Candidate& first = all_[counted[0]];
    if (first.caption.is_named) return {true, "that word names a division"};
    // `FIRST CLOWN` and `SECOND CLOWN` count up as well, and may do so again and again.
    const std::size_t runs =
        std::ranges::count(counted, 1, [&](std::size_t i) { return all_[i].caption.number; });
    const bool is_evident =
        first.space != Space::kUsual || first.times_listed > 0 || first.caption.is_numeral;
    if (counted.size() <= (is_evident ? 1 : 2 * std::max<std::size_t>(runs, 1)))
      return {false, "their count does not get far enough"};
    if (!kInStep.is_passed(counted.size(), alike))
      return {false, "most of the lines like them do not count up"};
    const std::size_t loose =
        std::ranges::count_if(counted, [&](std::size_t i) { return heads_nothing(i); });
    if (kInMidSentence.is_reached(loose, counted.size()))
      return {false, "they fall in the middle of sentences, as page numbers do"};
    return {true, "they count up"};
  }

  void judge_count(Members members, std::string_view look) {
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
    Members strays;
    for (std::size_t n = 0; n < members.size(); ++n) {
      const Candidate& each = all_[members[n]];
      const bool looks_sure =
          each.times_listed == 0 && (each.may_be_title || !ends_like_prose(each.title));
      const bool is_sure = each.caption.is_named && (each.caption.awaits_title || looks_sure);
      if (members.size() == 1 && each.caption.is_numeral && each.caption.awaits_title &&
          each.start < kLeastText) {
        rule(members, look, {true, "a numeral opens the file, as it opens one chapter of a book"});
        return;
      }
      (is_sure || in_step(n - 1) || in_step(n) || step(n - 1, n + 1) == 2 ? counted : strays)
          .push_back(members[n]);
    }
    if (!counted.empty()) rule(counted, look, ruling_on_count(counted, members.size()));
    // One line with a number is no series, and needs no verdict.
    if (members.size() > 1) doubt(strays, "their numbers are out of step");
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
            : !number.caption.is_named && title.in_capitals && namesakes_[i + 1] > kMostNamesakes)
      return;
    if (!std::exchange(title.is_ruled_out, true)) number.title += " " + title.title;
    number.end = title.end;
  }

  bool is_synopsis(std::size_t i) const {
    return i > 0 && all_[i - 1].caption.is_named && !all_[i - 1].caption.is_part &&
           all_[i].title.size() > kLeastText / 2 && text_under(i - 1, i) == 0;
  }

  void judge_spaced(Space space) {
    // A line straight under a heading with more space is its subtitle.
    const Members titles = those([&](std::size_t i) {
      return all_[i].space == space && all_[i].may_be_title && !heads_nothing(i) &&
             (i == 0 || all_[i - 1].space <= space || text_under(i - 1, i) > 0);
    });
    const bool are_lesser = heading_space_ != Space::kUsual;
    const std::size_t repeated = std::ranges::count_if(
        titles, [&](std::size_t i) { return namesakes_[i] > kMostNamesakes; });
    std::size_t support = titles.size() - repeated;
    std::size_t doubts = repeated;
    for (const Candidate& each : all_) {
      if (each.space != space) continue;
      support += is_believed(each) && !are_lesser ? 1 : 0;
      doubts += !each.may_be_title && each.caption.kind == Caption::Kind::kNone ? 1 : 0;
    }
    const Ruling ruling =
        support < (are_lesser ? kFewestLesserTitles : kFewestSpacedTitles)
            ? Ruling{false, "too few lines have that much space above them"}
        : support < kTitlesToADoubt * doubts
            ? Ruling{false, "prose and repeated names get as much space above them"}
            : Ruling{true, "they have more space above them than prose gets"};
    if (!rule(titles, are_lesser ? kLesserTitles : kTitles, ruling)) return;
    heading_space_ = space;
    rule(those([&](std::size_t i) {
           return all_[i].may_be_title && all_[i].start <= skip_spaces(text_, 0);
         }),
         kTitles, {true, "the first line has no space above it to show"});
  }

  void judge_lone_lines() {
    if (heading_space_ != Space::kUsual)
      return doubt(titles_in(true),
                   "they lack the space that this book sets its headings off with");
    judge_recurring(titles_in(true), kTitles);
    // A poem among others may be called `1802-1885`.
    judge_recurring(of_kind(Caption::Kind::kYear), kTitles);
    if (std::ranges::count_if(all_, is_believed) < std::ptrdiff_t{kFewestPlainTitles})
      return judge_recurring(titles_in(false), kTitles);
    doubt(titles_in(false), "they are in ordinary case, in a book that has other headings");
  }

  enum class Fit { kNoText, kInside, kBetween };

  /// How candidate `i` would fit between the believed headings around it. Its text ends at `next`.
  Fit fit_of(std::size_t i, std::size_t above, std::size_t next, std::size_t below) const {
    const bool is_date = all_[i].caption.kind == Caption::Kind::kDate;
    const bool leads = next == below && below < all_.size() &&
                       (all_[below].number() == 1 || all_[below].series == kDates);
    const std::size_t least_text =
        std::min(is_date ? kLeastUnderADate : kLeastText, kLeastTextOfAShortBook.of(text_.size()));
    if (heads_nothing(i) || (!leads && text_under(i, next) < least_text)) return Fit::kNoText;
    if (above == all_.size()) return Fit::kBetween;
    const Candidate& outer = all_[above];
    const bool is_in_a_run = outer.is_counted() || outer.series == kDates;
    // Close under a heading stand its year, its dedication and the author of its epigraph.
    const std::size_t reach = leads ? (is_in_a_run ? 0 : kLongestFrontMatter)
                              : all_[i].caption.kind == Caption::Kind::kYear ? kLeastText
                                                                             : kLongestEpigraph;
    if (!is_date && text_under(above, i) < std::min(reach, kEpigraphOfAShortBook.of(text_.size())))
      return Fit::kNoText;
    if (!is_in_a_run) return Fit::kBetween;
    const bool counts_on = outer.series == kDates || (below < all_.size() ? all_[below].number() > 1
                                                                          : outer.caption.is_named);
    return counts_on && !outer.caption.is_part && !(leads && text_under(i, next) == 0)
               ? Fit::kInside
               : Fit::kBetween;
  }

  /// `kept` fit between the headings, and so many others stand `inside` a run of them.
  Ruling ruling_on_recurring(const Members& kept, std::size_t inside, bool covers_book,
                             std::string_view series) const {
    const Candidate& first = all_[kept[0]];
    const bool has_company = std::ranges::any_of(all_, [&](const Candidate& each) {
      return each.series == series &&
             (each.in_capitals == first.in_capitals || first.caption.kind == Caption::Kind::kYear);
    });
    if (has_company) return {true, "they stand among headings like them"};
    if (kept.size() <
        (series == kTitles && !first.in_capitals ? kFewestPlainTitles : kFewestRecurring))
      return {false, "they are too few to show a convention"};
    if (!covers_book) return {false, "they do not begin early in the book"};
    if (kept.size() <= inside) return {false, "most lines like them stand inside chapters"};
    return {true, "they recur through the book, with text under them"};
  }

  void judge_recurring(Members members, std::string_view series) {
    std::erase_if(members, [&](std::size_t i) { return all_[i].space < heading_space_; });
    std::map<Fit, Members> fits;
    bool follows_preface = false;
    for (std::size_t n = 0, above = all_.size(), below = 0; n < members.size(); ++n) {
      for (; below < all_.size() && (below < members[n] || !is_believed(all_[below])); ++below)
        above = is_believed(all_[below]) ? below : above;
      if (fits[Fit::kBetween].empty())
        follows_preface = above < all_.size() && all_[above].series == kStockNames;
      const std::size_t next = n + 1 < members.size() ? std::min(members[n + 1], below) : below;
      fits[fit_of(members[n], above, next, below)].push_back(members[n]);
    }
    doubt(fits[Fit::kNoText],
          "they have too little text under them, or stand close under a heading");
    doubt(fits[Fit::kInside], "they stand between one chapter and the next");
    const Members& kept = fits[Fit::kBetween];
    if (kept.empty()) return;
    const ByteOffset start = all_[kept[0]].start;
    // Dates with text above the first are those of letters, or stand at the foot of their texts.
    const bool covers_book =
        series == kDates ? (start < kLongestFrontMatter || follows_preface) &&
                               text_under(members.back(), all_.size()) > 0
                         : start < std::max(kEarlyInTheBook.of(text_.size()), kLongestEpigraph);
    rule(kept, series, ruling_on_recurring(kept, fits[Fit::kInside].size(), covers_book, series));
  }

  std::vector<Candidate> all_;
  const std::string_view text_;
  std::vector<std::size_t> namesakes_;   // How many titles have the words of each, itself included.
  Space heading_space_ = Space::kUsual;  // The least that the book sets headings off with.
  std::vector<Verdict> verdicts_;
};

}  // namespace

Judgement judge_series(std::vector<Candidate> candidates, std::string_view text) {
  return SeriesJudge(std::move(candidates), text).judge();
}

}  // namespace verbete
