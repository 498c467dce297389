#pragma once

#include <functional>
#include <string>
#include <vector>

#include "tests/index/naive_corpus.h"

namespace verbete {

/// A random corpus of plays and prose, a random scope over its parts, and what a reader would say
/// of each word.
class NaiveBook {
 public:
  struct Word {
    std::string key;
    DocumentId document;
    std::size_t paragraph;
    std::size_t sentence;
    Role role;
    std::string speaker;
    bool in_scope;
  };

  explicit NaiveBook(unsigned seed);

  SearchContext context() { return {index, scope, {}, budget, within}; }

  /// Whether both words exist, and lie in one such unit.
  bool together(std::size_t a, std::size_t b, Within unit) const;
  std::size_t unit_of(std::size_t word, Within unit) const;
  std::string random_key() { return random.pick(words).key; }

  Random random;
  std::vector<Word> words;
  Index index;
  Scope scope;
  Within within;
  Budget budget;

 private:
  Index write_books();
};

inline void on_random_books(int rounds, const std::function<void(NaiveBook&)>& test) {
  for (unsigned seed = 0; seed < 60 && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    NaiveBook book(seed);
    for (int round = 0; round < rounds && !testing::Test::HasFailure(); ++round) test(book);
  }
}

}  // namespace verbete
