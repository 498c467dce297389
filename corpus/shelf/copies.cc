#include "corpus/shelf/copies.h"

#include <algorithm>
#include <map>
#include <unordered_map>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/parallel.h"

namespace verbete {
namespace {

constexpr std::size_t kSketchSize = 12;
constexpr std::size_t kShortText = 2048;
constexpr std::size_t kLongestSampled = std::size_t{2} << 20;
constexpr std::size_t kSampleLetters = 24;
/// A sentence that many works share is a formula, and says nothing.
constexpr std::size_t kMostHolders = 8;
constexpr std::size_t kFewestWords = 50;
constexpr double kLeastShared = 0.85;
/// A sample of this many that shares this much settles it.
constexpr std::size_t kFewestOpenings = 100;
constexpr double kSurelyShared = 0.95;
constexpr std::uint64_t kMixer = 0x9E3779B97F4A7C15;

/// Keeps the least hashes of the letters that follow each `anchor`. The first few letters make a
/// hash's high bits, so most are turned down after those.
void sample_after(std::string_view text, char anchor, Sketch& least) {
  for (auto at = text.find(anchor); at != std::string_view::npos; at = text.find(anchor, at + 1)) {
    std::uint64_t hash = 0;
    std::uint64_t high = 0;
    std::size_t letters = 0;
    for (std::size_t next = at + 1;
         next < std::min(text.size(), at + 8 * kSampleLetters) && letters < kSampleLetters;
         ++next) {
      const char byte = text[next];
      if (byte == '\xE2') next += 2;  // Dashes and quotation marks differ between copies.
      if (byte == '\xE2' || (is_ascii(byte) && !is_ascii_letter(byte) && !is_ascii_digit(byte)))
        continue;
      hash = (hash + static_cast<unsigned char>(byte | 0x20)) * kMixer;
      if (++letters != 3) continue;
      high = hash >> 52 << 52;
      if (least.size() == kSketchSize && high > least.back()) break;
    }
    hash = high | hash >> 12;
    const auto place = std::lower_bound(least.begin(), least.end(), hash);
    if (letters < kSampleLetters || (place != least.end() && *place == hash)) continue;
    least.insert(place, hash);
    least.resize(std::min(least.size(), kSketchSize));
  }
}

using Shingles = std::vector<std::uint64_t>;

/// Moves `at` past the next word, and gives its hash; 0 if there is none.
std::uint64_t hash_next_word(std::string_view text, std::size_t& at) {
  std::uint64_t hash = 0;
  while (at < text.size()) {
    const char32_t letter = bare_letter(next_character(text, at));
    if (letter == 0 && hash != 0) break;
    hash = (hash + letter) * kMixer;
  }
  return hash;
}

/// A shingle is the hash of three words in a row: each new word pushes the oldest out.
std::uint64_t shingle_with(std::uint64_t shingle, std::uint64_t word) {
  return shingle << 22 ^ word >> 42;
}

Shingles every_shingle(std::string_view text) {
  Shingles shingles;
  std::size_t at = 0;
  std::uint64_t shingle = 0;
  for (auto word = hash_next_word(text, at); word != 0; word = hash_next_word(text, at))
    shingles.push_back(shingle = shingle_with(shingle, word));
  return shingles;
}

/// Those that open sentences: a sample that two copies take at the same places, with little
/// reading.
Shingles opening_shingles(std::string_view text) {
  Shingles shingles;
  for (auto at = text.find('.'); at != std::string_view::npos; at = text.find('.', at)) {
    std::uint64_t shingle = 0;
    for (int words = 0; words < 3; ++words)
      shingle = shingle_with(shingle, hash_next_word(text, at));
    shingles.push_back(shingle);
  }
  return shingles;
}

/// The part of the longer list that the other has too; 0 if there are fewer than `fewest`.
double share_in_common(Shingles a, Shingles b, std::size_t fewest) {
  if (a.size() < fewest) return 0;
  if (a == b) return 1;
  std::sort(a.begin(), a.end());
  std::sort(b.begin(), b.end());
  Shingles shared;
  std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(shared));
  return static_cast<double>(shared.size()) / static_cast<double>(std::max(a.size(), b.size()));
}

bool are_copies(std::string_view a, std::string_view b) {
  if (std::min(a.size(), b.size()) * 2 < std::max(a.size(), b.size())) return false;
  return share_in_common(opening_shingles(a), opening_shingles(b), kFewestOpenings) >=
             kSurelyShared ||
         share_in_common(every_shingle(a), every_shingle(b), kFewestWords) >= kLeastShared;
}

/// For each text, the first that it is a copy of, or itself. `confirm(first, copy)` has the last
/// word.
template <class Confirm>
std::vector<std::size_t> find_first_copies(std::span<const Sketch> sketches, Confirm confirm) {
  std::vector<std::size_t> first(sketches.size());
  std::unordered_map<std::uint64_t, std::vector<std::size_t>> holders;
  for (std::size_t i = 0; i < sketches.size(); ++i) {
    std::map<std::size_t, std::size_t> votes;
    for (const std::uint64_t hash : sketches[i]) {
      for (const std::size_t holder : holders[hash]) ++votes[holder];
    }
    const auto likeliest = std::max_element(votes.begin(), votes.end(),
                                            [](auto a, auto b) { return a.second < b.second; });
    const bool is_copy = likeliest != votes.end() && likeliest->second * 3 >= sketches[i].size() &&
                         confirm(likeliest->first, i);
    first[i] = is_copy ? likeliest->first : i;
    if (is_copy) continue;
    for (const std::uint64_t hash : sketches[i]) {
      if (holders[hash].size() < kMostHolders) holders[hash].push_back(i);
    }
  }
  return first;
}

/// Of equals, the one nearest the top of the folder, and then the one that can hold any character.
auto merit_of(const Document& document) {
  constexpr std::string_view kByMarkup = "pdf text markdown odt docx html epub tei";
  return std::tuple(kByMarkup.find(document.format),
                    -std::count(document.id.begin(), document.id.end(), '/'),
                    document.encoding == "UTF-8", document.text.size());
}

}  // namespace

Sketch sketch_of(std::string_view text) {
  // Copies differ at their ends, if anywhere, so the middle says enough.
  if (text.size() > kShortText) {
    const std::size_t size = std::min(text.size() / 2, kLongestSampled);
    text = text.substr((text.size() - size) / 2, size);
  }
  Sketch least;
  // Sentences' ends; failing those, words' ends, or the lead of Chinese and Japanese punctuation.
  for (const char anchor : {'.', ' ', '\xE3'}) {
    if (least.size() < kSketchSize / 2) sample_after(text, anchor, least);
  }
  return least;
}

std::vector<std::size_t> find_best_copies(const std::vector<Document>& documents,
                                          std::span<const Sketch> sketches, unsigned threads) {
  const auto compare = [&](std::size_t a, std::size_t b) {
    return are_copies(documents[a].text, documents[b].text);
  };
  // The sketches alone nearly always name the right pairs, which can then be compared all at once.
  const std::vector<std::size_t> likely = find_first_copies(sketches, [](auto...) { return true; });
  std::vector<char> confirmed(likely.size());
  parallel_for(likely.size(), threads, [&](std::size_t i, unsigned) {
    confirmed[i] = likely[i] != i && compare(likely[i], i) ? 1 : 0;
  });
  std::vector<std::size_t> first = find_first_copies(sketches, [&](std::size_t a, std::size_t b) {
    return a == likely[b] ? confirmed[b] != 0 : compare(a, b);
  });

  std::vector<std::size_t> best = first;
  for (std::size_t i = 0; i < first.size(); ++i) {
    if (first[i] != i && merit_of(documents[i]) > merit_of(documents[best[first[i]]]))
      best[first[i]] = i;
  }
  for (std::size_t& copy : first) copy = best[copy];
  return first;
}

}  // namespace verbete
