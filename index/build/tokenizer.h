#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "index/store/word_table.h"

namespace verbete {

/// Finds the same words as next_word(), many times faster. Vector instructions mark the runs of
/// bytes that no ASCII separator breaks. A run that is in the table was a word before, so it is one
/// now; only new words, and runs with a dash or a curly quote in them, are read by character.
class Tokenizer {
 public:
  explicit Tokenizer(std::size_t text_bytes) : table_(text_bytes) {}

  /// Reads `text`, which does not begin or end inside a word. The results last until the next call.
  void read(std::string_view text);

  /// Each word's number in table().
  std::span<const std::uint32_t> words() const { return {words_.data(), word_count_}; }
  /// A bit for each byte.
  std::span<const std::uint64_t> word_starts() const { return word_starts_; }
  std::span<const std::uint64_t> line_ends() const { return line_ends_; }

  WordTable& table() { return table_; }

 private:
  std::size_t find_run_edges(std::size_t first_chunk, std::size_t edges);
  void read_runs(std::string_view text, std::span<const std::uint32_t> edges);
  void read_by_character(std::string_view text, std::size_t begin, std::size_t end);

  WordTable table_;
  std::vector<std::uint32_t> words_;
  std::size_t word_count_ = 0;
  std::vector<std::uint64_t> word_bytes_;
  std::vector<std::uint64_t> word_starts_;
  std::vector<std::uint64_t> line_ends_;
  std::vector<std::uint32_t> edges_;  // Where runs begin and end, in turn.
};

}  // namespace verbete
