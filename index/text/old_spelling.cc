#include "index/text/old_spelling.h"

#include <array>
#include <cstdint>

#include "corpus/base/ascii.h"

namespace verbete {
namespace {

/// A bit for each letter of `text`.
constexpr std::uint32_t letters_of(std::string_view text) {
  std::uint32_t letters = 0;
  for (const char letter : text) letters |= 1U << letter % 32;
  return letters;
}

/// `from` becomes `to` after one of `before` and in front of one of `after`; an empty set is any.
/// The word is framed by ^ and $.
struct Rule {
  std::string_view from;
  std::string_view to;
  std::string_view before = {};
  std::string_view after = {};
  std::uint32_t letters = letters_of(from);
};

constexpr std::string_view kVowels = "aeiou";

// In order. They apply to old and modern words alike, so each need only make the two agree.
constexpr std::array kRules = std::to_array<Rule>({
    // Greek letters.
    {"y", "i"},
    {"ph", "f"},
    {"ch", "c", "", "rlnt"},
    {"ch", "qu", "rs", "i"},
    {"ch", "c", "s", "o"},
    {"archa", "arca", "^in"},
    {"archeo", "arqueo"},
    {"sthm", "sm"},
    {"chia", "quia", "o", "$s"},
    {"chest", "quest"},
    {"chin", "quin", "a"},
    {"chim", "quim", "^l", "ei"},
    {"chol", "col", "ni"},
    {"cho", "co", "e"},
    {"och", "oc", "p"},
    {"k", "qu", "", "ei"},
    {"k", "c"},
    // Silent h: inside a word, and at the start where modern spelling lost it.
    {"^inh", "^in"},
    {"^anh", "^an"},
    {"h", "", "abdegimorstuxz", "aeioumr"},
    {"^ho", "^o", "", "mn"},
    {"^hum", "^um"},
    {"^he", "^e", "", "rs"},
    {"^hi", "^i", "", "ar"},
    // Silent consonants from Latin.
    {"mp", "n", "", "tc"},
    {"rpc", "rc"},
    {"lpt", "lt"},
    {"c", "", "aeioun", "td"},
    {"p", "", kVowels, "tc"},
    {"m", "", kVowels, "n"},
    {"g", "", kVowels, "nmd"},
    {"b", "", kVowels, "td"},
    {"^sc", "^c", "", "ei"},
    // Doubled consonants. rr and ss are sounds of their own, and stay.
    {"bb", "b"},
    {"cc", "c"},
    {"dd", "d"},
    {"ff", "f"},
    {"gg", "g"},
    {"ll", "l"},
    {"mm", "m"},
    {"nn", "n"},
    {"pp", "p"},
    {"tt", "t"},
    {"zz", "z"},
    // One sound, two letters.
    {"m", "n", kVowels, "cdfgjqstvz"},
    {"^chic", "^xic", "", "a"},
    {"z", "s", kVowels, "aeiou$"},
    {"x", "s", kVowels, "tpqcgf"},
    {"g", "j", "", "ei"},
    {"nc", "ns", "a"},
    // A prefix did not double the s or r after it.
    {"^ress", "^res"},
    {"^press", "^pres", "", "eu"},
    {"^pross", "^pros"},
    {"^prorr", "^pror"},
    {"^sobress", "^sobres"},
    {"ssurr", "surr"},
    {"ssim$", "sim$", "o"},
    // c and ç for ss.
    {"^acei", "^assei", "", "oa"},
    {"oce", "osse", "s"},
    {"sess", "ses", "e"},
    {"coen", "quen"},
    // Diphthongs and unstressed vowels.
    {"aes$", "ais$", "bcdefgijlnoprstuv"},
    {"quaes", "quais"},
    {"maes$", "mais$", "eimr"},
    {"ae$", "ai$", "bcdfghijlnprstuvx"},
    {"mae$", "mai$", "ior"},
    {"oe$", "oi$"},
    {"roes$", "rois$", "et"},
    {"ue", "ui", "bclnrst", "$s"},
    {"eo", "eu", "", "$s"},
    {"eiu$", "eio$"},
    {"ou", "oi", "bcdlmnt", "rsdt"},
    {"ei", "e", "", "ao"},
    {"ea", "ia", "dr", "cdnrtv"},
    {"eor", "ior"},
    {"^poude", "^pode"},
    {"neu", "nio", "", "$s"},
    {"neo", "nio"},
    {"ecip", "icip", "t"},
    {"erem", "erim", "c", "o"},
    {"imilh", "emelh"},
    {"ul", "ol", "g", "i"},
    {"^cumprim", "^comprim"},
    {"egu", "igu", "^s", "a"},
    {"^egr", "^igr", "", "e"},
    {"^edad", "^idad"},
    {"an$", "a$", "chlms"},
    {"ans$", "as$", "chlms"},
    {"asi$", "ase$"},
    {"asis$", "ase$"},
    {"^log", "^lug", "", "a"},
    // Vel-o and fazel-a are now vê-lo and fazê-la. Endings that many nouns share are left alone.
    {"^vel$", "^ve$"},
    {"el$", "e$", "bcdhlstz"},
    {"vel$", "ve$", "elr"},
    {"al$", "a$", "djlpvxz"},
    {"ical$", "ica$", "fl"},
    {"il$", "i$", "dghjmpuz"},
    {"uvil$", "uvi$"},
    {"ol$", "o$", "mp"},
});

/// Returns whether it changed the word.
bool apply(const Rule& rule, std::string& word) {
  bool is_changed = false;
  const auto fits = [](std::string_view set, char c) {
    return set.empty() || set.find(c) != std::string_view::npos;
  };
  for (auto at = word.find(rule.from); at != std::string::npos; at = word.find(rule.from, at)) {
    const bool applies = fits(rule.before, at == 0 ? '\0' : word[at - 1]) &&
                         fits(rule.after, word[at + rule.from.size()]);
    if (applies) word.replace(at, rule.from.size(), rule.to);
    at += applies ? rule.to.size() : 1;
    is_changed = is_changed || applies;
  }
  return is_changed;
}

}  // namespace

std::string spelling_skeleton(std::string_view key) {
  constexpr std::size_t kLongestWord = 64;
  if (key.size() > kLongestWord || !std::all_of(key.begin(), key.end(), is_ascii_lower))
    return std::string(key);
  std::string word = "^" + std::string(key) + "$";
  // Most rules are passed over because the word has never had one of their letters.
  std::uint32_t letters = letters_of(word);
  for (const Rule& rule : kRules) {
    if ((rule.letters & ~letters) == 0 && apply(rule, word)) letters |= letters_of(rule.to);
  }
  return word.substr(1, word.size() - 2);
}

}  // namespace verbete
