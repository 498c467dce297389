// Walks the trie with one row of Levenshtein's table for each character of the path, and turns back
// when the whole row is past the limit. Only the band around the diagonal can be within it.

#include "index/query/language/near_keys.h"

#include <algorithm>
#include <array>
#include <cassert>

#include "corpus/base/utf8.h"

namespace verbete {
namespace {

constexpr int kBand = 2 * kMostEdits + 1;
constexpr int kTooFar = kMostEdits + 1;

/// After `depth` characters of a key: cell `i` is their distance from the first
/// `depth + i - kMostEdits` characters of the word.
struct Row {
  int depth = 0;
  std::array<int, kBand> cells{kTooFar, kTooFar, 0, 1, 2};

  std::array<int, kBand> cells_above{};
  char32_t last = 0;  ///< Of those characters.

  Row next(const std::u32string& word, char32_t code, bool swaps) const {
    Row row{depth + 1, {}, cells, code};
    for (int i = 0; i < kBand; ++i) {
      const int length = row.depth + i - kMostEdits;
      int best = kTooFar;
      if (length >= 0 && length <= std::ssize(word)) {
        if (length > 0) best = std::min(best, cells[i] + (word[length - 1] != code ? 1 : 0));
        if (swaps && length > 1 && word[length - 1] == last && word[length - 2] == code)
          best = std::min(best, cells_above[i] + 1);
        if (i + 1 < kBand) best = std::min(best, cells[i + 1] + 1);
        if (i > 0) best = std::min(best, row.cells[i - 1] + 1);
      }
      row.cells[i] = best;
    }
    return row;
  }

  int distance_to(const std::u32string& word) const {
    const std::ptrdiff_t i = std::ssize(word) - depth + kMostEdits;
    return i >= 0 && i < kBand ? cells[i] : kTooFar;
  }
};

}  // namespace

std::vector<NearKey> keys_within(const SearchContext& context, std::string_view key,
                                 std::uint32_t distance, bool swaps, std::string_view prefix) {
  struct Ancestor {
    std::size_t path_size;
    std::size_t read;  // The whole characters of its path.
    Row row;
  };
  assert(distance <= kMostEdits);
  const std::u32string word = to_characters(key);
  const int limit = static_cast<int>(distance);
  std::vector<Ancestor> ancestors{{0, 0, {}}};
  std::string above;  // The path of the last ancestor.
  std::vector<NearKey> found;
  context.index.trie.walk(prefix, [&](std::string_view path, std::optional<TermId> term) {
    context.budget.spend(kLookupSteps);
    while (!path.starts_with(std::string_view(above).substr(0, ancestors.back().path_size)))
      ancestors.pop_back();
    Ancestor here{path.size(), ancestors.back().read, ancestors.back().row};
    while (here.read < path.size() && valid_length(path, here.read) > 0) {
      here.row = here.row.next(word, next_character(path, here.read), swaps);
      if (*std::min_element(here.row.cells.begin(), here.row.cells.end()) > limit) return false;
    }
    if (const int edits = here.row.distance_to(word); term && edits <= limit) {
      found.push_back({*term, static_cast<std::uint32_t>(edits)});
    }
    ancestors.push_back(here);
    above = path;
    return true;
  });
  return found;
}

}  // namespace verbete
