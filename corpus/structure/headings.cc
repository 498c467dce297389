#include "corpus/structure/headings.h"

#include <algorithm>
#include <array>
#include <iterator>
#include <map>
#include <optional>
#include <unordered_set>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"

namespace verbete {
namespace {

constexpr std::size_t kLongestHeading = 200;
constexpr std::size_t kLongestTitle = 100;
/// A name that opens this many paragraphs is a speaker's.
constexpr int kTurnsOfASpeaker = 3;

bool is_spoken(std::string_view line) { return is_among(character_at(line, 0), U"—–-"); }

bool names_cast(std::string_view paragraph) {
  const std::uint32_t opening = paragraph.size() > 40 ? 0 : opening_of(paragraph, 4);
  static const std::array kOpenings{opening_of("pers"), opening_of("dram"), opening_of("char"),
                                    opening_of("inte")};
  if (std::find(kOpenings.begin(), kOpenings.end(), opening) == kOpenings.end()) return false;
  const std::string words = bare_words(paragraph);
  return is_one_of(
             words,
             "personagens personajes personnages personaggi personen characters interlocutores") ||
         words == "dramatis personae" || words.starts_with("persons of the") ||
         words == "persons represented";
}

/// As in `F. G. BRAGA`.
bool begins_with_initials(std::string_view text) {
  std::size_t at = 0;
  for (int initial = 0; initial < 2; ++initial) {
    if (at < text.size()) next_character(text, at);
    if (character_at(text, at) != '.') return false;
    at = skip_spaces(text, at + 1);
  }
  return true;
}

/// Whether `paragraph` may be the title of the chapter whose number stands above it.
bool is_title_under(std::string_view paragraph, const Caption& number) {
  if (paragraph.size() > kLongestHeading) return false;
  const std::string title = single_line(paragraph);
  if (title.empty() || title.size() > kLongestTitle || is_spoken(title)) return false;
  const Caption caption = read_caption(title);
  if (caption.is_numbered() || caption.kind == Caption::Kind::kStock) return false;
  if (is_in_capitals(title)) return true;
  const bool ends_like_prose = contains(".,;:!?", title.substr(title.size() - 1));
  return number.is_named() && !ends_like_prose && is_capital(character_at(title, 0)) &&
         !contains(trim(paragraph), "\n");
}

/// Finds a run of whole words in a text of bare words, without reading it all.
class WordRuns {
 public:
  explicit WordRuns(std::string_view words) {
    for (auto at = words.find(' '); at != std::string_view::npos; at = words.find(' ', at + 1))
      starts_.push_back(words.substr(at + 1, 2 * kLongestHeading));
    std::sort(starts_.begin(), starts_.end());
  }

  bool has(const std::string& run) const {
    const std::string whole = run + " ";
    const auto next = std::lower_bound(starts_.begin(), starts_.end(), whole);
    return next != starts_.end() && next->starts_with(whole);
  }

 private:
  std::vector<std::string_view> starts_;
};

class HeadingFinder {
 public:
  HeadingFinder(const Document& document, const Contents& contents, std::span<const Cue> cues)
      : document_(document),
        contents_(contents),
        is_speaker_(document.paragraphs.size()),
        is_table_(document.paragraphs.size()) {
    for (const Cue& cue : cues)
      is_speaker_[cue.paragraph] = cue.in_capitals && cue.times >= kTurnsOfASpeaker;
    for (const Contents::Table table : contents.tables)
      std::fill_n(is_table_.begin() + table.first, table.end - table.first, true);
  }

  std::vector<Heading> find() && {
    const std::vector<bool> listed = find_listed();
    std::vector<Heading> headings;
    std::vector<Heading> play_titles;
    for (std::size_t i = 0; i < document_.paragraphs.size(); ++i) {
      if (is_table_[i]) continue;
      if (const std::size_t stage = end_of_cast(i); stage > i) {
        if (const std::optional<Heading> title = title_of_play(i)) play_titles.push_back(*title);
        i = stage;
      }
      std::optional<Heading> heading = read_captioned(i);
      if (heading && heading->caption.awaits_title && heading->end == end_of(i) &&
          i + 2 < document_.paragraphs.size() && !is_speaker_[i + 1] && !is_table_[i + 1] &&
          !(listed[i + 1] && heading->caption.kind < Caption::Kind::kAct) &&
          is_title_under(document_.paragraph(i + 1), heading->caption)) {
        heading->title += " " + single_line(document_.paragraph(++i));
        heading->end = end_of(i);
      } else if (listed[i] &&
                 (!heading || (heading->caption.is_named() && heading->caption.number == 0))) {
        heading = title_at(i);
        heading->is_listed = true;
      } else if (heading) {
        heading->is_listed = listed[i];
        if (is_speaker_[i] && !listed[i]) continue;
      } else if (stands_as_title(i)) {
        heading = title_at(i);
      }
      if (heading) headings.push_back(std::move(*heading));
    }
    // One play's title is the work's own.
    if (play_titles.size() > 1) merge_titles(play_titles, headings);
    return headings;
  }

 private:
  ByteOffset end_of(std::size_t i) const { return document_.paragraph_start(i + 1); }

  Heading title_at(std::size_t i) const {
    return {single_line(without_note_mark(document_.paragraph(i))), document_.paragraphs[i],
            end_of(i)};
  }

  /// The first act or scene after the list of characters that paragraph `i` heads; or else `i`.
  std::size_t end_of_cast(std::size_t i) const {
    constexpr std::size_t kLongestCast = 80;
    if (!names_cast(document_.paragraph(i))) return i;
    for (std::size_t next = i + 1; next < std::min(i + kLongestCast, document_.paragraphs.size());
         ++next) {
      if (const std::optional<Heading> heading = read_captioned(next);
          heading && heading->caption.is_named())
        return next;
    }
    return i;
  }

  /// The line in capitals a little above a list of characters.
  std::optional<Heading> title_of_play(std::size_t cast) const {
    for (std::size_t i = cast; i-- > 0 && i + 4 > cast;) {
      const std::string_view line = split(trim(document_.paragraph(i)), '\n')[0];
      if (line.size() <= kLongestTitle && is_in_capitals(line))
        return Heading{single_line(line), document_.paragraphs[i], end_of(i), {}, true};
    }
    return std::nullopt;
  }

  static void merge_titles(const std::vector<Heading>& titles, std::vector<Heading>& headings) {
    std::vector<Heading> merged;
    std::set_union(headings.begin(), headings.end(), titles.begin(), titles.end(),
                   std::back_inserter(merged),
                   [](const Heading& a, const Heading& b) { return a.start < b.start; });
    headings = std::move(merged);
  }

  std::optional<Heading> read_captioned(std::size_t i) const {
    const std::string_view paragraph = document_.paragraph(i);
    const std::string_view text = trim(paragraph);
    const bool is_short = text.size() <= kLongestHeading;
    if (!may_begin_with_caption(text) ||
        (!is_short && !contains(text.substr(0, kLongestHeading), "\n")))
      return std::nullopt;
    const std::vector<std::string_view> lines =
        split(text.substr(0, character_start(text, 4 * kLongestHeading)), '\n');
    const Caption first = read_caption(single_line(lines[0]));
    const bool lists_chapters = lines.size() > 1 &&
                                trim(lines[1]).starts_with(lines[0].substr(0, 3)) &&
                                read_caption(single_line(lines[1])).kind != Caption::Kind::kNone;
    if (lists_chapters) return std::nullopt;

    // Either the paragraph is a heading, perhaps wrapped, or its first line is one.
    bool whole = is_short && (lines.size() <= 3 || is_in_capitals(text)) &&
                 (lines.size() == 1 || !(first.is_named() && first.awaits_title) ||
                  is_title_under(text.substr(lines[0].size()), first));
    if (whole && lines.size() > 1 && first.on_stage &&
        !is_letter_or_digit(character_at(trim(lines[1]), 0)))
      whole = false;
    std::string title = single_line(without_note_mark(whole ? text : lines[0]));
    Caption caption = whole ? read_caption(title) : first;
    if (caption.kind == Caption::Kind::kNone && whole) caption = read_numbered_title(title);
    if (caption.kind == Caption::Kind::kNone) return std::nullopt;
    if (!whole && (caption.kind > Caption::Kind::kStock ||
                   !(caption.awaits_title || caption.on_stage || is_in_capitals(title))))
      return std::nullopt;
    const bool is_page_number =
        caption.kind == Caption::Kind::kArabic &&
        contains(document_.text.substr(document_.paragraphs[i], paragraph.size() + 1), "\f");
    if (is_page_number) return std::nullopt;
    const auto line_end =
        static_cast<ByteOffset>(offset_in(document_.text, lines[0]) + lines[0].size());
    return Heading{std::move(title), document_.paragraphs[i], whole ? end_of(i) : line_end,
                   caption};
  }

  /// As in "IV. THE RED ROOM". C, D, L and M are likelier to be initials.
  static Caption read_numbered_title(std::string_view title) {
    const std::string_view number = letters_at(title, 0);
    const std::string_view rest = title.substr(number.size());
    const Caption caption = read_caption(number);
    const bool is_set_apart =
        rest.starts_with(". ") || rest.starts_with(" - ") || rest.starts_with(" — ");
    const bool fits = caption.is_numeral() && caption.number < 50 && is_set_apart &&
                      is_in_capitals(rest) && title.size() <= kLongestTitle;
    return fits ? Caption{caption.kind, caption.number} : Caption();
  }

  /// Capitals may as well be a shout, a sign that someone reads, or a signature.
  bool stands_as_title(std::size_t i) const {
    const std::string_view text = trim(document_.paragraph(i));
    if (text.size() > kLongestTitle || is_speaker_[i] || !is_in_capitals(text) ||
        begins_with_initials(text) || marks_the_end(text))
      return false;
    const std::string_view title = without_note_mark(text);
    if (!is_letter_or_digit(character_at(title, 0)) || count_characters(title) < 3 ||
        is_among(character_before(title, title.size()), U",;:)"))
      return false;
    const std::string_view above = i == 0 ? "" : trim(document_.paragraph(i - 1));
    return !above.ends_with(':') && !above.ends_with(',');
  }

  /// Of the paragraphs that repeat an entry, those in capitals, and as many as it has entries.
  std::vector<bool> find_listed() const {
    std::vector<bool> listed(document_.paragraphs.size());
    if (contents_.titles.empty()) return listed;
    std::unordered_set<std::uint32_t> openings;
    for (const auto& title : contents_.titles) openings.insert(opening_of(title.first));
    const WordRuns run_in(contents_.run_in);
    std::map<std::string, std::vector<std::size_t>> places;
    for (std::size_t i = 0; i < listed.size(); ++i) {
      const std::string_view text = trim(document_.paragraph(i));
      if (is_table_[i] || text.size() > kLongestHeading || text.empty() || is_spoken(text) ||
          text.ends_with(',') || text.ends_with(';'))
        continue;
      if (!openings.contains(opening_of(without_note_mark(text))) && !is_in_capitals(text))
        continue;
      std::string key = title_key(text);
      if (contents_.titles.contains(key) ||
          (key.size() > 3 && is_in_capitals(text) && !is_speaker_[i] && run_in.has(key)))
        places[std::move(key)].push_back(i);
    }
    for (auto& [key, candidates] : places) {
      const auto merit = [&](std::size_t i) {
        return std::pair(i > contents_.tables[0].first, is_in_capitals(document_.paragraph(i)));
      };
      std::stable_sort(candidates.begin(), candidates.end(),
                       [&](std::size_t a, std::size_t b) { return merit(a) > merit(b); });
      const auto entry = contents_.titles.find(key);
      // A word that recurs more than the table says is a name that takes turns.
      if (!contains(key, " ") && entry != contents_.titles.end() &&
          candidates.size() > std::size_t{1} + entry->second)
        continue;
      candidates.resize(std::min<std::size_t>(candidates.size(),
                                              entry == contents_.titles.end() ? 1 : entry->second));
      for (const std::size_t i : candidates) listed[i] = merit(i) == merit(candidates[0]);
    }
    return listed;
  }

  const Document& document_;
  const Contents& contents_;
  std::vector<bool> is_speaker_;
  std::vector<bool> is_table_;
};

}  // namespace

std::vector<Heading> find_headings(const Document& document, const Contents& contents,
                                   std::span<const Cue> cues) {
  return HeadingFinder(document, contents, cues).find();
}

}  // namespace verbete
