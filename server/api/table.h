#pragma once

#include <cstdint>

#include <span>
#include <string>

#include <variant>
#include <vector>

namespace verbete {

using Cell = std::variant<std::nullptr_t, std::string, std::uint64_t, double>;
using Row = std::vector<Cell>;

struct Column {
  /// How it is set in a terminal.
  enum class Setting {
    kPlain,

    kBefore,  ///< Flush right, against the next column.
    kMatch,   ///< With the next column straight after it.
  };

  std::string name;
  Setting setting = Setting::kPlain;
};

/// RFC 4180. Text that a spreadsheet would run as a formula gets an apostrophe in front.
void write_csv(std::span<const Column> columns, std::span<const Row> rows, bool with_header,
               std::string& out);

/// Aligned columns, with control characters made visible.
void write_aligned(std::span<const Column> columns, std::span<const Row> rows, bool with_header,
                   std::string& out);

/// `text` in lines that fit a terminal, indented as far as `lead`, which begins the first. Control
/// characters are made visible.
std::string wrapped(std::string lead, std::string_view text);

}  // namespace verbete
