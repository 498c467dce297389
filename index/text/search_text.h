#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "corpus/base/pages.h"
#include "index/text/folding.h"

namespace verbete {

/// Bytes from `begin` up to, not including, `end`.
struct ByteRange {
  std::size_t begin = 0;
  std::size_t end = 0;
};

/// What one character with its marks, or one run of white space, becomes in the search text.
struct Piece {
  std::string_view folded;  ///< Valid until `scratch` changes.
  std::size_t end;          ///< In the source.
};
Piece next_piece(std::string_view source, std::size_t at, Folding folding, std::string& scratch);

/// A stretch of a document as substring searches read it, with the way back to its offsets.
class SearchText {
 public:
  /// Folds `range` of `source`, which begins and ends between pieces, and then goes on until
  /// `lookahead` more bytes are made or the source ends.
  void assign(std::string_view source, ByteRange range, Folding folding, std::size_t lookahead = 0);

  /// A copy that keeps its text in `arena`.
  SearchText stored_in(TextArena& arena) const;

  std::string_view text() const {
    return stored_.empty() ? std::string_view(text_) : stored_.substr(0);
  }
  /// How much of text() is not lookahead.
  std::size_t own_size() const { return own_size_; }

  /// The whole pieces of `source` that made `match`, a non-empty range of text().
  ByteRange locate(std::string_view source, ByteRange match) const;

  /// A place between pieces, in both texts.
  struct Checkpoint {
    std::uint32_t source;
    std::uint32_t folded;
  };

 private:
  std::string text_;
  SharedText stored_;                    // A stored copy has this instead of text_.
  std::vector<Checkpoint> checkpoints_;  // At or a little before each multiple of a fixed spacing.
  std::size_t own_size_ = 0;
  Folding folding_;
};

/// All of `text` as search text: how a pattern is prepared.
std::string searchable(std::string_view text, Folding folding = {});

}  // namespace verbete
