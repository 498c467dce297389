#pragma once

#include <string>
#include <vector>

#include "tests/bench/bench.h"

namespace verbete {

/// What somebody types, and the places that would do.
struct Wish {
  struct Lines {
    DocumentId document;
    std::uint32_t first;
    std::uint32_t last;
  };

  std::string kind;
  std::string query;
  std::vector<Lines> places;
};

enum class WishKinds { kTitlesAndLines, kAuthors, kReferences };

/// A hundred searches of each kind that a visitor to a site of these books might make, from a seed.
std::vector<Wish> draw_wishes(const Subject& subject, WishKinds kinds);

/// From a table with a question, a document, a first line and a last line in each row.
std::vector<Wish> read_questions(const Subject& subject, const std::string& table,
                                 const std::string& kind);

}  // namespace verbete
