#pragma once

#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "corpus/base/utf8.h"

namespace verbete {

inline std::string repeat(std::string_view text, std::size_t times) {
  std::string repeated;
  for (std::size_t i = 0; i < times; ++i) repeated += text;
  return repeated;
}

/// The longest prefix of both that ends between characters.
inline std::string_view common_prefix(std::string_view a, std::string_view b) {
  while (!b.starts_with(a)) a = a.substr(0, character_start(a, a.size() - 1));
  return a;
}

/// Every string of `letters` with up to `longest` of them, the empty one first.
inline std::vector<std::string> all_strings(std::string_view letters, std::size_t longest) {
  std::vector<std::string> strings{""};
  for (std::size_t i = 0; strings[i].size() < longest; ++i) {
    for (const char letter : letters) strings.push_back(strings[i] + letter);
  }
  return strings;
}

/// Gives the same for a seed with any standard library.
class Random {
 public:
  explicit Random(unsigned seed) : engine_(seed) {}

  std::size_t below(std::size_t bound) { return engine_() % bound; }

  template <class Items>
  const auto& pick(const Items& items) {
    return items[below(items.size())];
  }

  /// `count` of `pieces`, joined.
  template <class Pieces>
  std::string text(const Pieces& pieces, std::size_t count) {
    std::string joined;
    for (std::size_t i = 0; i < count; ++i) joined += pick(pieces);
    return joined;
  }

 private:
  std::mt19937 engine_;
};

}  // namespace verbete
