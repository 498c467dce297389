#pragma once

#include <stdexcept>
#include <string>

#include "index/query/core/budget.h"
#include "index/query/core/scope.h"
#include "index/store/index.h"

namespace verbete {

// What every kind of question shares. The texts that questions take are clean
// (corpus/decode/clean.h).

/// A question that cannot be answered as asked. The message names the cause and the cure.
class QueryError : public std::runtime_error {
 public:
  enum class Kind { kInvalid, kNotFound, kTooLarge };

  explicit QueryError(const std::string& message, Kind kind = Kind::kInvalid)
      : std::runtime_error(message), kind_(kind) {}

  Kind kind() const { return kind_; }

 private:
  Kind kind_;
};

/// Where and how a question is asked.
struct Query {
  const Index& index;
  const Scope& scope;
  Folding folding;
  Budget& budget;

  Query in(const Scope& other) const { return {index, other, folding, budget}; }
};

/// Which of the results to return.
struct Page {
  /// A limit that no list reaches.
  static constexpr std::uint64_t kAll = std::uint64_t{1} << 60;

  std::uint64_t offset = 0;
  std::uint64_t limit = 20;

  /// How many results, from the first, it takes to fill it.
  std::uint64_t reach() const { return limit == 0 ? 0 : offset + limit; }
  bool holds(std::uint64_t n) const { return n >= offset && n - offset < limit; }
};

/// One page of a list, and the length of all of it.
template <class Item>
struct Paged {
  std::uint64_t total = 0;
  std::vector<Item> page;
};

}  // namespace verbete
