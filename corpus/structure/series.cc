// A book shows its convention by repeating it, so candidates are judged in series of those that
// look alike. The best evidence is heard first, and each series is judged beside those already
// believed:
//
//   1. numbers that count up              CHAPTER I, CHAPTER II;  -I-, -II-
//   2. titles that are listed or spaced   in the contents, or under space that prose does not get
//   3. what only recurs                   dates, years, capitals, lines that stand alone
//
// The third kind may as well be signatures, signs or letters, so the most is asked of it.

#include "corpus/structure/series.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"

namespace verbete {
namespace {

/// Numbers of candidates, in order.
using Members = std::vector<std::size_t>;

constexpr std::string_view kDateSeries = "Dates";

class SeriesJudge {
 public:
  SeriesJudge(std::string_view text, Candidates candidates)
      : text_(text),
        all_(std::move(candidates.blocks)),
        spaced_prose_(candidates.spaced_prose),
        times_(all_.size()) {
    std::unordered_map<std::string, Members> namesakes;
    for (std::size_t i = 0; i < all_.size(); ++i) {
      if (all_[i].may_be_title || all_[i].follows_number)
        namesakes[title_key(all_[i].title)].push_back(i);
    }

    for (const auto& [key, same] : namesakes) settle_namesakes(same);
  }

  std::vector<Heading> judge() && {
    std::map<std::string, Members> counts;
    for (const std::size_t i : of_kind(Caption::Kind::kNumbered))
      counts[all_[i].caption.look].push_back(i);
    for (const auto& [look, members] : counts) believe_count(members);
    join_titles_to_numbers();
    believe_titles();
    believe_stock_names();
    believe_recurring(of_kind(Caption::Kind::kDate), kDateSeries);
    believe_recurring(of_kind(Caption::Kind::kYear), "Years");
    for (const bool capitals : {true, false}) {
      if (heading_space_ != Space::kUsual || (!capitals && believed_.size() > 2)) break;
      believe_recurring(those([&](std::size_t i) {
                          return all_[i].may_be_title && all_[i].in_capitals == capitals &&
                                 times_[i] == 1 && all_[i].caption.kind != Caption::Kind::kDate;
                        }),
                        kTitleSeries);
    }

    std::vector<Heading> headings;
    headings.reserve(believed_.size());
    for (auto& [i, series] : believed_) {
      Candidate& each = all_[i];
      const int number = series == each.caption.look ? each.caption.number : Heading::kUncounted;
      headings.push_back({std::move(each.title), each.start, each.end, std::move(series), number,
                          each.caption.kind == Caption::Kind::kStock,
                          each.space == Space::kWidest});
    }
    return headings;
  }

 private:
  /// The candidates not yet settled that pass `test`.
  template <class Test>
  Members those(Test test) const {
    Members members;
    for (std::size_t i = 0; i < all_.size(); ++i) {
      if (test(i) && !believed_.contains(i) && !ruled_out_.contains(i)) members.push_back(i);
    }
    return members;
  }

  Members of_kind(Caption::Kind kind) const {
    return those([&](std::size_t i) { return all_[i].caption.kind == kind; });
  }

  /// A name that recurs takes turns in a play, or signs letters. Of lines that the contents list,
  /// those that stand out most are the titles, and the others quote them.
  void settle_namesakes(const Members& same) {
    const auto merit = [&](std::size_t i) {
      return std::pair(all_[i].space == Space::kWidest, all_[i].in_capitals);
    };
    const std::size_t best = *std::ranges::max_element(same, {}, merit);
    const auto peers = std::ranges::count(same, merit(best), merit);
    for (const std::size_t i : same) {
      times_[i] = same.size();
      if (merit(i) != merit(best) || peers > all_[i].times_listed + 1) all_[i].times_listed = 0;
    }
  }

  void believe(const Members& members, std::string_view series) {
    for (const std::size_t i : members) believed_[i] = series;
  }

  /// The bytes between candidates `i` and `next`, which may be one past the last.
  std::size_t text_between(std::size_t i, std::size_t next) const {
    const std::size_t end = next < all_.size() ? all_[next].start : text_.size();
    return trim(text_.substr(all_[i].end, end - all_[i].end)).size();
  }

  int number_of(std::size_t i) const { return all_[i].caption.number; }

  void believe_count(const Members& members) {
    const Caption& caption = all_[members[0]].caption;
    std::size_t mean_text = 0;
    for (std::size_t n = 1; n < members.size(); ++n)
      mean_text += number_of(members[n]) == 1 ? 0 : text_between(members[n - 1], members[n]);
    mean_text /= members.size();
    Members counted;
    for (std::size_t first = 0, end = 1; first < members.size(); first = end++) {
      while (end < members.size() && number_of(members[end]) != 1) ++end;
      // A run with next to nothing under its members is a list, such as the contents.
      std::size_t empty = 0;
      for (std::size_t n = first; n + 1 < end; ++n) {
        const std::size_t last_line = members[n] + (all_[members[n] + 1].follows_number ? 1 : 0);
        empty += last_line == members[n + 1] ||
                 text_between(last_line, members[n + 1]) * 20 <= mean_text;
      }
      for (std::size_t n = first; n < end; ++n) {
        const Candidate& each = all_[members[n]];
        if (empty * 4 > 3 * (end - first - 1)) {
          ruled_out_.insert(members[n]);
        } else if (counts_up(members, n) ||
                   (caption.is_named && (each.caption.awaits_title || each.times_listed == 0))) {
          counted.push_back(members[n]);
        }
      }
    }
    // Page numbers count up too, but fall in the middle of sentences.
    const std::size_t loose =
        std::ranges::count_if(counted, [&](std::size_t i) { return heads_nothing(i); });
    const bool is_plain = all_[members[0]].space != Space::kUsual ||
                          all_[members[0]].times_listed > 0 || caption.is_numeral;
    if (caption.is_named || (counted.size() * 2 > members.size() && loose * 3 < counted.size() &&
                             counted.size() >= (is_plain ? 2 : 3)))
      believe(counted, caption.look);
  }

  /// Whether member `n` is in step with its neighbours. A number may be missing, misprinted or
  /// stray.
  bool counts_up(const Members& members, std::size_t n) const {
    const auto step = [&](std::size_t a, std::size_t b) {
      return a < b && b < members.size() ? number_of(members[b]) - number_of(members[a]) : 0;
    };
    const auto in_step = [&](std::size_t a, std::size_t b) {
      return step(a, b) == 1 || (step(a, b) == 2 && members.size() > 2);
    };
    return in_step(n - 1, n) || in_step(n, n + 1) || step(n - 1, n + 1) == 2 ||
           (in_step(n - 2, n) && !in_step(n - 2, n - 1)) ||
           (in_step(n, n + 2) && !in_step(n + 1, n + 2));
  }

  /// A heading begins a sentence, and stands nearer to its text than to the heading before.
  bool heads_nothing(std::size_t i) const {
    return all_[i].breaks_sentence || (i + 1 < all_.size() && all_[i + 1].space > all_[i].space &&
                                       text_between(i, i + 1) == 0);
  }

  void join_titles_to_numbers() {
    for (const std::size_t i : those(
             [&](std::size_t i) { return all_[i].follows_number && believed_.contains(i - 1); })) {
      Candidate& number = all_[i - 1];
      if ((number.caption.is_part && all_[i].times_listed > 0 && all_[i].space >= number.space) ||
          (times_[i] > 2 && !number.caption.is_named && all_[i].in_capitals))
        continue;
      number.title += " " + all_[i].title;
      number.end = all_[i].end;
      ruled_out_.insert(i);
    }
  }

  void believe_titles() {
    believe(those([&](std::size_t i) { return all_[i].times_listed > 0; }), kTitleSeries);
    for (const Space space : {Space::kWidest, Space::kWider}) {
      // A line straight under a heading with more space is its subtitle.
      const Members titles = those([&](std::size_t i) {
        return all_[i].space == space && all_[i].may_be_title && !heads_nothing(i) &&
               (i == 0 || all_[i - 1].space <= space || text_between(i - 1, i) > 0);
      });
      const bool are_lesser = heading_space_ != Space::kUsual;
      const std::size_t known = std::ranges::count_if(
          believed_, [&](const auto& each) { return all_[each.first].space == space; });
      const std::size_t repeated =
          std::ranges::count_if(titles, [&](std::size_t i) { return times_[i] > 2; });
      const std::size_t support = titles.size() - repeated + (are_lesser ? 0 : known);
      if (support < (are_lesser ? 5 : 2) ||
          support < 2 * (spaced_prose_[static_cast<int>(space)] + repeated))
        continue;
      believe(titles, are_lesser ? kSubtitleSeries : kTitleSeries);
      heading_space_ = space;
    }
  }

  void believe_stock_names() {
    for (const std::size_t i : of_kind(Caption::Kind::kStock)) {
      // In a list of characters, the Prologue is one of them.
      if (i == 0 || all_[i - 1].caption.kind != Caption::Kind::kStock || text_between(i - 1, i) > 0)
        believed_[i] = kStockSeries;
    }
  }

  void believe_recurring(Members members, std::string_view series) {
    std::erase_if(members, [&](std::size_t i) { return all_[i].space < heading_space_; });
    const bool are_dates = series == kDateSeries;
    Members kept;
    std::size_t inside = 0;
    for (std::size_t n = 0; n < members.size(); ++n) {
      const std::size_t i = members[n];
      const auto below = believed_.upper_bound(i);
      const std::size_t next = std::min(n + 1 < members.size() ? members[n + 1] : all_.size(),
                                        below == believed_.end() ? all_.size() : below->first);
      const bool leads =
          believed_.contains(next) && (number_of(next) == 1 || below->second == kDateSeries);
      if (all_[i].breaks_sentence ||
          (text_between(i, next) < (are_dates ? 20 : kLeastText) && !leads))
        continue;
      if (!are_dates && below != believed_.begin() &&
          is_subtitle(std::prev(below)->first, i, leads))
        continue;
      const bool is_inside = interrupts(i, !are_dates) && !(leads && text_between(i, next) == 0);
      inside += is_inside ? 1 : 0;
      if (!is_inside || are_dates) kept.push_back(i);
    }
    if (kept.empty()) return;
    const Candidate& first = all_[kept[0]];
    const bool has_company = std::ranges::any_of(believed_, [&](const auto& each) {
      return each.second == series && all_[each.first].in_capitals == first.in_capitals;
    });
    // Dates with text above the first are those of letters, or stand at the foot of their texts.
    const auto above = believed_.lower_bound(kept[0]);
    const bool opens_book =
        are_dates ? first.start < 3 * kLongestEpigraph ||
                        (above != believed_.begin() && std::prev(above)->second == kStockSeries)
                  : first.start < std::max(text_.size() / 3, kLongestEpigraph);
    const std::size_t least = series == kTitleSeries && !first.in_capitals ? 3 : 2;
    if (has_company ||
        (kept.size() >= least && kept.size() > inside * (are_dates ? 2 : 1) && opens_book))
      believe(kept, series);
  }

  /// Whether `i` belongs to the heading above, as a dedication or the author of an epigraph does.
  bool is_subtitle(std::size_t above, std::size_t i, bool leads) const {
    const std::string& series = believed_.at(above);
    if (leads && (series == kDateSeries || series == all_[above].caption.look)) return false;
    return text_between(above, i) < (leads && series == kTitleSeries ? 3 : 1) * kLongestEpigraph;
  }

  /// Whether `i` stands between one chapter or scene and the next, or, `by_days`, under a date.
  bool interrupts(std::size_t i, bool by_days) const {
    const auto below = believed_.upper_bound(i);
    if (below == believed_.begin()) return false;
    const auto& [above, series] = *std::prev(below);
    const Caption& caption = all_[above].caption;
    if (series == kDateSeries) return by_days;
    if (series != caption.look || caption.is_part) return false;
    return below == believed_.end() ? caption.is_named : number_of(below->first) > 1;
  }

  const std::string_view text_;
  std::vector<Candidate> all_;
  const std::array<std::size_t, 3> spaced_prose_;
  std::vector<std::size_t> times_;               // How many candidates have the words of each.
  std::map<std::size_t, std::string> believed_;  // The series of each heading.
  std::set<std::size_t> ruled_out_;
  Space heading_space_ = Space::kUsual;  // The least that the book sets headings off with.
};

}  // namespace

std::vector<Heading> believe_series(std::string_view text, Candidates candidates) {
  return SeriesJudge(text, std::move(candidates)).judge();
}

}  // namespace verbete
