#pragma once

#include <string_view>
#include <vector>

#include "index/query/core/context.h"

namespace verbete {

/// The most characters or words that each of the two texts may have.
inline constexpr std::size_t kMaxComparedUnits = 250'000;

enum class Unit { kCharacter, kWord };

/// The kEqual and kDelete texts, joined, are the first text. A word carries what follows it.
struct Edit {
  enum class Operation { kEqual, kDelete, kInsert };
  Operation operation;
  std::string_view text;
  std::string_view other;  ///< For kEqual, as the second text writes it.
};

struct Comparison {
  std::size_t a_length = 0;
  std::size_t b_length = 0;
  std::size_t edit_distance = 0;
  std::size_t lcs_length = 0;
  std::vector<Edit> edits;
};

/// Characters are compared exactly, and words by `folding`. Throws QueryError past the size limit.
Comparison compare(std::string_view a, std::string_view b, Unit unit, Folding folding,
                   Budget& budget);

}  // namespace verbete
