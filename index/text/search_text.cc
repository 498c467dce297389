#include "index/text/search_text.h"

#include <algorithm>

#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "index/text/byte_classes.h"
#include "index/text/characters.h"

namespace verbete {
namespace {

/// Locating a hit folds up to this much again; each checkpoint takes 8 bytes.
constexpr std::size_t kCheckpointSpacing = 256;
/// No mark's UTF-8 starts with a lower byte, or with those of Greek and of most Cyrillic.
constexpr bool may_begin_mark(unsigned char lead) {
  return lead >= 0xCC && (lead < 0xCE || lead > 0xD1);
}

/// Typographer's punctuation as a keyboard types it, or empty.
std::string_view typed(char32_t code) {
  static constexpr auto kAscii = [] {
    std::array<char, 128> all{};
    for (std::size_t i = 0; i < all.size(); ++i) all[i] = static_cast<char>(i);
    return all;
  }();
  if (code >= 0xFF01 && code <= 0xFF5E)
    return code == U'｀' ? "'" : std::string_view(&kAscii[code - 0xFEE0], 1);  // Full-width.
  if (code >= 0xFF61 && code <= 0xFF65)
    return std::string_view("。「」、・").substr(3 * (code - 0xFF61), 3);
  if (code == U'…') return "...";
  if ((code >= 0x2010 && code <= 0x2015) || code == U'−' || code == U'־') return "-";
  if (std::u32string_view(U"‘’‚‛ʼ´`ʹ′‹›׳᾽᾿΄").find(code) != std::u32string_view::npos) return "'";
  if (std::u32string_view(U"“”„‟«»″״").find(code) != std::u32string_view::npos) return "\"";
  return {};
}

template <class Wanted>
std::size_t skip_while(std::string_view source, std::size_t at, Wanted wanted) {
  for (std::size_t next = at; next < source.size(); at = next) {
    if (!wanted(character(next_character(source, next)).kind)) break;
  }
  return at;
}

/// The one byte that each of U+00C0 to U+00FF folds to, or 0.
using LatinLetters = std::array<char, 64>;

const LatinLetters& latin_letters_in(Folding folding) {
  static const auto tables = [] {
    std::array<LatinLetters, kFoldings.size()> made{};
    for (const Folding each : kFoldings) {
      for (char32_t i = 0; i < 64; ++i) {
        const Character& letter = character(0xC0 + i);
        if (letter.simple && letter.folded(each).size() == 1)
          made[each.number()][i] = letter.folded(each)[0];
      }
    }
    return made;
  }();
  return tables[folding.number()];
}

/// Elsewhere the vector loop would stop at once.
bool begins_latin(char lead) { return static_cast<unsigned char>(lead) <= 0xC3; }

/// Most stops of the vector loop are at one of those with no mark after it. `at` is not near the
/// end.
char plain_latin_letter(std::string_view source, std::size_t at, const LatinLetters& letters) {
  const bool plain = source[at] == '\xC3' && !may_begin_mark(source[at + 2]);
  return plain ? letters[source[at + 1] & 63] : '\0';
}

}  // namespace

Piece next_piece(std::string_view source, std::size_t at, Folding folding, std::string& scratch) {
  const std::size_t start = at;
  const char32_t code = next_character(source, at);
  const Character& first = character(code);
  if (starts_word(first.kind)) {
    std::size_t end = at;
    if (at < source.size() && may_begin_mark(source[at])) {
      end = skip_while(source, at, [](CharacterKind kind) { return kind == CharacterKind::kMark; });
    }
    if (end == at && first.simple) return {first.folded(folding), end};
    scratch = fold_with_icu(source.substr(start, end - start), folding);
    return {scratch, end};
  }
  if (first.kind == CharacterKind::kSpace) {
    const auto in_run = [](CharacterKind kind) {
      return kind == CharacterKind::kSpace || kind == CharacterKind::kInvisible;
    };
    const std::size_t end = skip_while(source, at, in_run);
    // Chinese and Japanese are wrapped anywhere, and the line's end is no space.
    const std::string_view run = source.substr(start, end - start);
    const bool is_wrap = is_wide(character_at(source, end)) &&
                         is_wide(character_before(source, start)) &&
                         std::count(run.begin(), run.end(), '\n') == 1;
    return {is_wrap ? "" : " ", end};
  }
  if (first.kind == CharacterKind::kInvisible || (is_half_ring(code) && !folding.keep_accents))
    return {"", at};
  const std::string_view replacement = typed(code);
  return {replacement.empty() ? source.substr(start, at - start) : replacement, at};
}

void SearchText::assign(std::string_view source, ByteRange range, Folding folding,
                        std::size_t lookahead) {
  folding_ = folding;
  stored_ = {};
  checkpoints_.clear();
  text_.resize(range.end - range.begin + 2 * kAsciiRunBytes);
  const AsciiRunFolder fold_ascii_run = ascii_run_folder();
  const LatinLetters& latin_letters = latin_letters_in(folding);
  std::string scratch;
  std::size_t at = range.begin;
  std::size_t size = 0;
  const auto fold_some = [&](std::size_t end) {
    if (text_.size() < size + 2 * kAsciiRunBytes) text_.resize(2 * (size + kAsciiRunBytes));
    if (at + kAsciiRunBytes + 2 < source.size() && begins_latin(source[at])) {
      const std::size_t run =
          std::min(fold_ascii_run(&source[at], &text_[size], folding.keep_case), end - at);
      at += run;
      size += run;
      if (run == kAsciiRunBytes || at == end) return;
      if (const char letter = plain_latin_letter(source, at, latin_letters); letter != 0) {
        text_[size++] = letter;
        at += 2;
        return;
      }
    }
    const Piece piece = next_piece(source, at, folding, scratch);
    if (text_.size() < size + piece.folded.size()) text_.resize(2 * (size + piece.folded.size()));
    for (const char byte : piece.folded) text_[size++] = byte;
    at = piece.end;
  };
  const auto step = [&](std::size_t end) {
    const Checkpoint before{static_cast<std::uint32_t>(at), static_cast<std::uint32_t>(size)};
    fold_some(end);
    while (checkpoints_.size() * kCheckpointSpacing < size) checkpoints_.push_back(before);
  };
  while (at < range.end) step(range.end);
  own_size_ = size;
  while (at < source.size() && size - own_size_ < lookahead) step(source.size());
  text_.resize(size);
}

SearchText SearchText::stored_in(TextArena& arena) const {
  SearchText copy;
  copy.stored_ = arena.copy(text());
  copy.checkpoints_ = checkpoints_;
  copy.own_size_ = own_size_;
  copy.folding_ = folding_;
  return copy;
}

ByteRange SearchText::locate(std::string_view source, ByteRange match) const {
  std::string scratch;
  std::array<char, 2 * kAsciiRunBytes> unused;
  const AsciiRunFolder fold_ascii_run = ascii_run_folder();
  const LatinLetters& latin_letters = latin_letters_in(folding_);
  Checkpoint place{};
  const auto piece_holding = [&](std::size_t target) {
    const Checkpoint nearest = checkpoints_[target / kCheckpointSpacing];
    if (nearest.source > place.source) place = nearest;
    for (;;) {
      while (place.folded < target && place.source + kAsciiRunBytes + 2 < source.size() &&
             begins_latin(source[place.source])) {
        const auto run = static_cast<std::uint32_t>(std::min(
            fold_ascii_run(&source[place.source], unused.data(), true), target - place.folded));
        place = {place.source + run, place.folded + run};
        if (run == kAsciiRunBytes || place.folded == target) continue;
        if (plain_latin_letter(source, place.source, latin_letters) == 0) break;
        place = {place.source + 2, place.folded + 1};
      }
      const Piece piece = next_piece(source, place.source, folding_, scratch);
      if (place.folded + piece.folded.size() > target) return ByteRange{place.source, piece.end};
      place = {static_cast<std::uint32_t>(piece.end),
               static_cast<std::uint32_t>(place.folded + piece.folded.size())};
    }
  };
  const std::size_t begin = piece_holding(match.begin).begin;
  return {begin, piece_holding(match.end - 1).end};
}

std::string searchable(std::string_view text, Folding folding) {
  std::string folded;
  std::string scratch;
  for (std::size_t at = 0; at < text.size();) {
    const Piece piece = next_piece(text, at, folding, scratch);
    for (const char byte : piece.folded) folded += byte;
    at = piece.end;
  }
  return folded;
}

}  // namespace verbete
