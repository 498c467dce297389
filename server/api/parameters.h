#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace verbete {

/// The one declaration of a query parameter: it is validated and documented from this.
struct Parameter {
  enum class Type { kText, kInteger, kBoolean, kChoice };
  static constexpr std::uint64_t kLargest = (std::uint64_t{1} << 53) - 1;  ///< Exact in JavaScript.

  std::string_view name;
  std::string_view description;
  Type type = Type::kText;
  std::string_view fallback = {};  ///< When it is not given.
  /// Separated by spaces. An integer takes these words too.
  std::string_view choices = {};
  std::uint64_t least = 0;
  std::uint64_t most = kLargest;
  bool required = false;
  bool repeatable = false;
};

struct Target {
  std::string path;  ///< Decoded.
  std::string_view raw_path;
  std::string_view query;  ///< As it was sent.
};

/// Takes a path, or a whole URL as a proxy may send it. Throws QueryError.
Target split_target(std::string_view target);

/// A request's query, checked against its route's parameters.
class Arguments {
 public:
  /// `query` may have raw UTF-8, percent-escapes and `+`; names and values become clean text.
  /// `parameters` outlive this. `is_lenient` drops the unknown and the repeated. Throws QueryError.
  Arguments(std::span<const Parameter> parameters, std::string_view path, std::string_view query,
            bool is_lenient = false);

  bool has(std::string_view name) const;
  /// The value given, or else the fallback; empty if the route has no such parameter.
  std::string_view text(std::string_view name) const;
  std::uint64_t number(std::string_view name) const;
  bool flag(std::string_view name) const { return text(name) == "true"; }
  std::vector<std::string> all(std::string_view name) const;

 private:
  const Parameter* find_parameter(std::string_view name) const;

  std::span<const Parameter> parameters_;
  std::vector<std::pair<std::string, std::string>> given_;
};

}  // namespace verbete
