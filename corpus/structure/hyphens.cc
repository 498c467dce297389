#include "corpus/structure/hyphens.h"

#include <algorithm>
#include <bitset>
#include <cstring>
#include <optional>
#include <set>
#include <unordered_map>

#include "corpus/base/ascii.h"
#include "corpus/base/byte_vector.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"

namespace verbete {
namespace {

constexpr std::size_t kLongestGap = 200;
constexpr std::size_t kLongestHalf = 100;
/// With no more first halves than this, searching for each is cheaper than reading every word.
constexpr std::size_t kFewHalves = 32;

struct BrokenWord {
  std::string_view first;
  std::string_view hyphen;
  std::string_view second;
  std::optional<bool> joins;
};

/// Past white space, and a page number on a line of its own.
std::size_t skip_page_turn(std::string_view text, std::size_t at) {
  at = skip_spaces(text, at);
  const std::string_view line =
      text.substr(at, 16).substr(0, text.substr(at, 16).find_first_of("\n\f"));
  const bool is_folio =
      line.size() < 16 && line.find_first_not_of("0123456789-[] ") == std::string_view::npos;
  return is_folio ? skip_spaces(text, at + line.size()) : at;
}

/// Whether the last byte of some kind of hyphen stands before white space, in kLanes bytes. Reads
/// one byte more.
bool may_hold_break(const char* text) {
  const ByteVector bytes = load_lanes(text);
  const LaneMask ends_hyphen =
      (bytes == '-') | lanes_between(bytes, 0xAC, 0xAD) | lanes_between(bytes, 0x90, 0x97);
  return first_lane(ends_hyphen & (load_lanes(text + 1) <= ' ')) < kLanes;
}

/// The ends of lines, but for most of those that follow no hyphen.
std::vector<std::size_t> find_likely_line_ends(std::string_view text) {
  std::vector<std::size_t> ends;
  for (std::size_t start = 0; start < text.size(); start += kLanes) {
    if (start + kLanes < text.size() && !may_hold_break(&text[start])) continue;
    for (std::size_t at = start + 1;
         at < text.size() && (at <= start + kLanes || text[at - 1] == ' '); ++at) {
      if ((text[at] == '\n' || text[at] == kPrintedLineEnd) && (ends.empty() || ends.back() < at))
        ends.push_back(at);
    }
  }
  return ends;
}

std::vector<BrokenWord> find_breaks(std::string_view text) {
  std::vector<BrokenWord> breaks;
  for (const std::size_t at : find_likely_line_ends(text)) {
    std::size_t end = at;
    while (end > 0 && text[end - 1] == ' ') --end;
    if (end == 0 || (is_ascii(text[end - 1]) && text[end - 1] != '-')) continue;
    const std::size_t size = final_hyphen_size(text.substr(0, end));
    if (size == 0) continue;
    const std::size_t next = skip_page_turn(text, at);
    const BrokenWord word{letters_before(text, end - size), text.substr(end - size, size),
                          letters_at(text, next)};
    if (word.second.empty() || is_ascii_digit(word.second[0]) || next - at > kLongestGap ||
        word.first.size() + word.second.size() > kLongestHalf)
      continue;
    const bool crosses_paragraphs = contains(text.substr(at, next - at), "\n\n") &&
                                    !is_small_letter(character_at(word.second, 0));
    if (!crosses_paragraphs) breaks.push_back(word);
  }
  return breaks;
}

std::string lower_form(std::string_view first, std::string_view between = "",
                       std::string_view second = "") {
  return to_lower_case(std::string(first).append(between).append(second));
}

using FormCounts = std::unordered_map<std::string, int>;

/// How often each break's first half, and its joined and hyphenated forms, stand in the text.
FormCounts count_forms(std::string_view text, const std::vector<BrokenWord>& breaks) {
  FormCounts counts;
  std::bitset<65536> hashes;  // Most words are done with at a glance at these.
  const auto hash_of = [&](std::string_view form) { return opening_of(form, 16) % hashes.size(); };
  for (const BrokenWord& word : breaks) {
    for (std::string form : {lower_form(word.first), lower_form(word.first, "", word.second),
                             lower_form(word.first, "-", word.second)})
      hashes.set(hash_of(counts.try_emplace(std::move(form)).first->first));
  }
  const auto count = [&](std::string_view form) {
    if (!hashes[hash_of(form)]) return;
    if (const auto found = counts.find(to_lower_case(form)); found != counts.end()) ++found->second;
  };
  std::string_view previous;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view word = letters_at(text, at);
    if (!previous.empty() && !word.empty() && previous.end() + 1 == word.begin() &&
        text[at - 1] == '-')
      count({previous.begin(), word.end()});
    at += word.size();
    if (!word.empty() && !text.substr(at).starts_with("-\n") && !text.substr(at).starts_with("-\v"))
      count(word);
    if (at < text.size()) next_character(text, at);
    previous = word;
  }
  return counts;
}

/// The runs between spaces that may hold a form of one of a few breaks. Each has its first half,
/// though perhaps with a capital.
std::optional<std::string> find_likely_words(std::string_view text,
                                             const std::vector<BrokenWord>& breaks) {
  std::set<std::string_view> halves;
  for (const BrokenWord& word : breaks) halves.insert(word.first);
  if (halves.size() > kFewHalves) return std::nullopt;
  std::set<std::size_t> starts;
  for (const std::string_view half : halves) {
    std::size_t second_letter = 0;
    next_character(half, second_letter);
    const std::string_view tail = half.substr(second_letter);
    if (tail.size() < 3 || to_lower_case(tail) != tail) return std::nullopt;
    for (std::size_t from = 0; const void* found = memmem(text.data() + from, text.size() - from,
                                                          tail.data(), tail.size());) {
      const std::size_t at = static_cast<const char*>(found) - text.data();
      starts.insert(text.find_last_of(" \n\v", at) + 1);
      from = std::min(text.find_first_of(" \n\v", at), text.size());
    }
  }
  std::string words;
  for (const std::size_t start : starts)
    words += text.substr(start,
                         std::min(text.find_first_of(" \n\v", start), text.size() - 1) + 1 - start);
  return words;
}

bool is_conjunction(std::string_view word) {
  return is_one_of(word, "und oder bzw sowie and or nor e ou y et och og");
}

/// Whether it reads as a Portuguese verb and its pronoun.
bool has_pronoun(const BrokenWord& word, const FormCounts& counts) {
  const std::string verb = lower_form(word.first);
  const auto ends_with_any = [&](std::string_view endings) {
    const std::vector<std::string_view> each = split(endings, ' ');
    return std::any_of(each.begin(), each.end(),
                       [&](std::string_view ending) { return verb.ends_with(ending); });
  };
  if (is_one_of(word.second, "lo la los las")) return ends_with_any("á ê í ô");
  if (is_one_of(word.second, "no na nas")) return ends_with_any("am em ão õe");
  if (!is_one_of(word.second, "me te se lhe lhes nos vos o a os as")) return false;
  if (verb.size() >= 3 && counts.at(verb) > 0) return true;
  return verb.size() >= 4 &&
         ends_with_any(word.second == "te" ? "ou eu iu ndo"
                                           : "ou eu iu ei ndo ava ia am ar er ir sse");
}

void decide(std::string_view text, std::vector<BrokenWord>& breaks) {
  const auto is_sure = [](const BrokenWord& word) {
    return word.hyphen == "\u00AD" || word.hyphen == "¬";
  };
  for (BrokenWord& word : breaks) word.joins = is_sure(word) ? std::optional(true) : std::nullopt;
  if (std::all_of(breaks.begin(), breaks.end(), is_sure)) return;

  const std::optional<std::string> likely = find_likely_words(text, breaks);
  const FormCounts counts = count_forms(likely ? *likely : text, breaks);
  int balance = 0;
  for (BrokenWord& word : breaks) {
    const int joined = counts.at(lower_form(word.first, "", word.second));
    const int hyphenated = counts.at(lower_form(word.first, "-", word.second));
    if (word.joins || joined + hyphenated == 0) continue;
    word.joins = joined > hyphenated;
    balance += joined > hyphenated ? 1 : -1;
  }
  for (BrokenWord& word : breaks) {
    const bool before_capital = is_capital(character_at(word.second, 0)) &&
                                !(is_in_capitals(word.first) && is_in_capitals(word.second));
    if (!word.joins)
      word.joins = balance > 0 && !before_capital && !is_conjunction(word.second) &&
                   !has_pronoun(word, counts);
  }
}

/// What was moved: no offset may point inside it.
struct Moved {
  ByteOffset start;
  ByteOffset end;
};

std::vector<Moved> move_halves(std::string_view text, const std::vector<BrokenWord>& breaks,
                               std::string& mended) {
  std::vector<Moved> moved;
  std::size_t written = 0;  // The end of the last half moved.
  for (const BrokenWord& word : breaks) {
    const std::size_t hyphen = offset_in(text, word.hyphen);
    const std::size_t gap = hyphen + word.hyphen.size();
    const bool joins = word.joins.value_or(false);
    if (!joins && (text[gap] != kPrintedLineEnd || is_conjunction(word.second))) continue;
    const std::size_t second = offset_in(text, word.second);
    const std::size_t end = std::min(text.find_first_of(" \t\n\v\f", second), text.size());
    // A word may be broken twice.
    const bool goes_on = !moved.empty() && moved.back().end == gap;
    const std::size_t from = (goes_on ? written : gap) - (joins ? word.hyphen.size() : 0);
    const std::string between =
        mended.substr(goes_on ? written : gap, second - (goes_on ? written : gap)) +
        std::string(joins ? word.hyphen.size() : 0, ' ');
    mended.replace(from, end - from, std::string(text.substr(second, end - second)) + between);
    written = from + end - second;
    if (goes_on) moved.back().end = static_cast<ByteOffset>(end);
    if (!goes_on) moved.push_back({static_cast<ByteOffset>(hyphen), static_cast<ByteOffset>(end)});
  }
  return moved;
}

}  // namespace

std::size_t final_hyphen_size(std::string_view text) {
  for (const std::string_view hyphen : {"-", "\u00AD", "¬", "⸗", "‐"}) {
    if (!text.ends_with(hyphen) || text.size() == hyphen.size()) continue;
    const std::size_t letter = character_start(text, text.size() - hyphen.size() - 1);
    const bool after_letter = valid_length(text, letter) > 0 && !is_ascii_digit(text[letter]) &&
                              is_letter_or_digit(character_at(text, letter));
    return after_letter ? hyphen.size() : 0;
  }
  return 0;
}

void mend_hyphens(Document& document) {
  const std::string_view text = document.text;
  std::vector<BrokenWord> breaks = find_breaks(text);
  decide(text, breaks);
  const bool is_printed = contains(text, {&kPrintedLineEnd, 1});
  const auto joins = [](const BrokenWord& word) { return word.joins.value_or(false); };
  if (!is_printed && std::none_of(breaks.begin(), breaks.end(), joins)) return;

  std::string mended = reserve_string(text.size());
  const std::vector<Moved> moved = move_halves(text, breaks, mended.assign(text));
  if (is_printed) std::replace(mended.begin(), mended.end(), kPrintedLineEnd, ' ');
  const auto holder = [&](ByteOffset offset) {
    const Moved* range = last_from(moved, offset);
    return range != nullptr && offset > range->start && offset < range->end ? range : nullptr;
  };
  std::erase_if(document.paragraphs, holder);
  document.for_each_offset([&](ByteOffset& offset) {
    if (const Moved* range = holder(offset)) offset = range->end;
  });
  document.text = std::move(mended);
}

std::string mend_printed_line(std::string line) {
  Document document{.text = std::move(line)};
  mend_hyphens(document);
  return std::string(document.text);
}

}  // namespace verbete
