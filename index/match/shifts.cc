#include "index/match/shifts.h"

#include <algorithm>

namespace verbete {

PlaceTable plain_borders(std::string_view pattern) {
  PlaceTable borders{-1};
  for (const char byte : pattern) {
    std::int64_t border = borders.back();
    while (border >= 0 && pattern[border] != byte) border = borders[border];
    borders.push_back(border + 1);
  }
  return borders;
}

PlaceTable strong_borders(std::string_view pattern) {
  PlaceTable borders = plain_borders(pattern);
  for (std::size_t length = 1; length < pattern.size(); ++length) {
    if (pattern[borders[length]] == pattern[length]) borders[length] = borders[borders[length]];
  }
  return borders;
}

std::vector<std::size_t> prefix_lengths(std::string_view pattern) {
  const std::size_t size = pattern.size();
  std::vector<std::size_t> lengths(size, size);
  // The copy of the beginning that reaches furthest tells how much of each new one is known.
  for (std::size_t at = 1, copy = 0, reach = 0; at < size; ++at) {
    std::size_t length = at < reach ? std::min(lengths[at - copy], reach - at) : 0;
    while (at + length < size && pattern[length] == pattern[at + length]) ++length;
    lengths[at] = length;
    if (at + length > reach) {
      copy = at;
      reach = at + length;
    }
  }
  return lengths;
}

std::vector<std::size_t> suffix_lengths(std::string_view pattern) {
  std::vector<std::size_t> lengths = prefix_lengths(std::string(pattern.rbegin(), pattern.rend()));
  std::reverse(lengths.begin(), lengths.end());
  return lengths;
}

std::vector<std::size_t> periods_above(std::string_view pattern) {
  const std::size_t size = pattern.size();
  const std::vector<std::size_t> agrees = prefix_lengths(pattern);
  std::vector<std::size_t> periods(size, size);
  for (std::size_t shift = size - 1; shift > 0; --shift) {
    periods[shift - 1] = shift + agrees[shift] == size ? shift : periods[shift];
  }
  return periods;
}

GoodSuffix::GoodSuffix(std::string_view pattern, bool weak)
    : after_mismatch(periods_above(pattern)), after_match(after_mismatch[0]) {
  const std::size_t last = pattern.size() - 1;
  const std::vector<std::size_t> suffixes = suffix_lengths(pattern);
  for (std::size_t end = 0; end < last; ++end) after_mismatch[last - suffixes[end]] = last - end;
  // A shift that suits a longer suffix suits this one.
  for (std::size_t place = 1; weak && place <= last; ++place)
    after_mismatch[place] = std::min(after_mismatch[place], after_mismatch[place - 1]);
}

void GoodSuffix::describe(Tables& tables) const {
  tables["good_suffix"] = place_table(after_mismatch);
  tables["match_shift"] = static_cast<std::int64_t>(after_match);
}

ByteShifts::ByteShifts(std::string_view bytes) : size_(bytes.size()) {
  shifts_.fill(size_ + 1);
  for (std::size_t i = 0; i < size_; ++i) shifts_[static_cast<unsigned char>(bytes[i])] = size_ - i;
}

void ByteShifts::describe(const std::string& name, Tables& tables) const {
  ByteTable table;
  for (std::size_t byte = 0; byte < shifts_.size(); ++byte) {
    if (shifts_[byte] <= size_) table[byte] = static_cast<std::int64_t>(shifts_[byte]);
  }
  tables[name] = table;
  tables["other_" + name] = static_cast<std::int64_t>(size_ + 1);
}

void ByteShifts::describe_last_occurrences(Tables& tables) const {
  ByteTable table;
  for (std::size_t byte = 0; byte < shifts_.size(); ++byte) {
    if (shifts_[byte] <= size_) table[byte] = static_cast<std::int64_t>(size_ - shifts_[byte]);
  }
  tables["last_occurrence"] = table;
}

int commonness(char byte) {
  // UTF-8 lead bytes come last: one of them is every other byte of a text in their script.
  constexpr std::string_view kRarestFirst = "kyw?!;xzj-fbqg.hv,plcutmdnirsoea ";
  if (static_cast<unsigned char>(byte) >= 0xC0) return static_cast<int>(kRarestFirst.size());
  return static_cast<int>(kRarestFirst.find(byte) + 1);
}

double frequency_in_prose(char byte) {
  // The cubes of the 33 ranks, over their sum, are near the letters' real shares.
  constexpr double kSumOfCubes = 314721;
  const double rank = commonness(byte);
  return rank * rank * rank / kSumOfCubes;
}

}  // namespace verbete
