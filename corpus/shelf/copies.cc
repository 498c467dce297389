#include "corpus/shelf/copies.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <unordered_map>
#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"

namespace verbete {
namespace {

constexpr std::size_t kSketchSize = 12;
constexpr std::size_t kShortText = 2048;
constexpr std::size_t kSampleLetters = 24;
/// A sentence that many works share is a formula, and says nothing.
constexpr std::size_t kMostHolders = 8;
constexpr std::size_t kFewestWords = 50;
constexpr std::size_t kShingleWords = 3;
constexpr double kLeastShared = 0.85;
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

/// The hash of every run of a few words, sorted.
std::vector<std::uint64_t> shingles_of(std::string_view text) {
  const std::string bare = bare_words(text);
  const std::vector<std::string_view> words = split(bare, ' ');
  std::vector<std::uint64_t> shingles;
  for (std::size_t i = 0; i + kShingleWords <= words.size(); ++i)
    shingles.push_back(
        std::hash<std::string_view>()({words[i].begin(), words[i + kShingleWords - 1].end()}));
  std::sort(shingles.begin(), shingles.end());
  return shingles;
}

bool are_copies(std::string_view a, std::string_view b) {
  if (std::min(a.size(), b.size()) * 2 < std::max(a.size(), b.size())) return false;
  const std::vector<std::uint64_t> of_a = shingles_of(a);
  if (of_a.size() < kFewestWords || a == b) return of_a.size() >= kFewestWords;
  const std::vector<std::uint64_t> of_b = shingles_of(b);
  std::vector<std::uint64_t> shared;
  std::set_intersection(of_a.begin(), of_a.end(), of_b.begin(), of_b.end(),
                        std::back_inserter(shared));
  return static_cast<double>(shared.size()) >=
         kLeastShared * static_cast<double>(std::max(of_a.size(), of_b.size()));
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
  // Copies differ at their ends, if anywhere, so the middle half says enough.
  if (text.size() > kShortText) text = text.substr(text.size() / 4, text.size() / 2);
  Sketch least;
  // Sentences' ends; failing those, words' ends, or the lead of Chinese and Japanese punctuation.
  for (const char anchor : {'.', ' ', '\xE3'}) {
    if (least.size() < kSketchSize / 2) sample_after(text, anchor, least);
  }
  return least;
}

std::vector<std::size_t> find_best_copies(const std::vector<Document>& documents,
                                          std::span<const Sketch> sketches) {
  std::vector<std::size_t> first(documents.size());  // Of each one's copies.
  std::iota(first.begin(), first.end(), 0);
  std::vector<std::size_t> best = first;
  std::unordered_map<std::uint64_t, std::vector<std::size_t>> holders;
  for (std::size_t i = 0; i < documents.size(); ++i) {
    std::map<std::size_t, std::size_t> votes;
    for (const std::uint64_t hash : sketches[i]) {
      for (const std::size_t holder : holders[hash]) ++votes[holder];
    }
    const auto likeliest = std::max_element(votes.begin(), votes.end(),
                                            [](auto a, auto b) { return a.second < b.second; });
    if (likeliest != votes.end() && likeliest->second * 3 >= sketches[i].size() &&
        are_copies(documents[likeliest->first].text, documents[i].text)) {
      first[i] = likeliest->first;
      if (merit_of(documents[i]) > merit_of(documents[best[first[i]]])) best[first[i]] = i;
      continue;
    }
    for (const std::uint64_t hash : sketches[i]) {
      if (holders[hash].size() < kMostHolders) holders[hash].push_back(i);
    }
  }
  for (std::size_t& copy : first) copy = best[copy];
  return first;
}

}  // namespace verbete
