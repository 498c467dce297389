#include "corpus/structure/hyphens.h"

#include <algorithm>
#include <bitset>
#include <cstring>
#include <optional>
#include <unordered_map>
#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"

namespace verbete {
namespace {

constexpr std::size_t kLongestGap = 200;
constexpr std::size_t kLongestHalf = 100;
/// With no more breaks than this, searching for each is cheaper than reading every word.
constexpr std::size_t kFewBreaks = 32;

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

void find_breaks(std::string_view text, char line_end, std::vector<BrokenWord>& breaks) {
  for (auto at = text.find(line_end); at != std::string_view::npos;
       at = text.find(line_end, at + 1)) {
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
}

std::string lower_form(std::string_view first, std::string_view between = "",
                       std::string_view second = "") {
  return to_lower_case(std::string(first).append(between).append(second));
}

using FormCounts = std::unordered_map<std::string, int>;

/// How often each break's first half, and its joined and hyphenated forms, stand in the text.
FormCounts count_forms(std::string_view text, const std::vector<BrokenWord>& breaks) {
  FormCounts counts;
  for (const BrokenWord& word : breaks) {
    for (std::string form : {lower_form(word.first), lower_form(word.first, "", word.second),
                             lower_form(word.first, "-", word.second)})
      counts.try_emplace(std::move(form));
  }
  // Lower case nearly always takes as many bytes, so most words can be passed over.
  std::bitset<4096> looks;
  const auto look_of = [&](std::string_view form) {
    return (opening_of(form, 2) * 31 + form.size()) % looks.size();
  };
  for (const auto& entry : counts) looks.set(look_of(entry.first));
  const auto count = [&](std::string_view form) {
    if (!looks[look_of(form)]) return;
    if (const auto found = counts.find(to_lower_case(form)); found != counts.end()) ++found->second;
  };
  std::string_view previous;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view word = letters_at(text, at);
    if (word.empty()) {
      next_character(text, at);
      continue;
    }
    if (!previous.empty() && previous.end() + 1 == word.begin() && text[at - 1] == '-')
      count({previous.begin(), word.end()});
    at += word.size();
    if (!text.substr(at).starts_with("-\n") && !text.substr(at).starts_with("-\v")) count(word);
    previous = word;
  }
  return counts;
}

bool may_have_joined_form(std::string_view text, const BrokenWord& word) {
  const std::string form = lower_form(word.first, "", word.second);
  std::size_t second_letter = 0;
  next_character(form, second_letter);
  if (is_in_capitals(word.first) || is_in_capitals(word.second)) return true;
  const std::string_view tail = std::string_view(form).substr(second_letter);
  for (std::size_t from = 0; const void* found = memmem(text.data() + from, text.size() - from,
                                                        tail.data(), tail.size());) {
    from = static_cast<const char*>(found) - text.data() + 1;
    if (letters_before(text, from - 1 + tail.size()).size() == form.size() &&
        letters_at(text, from - 1) == tail)
      return true;
  }
  return false;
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
  const auto may_join = [&](const BrokenWord& word) {
    return !word.joins && (breaks.size() > kFewBreaks || may_have_joined_form(text, word));
  };
  if (std::none_of(breaks.begin(), breaks.end(), may_join)) return;

  const FormCounts counts = count_forms(text, breaks);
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
    const std::size_t hyphen = word.hyphen.data() - text.data();
    const std::size_t gap = hyphen + word.hyphen.size();
    const bool joins = word.joins.value_or(false);
    if (!joins && (text[gap] != kPrintedLineEnd || is_conjunction(word.second))) continue;
    const std::size_t second = word.second.data() - text.data();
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
  std::vector<BrokenWord> breaks;
  find_breaks(text, '\n', breaks);
  const std::size_t at_line_ends = breaks.size();
  find_breaks(text, kPrintedLineEnd, breaks);
  std::inplace_merge(
      breaks.begin(), breaks.begin() + static_cast<std::ptrdiff_t>(at_line_ends), breaks.end(),
      [](const BrokenWord& a, const BrokenWord& b) { return a.hyphen.data() < b.hyphen.data(); });
  decide(text, breaks);
  if (std::none_of(breaks.begin(), breaks.end(),
                   [](const BrokenWord& word) { return word.joins.value_or(false); }) &&
      !contains(text, {&kPrintedLineEnd, 1}))
    return;

  std::string mended(text);
  const std::vector<Moved> moved = move_halves(text, breaks, mended);
  std::replace(mended.begin(), mended.end(), kPrintedLineEnd, ' ');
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
