#include "index/query/find/references.h"

#include <algorithm>
#include <array>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/structure/captions.h"
#include "index/query/find/typed_query.h"
#include "index/query/find/weights.h"

namespace verbete {
namespace {

/// These are labels that name no level: `Federalist No. 10`.
constexpr std::string_view kWordsForNumber = "n no nr num number numero";
/// A reference that fits so many places at one level says too little to follow them all.
constexpr std::size_t kMostBranches = 64;

/// One number of a reference.
struct Step {
  std::uint32_t number;
  WordMask words;
  std::string_view label;
  std::uint32_t last = 0;  ///< The end of a range such as `16-18`.
};
using Steps = std::vector<Step>;

/// How many of `steps` lead to a verse with that label, such as `16` or `3.1.64`, which may repeat
/// the numbers of the `depth` divisions around it.
std::size_t steps_to_verse(std::string_view label, std::size_t depth, std::span<const Step> steps) {
  std::size_t taken = 0;
  for (std::size_t at = 0, dot = 0; dot < label.size() && taken < steps.size(); at = dot + 1) {
    dot = std::min(label.find_first_of(".:", at), label.size());
    if (depth > 0 && dot < label.size()) {
      --depth;
    } else if (leading_number(label.substr(at)) == steps[taken].number) {
      ++taken;
    } else {
      break;
    }
  }
  return taken;
}

class ReferenceFollower {
 public:
  ReferenceFollower(const SearchContext& context, const FindTables& tables, const Words& words)
      : context_(context), tables_(tables), places_(tables.places), words_(words) {
    const auto is_in_figures = [&](std::size_t i) {
      return i < words.size() && is_ascii_digit(words[i].key[0]);
    };
    for (std::size_t i = 0; i < words.size(); ++i) {
      const std::string& bare = bare_[i] = bare_words(words[i].key);
      // In `3 v 16` and `oitava 120`, what could be a number is a label.
      const bool labels_a_verse =
          names_a_verse(bare) &&
          (words[i].number == 0 ||
           (is_in_figures(i + 1) && (bare.size() > 1 || is_in_figures(i - 1))));
      if (words[i].number > 0 && !labels_a_verse) {
        numbers_ |= (bit_of(words[i].number_size) - 1) << i;
      } else if (is_one_of(bare, kWordsForNumber) && is_in_figures(i + 1)) {
        labels_ |= bit_of(i);
        bare_[i].clear();
      } else if (labels_a_verse || tables.labels.contains(bare) || names_a_division(bare) ||
                 ((words.telling & bit_of(i)) != 0 && may_mean_label(bare, ""))) {
        labels_ |= bit_of(i);
      }
    }
  }

  /// Follows the numbers that the name's `named` words leave. With no name, the base is the
  /// library.
  void follow(PlaceId base, WordMask named, float cover) {
    if (named != last_named_) steps_ = read_steps(last_named_ = named);
    if (steps_.empty() || (base == Place::kNone && steps_[0].label.empty())) return;
    cover_ = cover;
    descend(base, steps_, 0);
  }

  std::vector<Naming> found;

 private:
  /// A word that the books hardly have may be a label that is not known here: `aeneis liber IV`.
  bool may_be_a_label(std::size_t i) const {
    const bool is_before_a_word = (words_.ordinary & bit_of(i + 1)) != 0;
    return !is_before_a_word &&
           (words_[i].occurrences < weights::kOrdinaryWord || !words_[i].slips.empty());
  }

  /// A number is part of a reference if it has a label, or follows the name or another number, or
  /// is an ordinal before the name. One in letters may be a word, as `i` and `um` are, so without a
  /// label only numbers may follow it.
  Steps read_steps(WordMask named) const {
    Steps steps;
    WordMask taken = named;
    const auto is_among = [](WordMask mask, std::size_t i) {
      return i < kMostWords && (mask >> i & 1) != 0;
    };
    const auto is_label = [&](std::size_t i) { return is_among(labels_ & ~taken, i); };
    std::size_t tail = words_.size();
    while (is_among(numbers_, tail - 1) || is_label(tail - 1)) --tail;
    for (std::size_t i = 0; i < words_.size(); i += words_[i].number_size) {
      const Word& word = words_[i];
      if (!is_among(numbers_ & ~named, i)) continue;
      Step step{word.number, (bit_of(word.number_size) - 1) << i};
      const std::size_t next = i + word.number_size;
      // Labels follow their numbers if one comes last, as in `2. Akt, 3. Szene`.
      std::size_t last = next;
      while (is_label(last) && is_among(numbers_, last + 1))
        last += 1 + words_[last + 1].number_size;
      const bool follows =
          i == 0 ? named == 0 : is_among(taken, i - 1) || (i >= tail && may_be_a_label(i - 1));
      const bool precedes_name =
          is_among(named, next) && is_ordinal(word.key) && steps.empty() && tail == words_.size();
      if (is_label(i - 1) || is_label(last)) {
        const std::size_t label = is_label(i - 1) ? i - 1 : next;
        step.label = bare_[label];
        step.words |= bit_of(label);
      } else if (!(follows || precedes_name) || (!is_ascii_digit(word.key[0]) && i < tail)) {
        continue;
      }
      taken |= step.words;
      if (word.ends_range && steps.size() > 1 && word.number > steps.back().number) {
        steps.back().words |= step.words;
        steps.back().last = word.number;
      } else {
        steps.push_back(step);
      }
    }
    return steps;
  }

  const Section& section_of(PlaceId id) const {
    return context_.index.documents[places_.all[id].document].sections[places_.all[id].section];
  }

  bool has_verses(PlaceId id) const {
    return !context_.index.documents[places_.all[id].document].verses.empty();
  }

  /// How many numbered divisions stand between `base` and the place.
  std::size_t levels_between(PlaceId base, PlaceId id) const {
    std::size_t levels = 0;
    for (id = places_.all[id].parent; id != base && !places_.all[id].is_work();
         id = places_.all[id].parent)
      levels += section_of(id).number > 0 ? 1 : 0;
    return levels;
  }

  std::span<const std::pair<std::uint32_t, PlaceId>> numbered_inside(PlaceId base,
                                                                     std::uint32_t number) const {
    const IdRange inside = base == Place::kNone ? IdRange{0, places_.first_shelf()}
                                                : IdRange{base + 1, places_.all[base].end};
    const auto& all = tables_.divisions_by_number;
    const auto first = std::ranges::lower_bound(all, std::pair(number, inside.begin));
    return {first, std::lower_bound(first, all.end(), std::pair(number, inside.end))};
  }

  /// The divisions that a step leads to. Without a label, it skips a level only where the book
  /// counts straight through, so that one division alone has the number.
  std::vector<PlaceId> divisions_at(PlaceId base, const Step& step) const {
    std::vector<PlaceId> fitting;
    std::vector<PlaceId> others;
    for (const auto& [number, id] : numbered_inside(base, step.number)) {
      context_.budget.spend(kLookupSteps);
      const std::string& label = section_of(id).label;
      if (step.label.empty() ? levels_between(base, id) == 0
                             : !label.empty() && may_mean_label(step.label, label)) {
        fitting.push_back(id);
      } else if (step.label.empty() || (label.empty() && base != Place::kNone &&
                                        !(names_a_verse(step.label) && has_verses(base)))) {
        others.push_back(id);
      }
    }
    if (fitting.empty() && (others.size() == 1 || !step.label.empty())) fitting = std::move(others);
    fitting.resize(std::min(fitting.size(), kMostBranches));
    return fitting;
  }

  /// Sets the verses of the place that `steps` lead to, if any.
  void find_verse(Naming& naming, std::span<const Step> steps, std::size_t depth) const {
    const Place& place = places_.all[naming.place];
    const Document& document = context_.index.documents[place.document];
    const auto from = [&](ByteOffset offset) {
      return static_cast<std::uint32_t>(
          std::ranges::lower_bound(document.verses, offset, {}, &Label::start) -
          document.verses.begin());
    };
    const IdRange all = place.is_work() ? IdRange{0, from(UINT32_MAX)}
                                        : IdRange{from(section_of(naming.place).start),
                                                  from(section_of(naming.place).end)};
    const bool has_numbered_parts = !numbered_inside(naming.place, 2).empty();
    std::size_t most = 0;
    context_.budget.spend(kSeekSteps * all.size());
    for (std::uint32_t i = all.begin; i < all.end && (most < steps.size() || has_numbered_parts);
         ++i) {
      const std::size_t taken = steps_to_verse(document.verses[i].text, depth, steps);
      // Where each chapter has a verse 30, that number alone names none.
      if (taken > 0 && taken == most && has_numbered_parts && all_digits(document.verses[i].text) &&
          i > naming.verses.end) {
        naming.verses = {};
        return;
      }
      if (taken > most) std::tie(most, naming.verses) = std::pair(taken, IdRange{i, i + 1});
    }
    for (const Step& step : steps.first(most)) naming.verse_words |= step.words;
    if (most == 0 || steps[most - 1].last == 0) return;
    const auto number_of = [&](std::uint32_t i) {
      const std::string_view label = document.verses[i].text;
      return leading_number(label.substr(label.find_last_of(".:") + 1));
    };
    for (std::uint32_t i = naming.verses.end; i < all.end && number_of(i) <= steps[most - 1].last;
         ++i) {
      if (number_of(i) > 0 && number_of(i) < steps[most - 1].number) break;
      naming.verses.end = i + 1;
    }
  }

  void descend(PlaceId base, const Steps& steps, std::size_t depth) {
    // Labels may come in any order, so the step that reaches the outermost level is taken first.
    std::vector<PlaceId> below;
    std::size_t taken = 0;
    for (std::size_t i = 0; i < steps.size() && (i == 0 || !steps[i].label.empty()); ++i) {
      std::vector<PlaceId> ids = divisions_at(base, steps[i]);
      if (!ids.empty() && (below.empty() || section_of(ids[0]).level < section_of(below[0]).level))
        std::tie(below, taken) = std::pair(std::move(ids), i);
    }
    for (const PlaceId id : below) {
      const WordMask words = steps[taken].words;
      found.push_back({id, words, words & words << 1, 1, true});
      Steps rest = steps;
      rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(taken));
      descend(id, rest, depth + 1);
    }
    if (!below.empty() || base == Place::kNone) return;
    Naming end{.place = base, .reference = cover_};
    if (!steps.empty()) find_verse(end, steps, depth);
    for (const Step& step : steps)
      end.unreached |= step.number <= kLargestUnlikeAYear ? step.words & ~end.verse_words : 0;
    // Numbers after the name of a work that has none are no reference.
    if (depth > 0 || !end.verses.empty() || !numbered_inside(base, 1).empty()) found.push_back(end);
  }

  const SearchContext& context_;
  const FindTables& tables_;
  const Places& places_;
  const Words& words_;
  std::array<std::string, kMostWords> bare_;  // Labels are compared as bare_words() gives them.
  WordMask numbers_ = 0;
  WordMask labels_ = 0;
  WordMask last_named_ = UINT32_MAX;
  Steps steps_;
  float cover_ = 0;
};

}  // namespace

void follow_references(const SearchContext& context, const FindTables& tables, const Words& words,
                       std::vector<Naming>& namings) {
  if (std::ranges::none_of(words.all, &Word::number)) return;
  const Places& places = tables.places;
  ReferenceFollower follower(context, tables, words);
  for (const Naming& naming : namings) {
    // An author with one work names that work.
    const Ranges works = naming.place < places.first_shelf()
                             ? Ranges()
                             : places.shelf(naming.place).value->documents;
    if (naming.cover >= weights::kNamesAReference && total_size(works) <= 1)
      follower.follow(works.empty() ? naming.place : places.works[works[0].begin], naming.words,
                      naming.cover);
  }
  const Ranges in_scope = context.scope.documents();
  if (follower.found.empty())
    follower.follow(total_size(in_scope) == 1 ? places.works[in_scope[0].begin] : Place::kNone, 0,
                    weights::kNamesAReference);
  namings.insert(namings.end(), follower.found.begin(), follower.found.end());
  std::ranges::stable_sort(namings, {}, &Naming::place);
}

}  // namespace verbete
