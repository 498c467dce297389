// A table as it is saved, before anything is known of what its columns mean.

#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "corpus/base/input_error.h"

namespace verbete {

inline constexpr std::size_t kMostColumns = 256;
inline constexpr std::size_t kMaxJsonDepth = 64;

/// The file is a sound table, but not one of books.
class TableHasNoText : public InputError {
 public:
  using InputError::InputError;
};

/// A row of a CSV file, or an object of a JSON file.
struct Record {
  static constexpr std::uint32_t kNone = UINT32_MAX;

  struct Entry {
    std::uint32_t key;     ///< Its number among the sheet's keys.
    std::string text;      ///< It is clean, and not blank.
    bool is_list = false;  ///< If so, each item is a line of the text.
  };

  std::size_t row = 0;   ///< From 1, among the records of its kind.
  std::size_t line = 0;  ///< Where it starts.
  std::vector<Entry> entries;
  std::uint32_t parent = kNone;     ///< The record around it.
  std::uint32_t container = kNone;  ///< The key under which its parent holds it.
  bool is_torn = false;             ///< It is no row, though the rows inside it inherit from it.
  bool is_short = false;            ///< It has fewer cells than the header.
};

struct Sheet {
  std::vector<std::string> keys;  ///< The names of the columns, as they are written.
  std::vector<Record> records;    ///< A parent comes before its children.
  std::vector<std::string> warnings;

  /// Only the first few are kept, and the rest are counted.
  void warn(const Record& record, const std::string& problem);

 private:
  std::size_t problems_ = 0;
};

/// An entry for a list: its items are lines, or stanzas if they have several lines.
Record::Entry list_entry(std::uint32_t key, const std::vector<std::string>& items);

/// These take clean text. A row that cannot be read is a warning, and the others are read.
Sheet read_csv_sheet(std::string_view text);
Sheet read_json_sheet(std::string_view text);

}  // namespace verbete
