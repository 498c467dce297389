// Headings that no markup shows are found in three steps: candidates.cc, series.cc and tree.cc.

#pragma once

#include <span>
#include <string>
#include <vector>

#include "corpus/document.h"
#include "corpus/structure/captions.h"
#include "corpus/structure/contents.h"

namespace verbete {

/// Fewer bytes than this under a heading are a subtitle or a signature, and not yet its text.
inline constexpr std::size_t kLeastText = 100;
inline constexpr std::size_t kLongestEpigraph = 550;

// The series that have no numbers. A series that counts is named by the look of its captions.
inline constexpr std::string_view kTitles = "Titles";
inline constexpr std::string_view kLesserTitles = "Lesser titles";
inline constexpr std::string_view kStockNames = "Stock names";

/// How many more blank lines stand above a block than above most paragraphs of its book.
enum class Space : std::uint8_t { kUsual, kWider, kWidest };

/// A block that may be a heading, and what can be seen of it.
struct Candidate {
  std::string title;  ///< It is empty for prose that only has a heading's space above it.
  ByteOffset start = 0;
  ByteOffset end = 0;
  Caption caption;
  Space space = Space::kUsual;
  bool in_capitals = false;
  int times_listed = 0;       ///< By the table of contents.
  bool may_be_title = false;  ///< It could be a heading whatever its caption.
  std::string series;         ///< It is empty until the candidate is believed.
  bool is_ruled_out =
      false;  ///< It is in a list of chapters, or is the title of the number above it.

  bool is_counted() const { return caption.is_numbered() && series == caption.look; }
  int number() const { return is_counted() ? caption.number : 0; }
};

/// The document's paragraphs must be known.
std::vector<Candidate> find_candidates(const Document& document, const Contents& contents);

/// Why some candidates that look alike were believed, or not.
struct Verdict {
  std::string example;  ///< The title of the first.
  std::size_t size;
  bool is_believed;
  std::string_view reason;
};

struct Judgement {
  std::vector<Candidate> headings;  ///< Those of the series that were believed.
  std::vector<Verdict> verdicts;    ///< In the order in which the series were judged.
};

Judgement judge_series(std::vector<Candidate> candidates, std::string_view text);

/// The depth of each heading, from 1.
std::vector<std::uint32_t> depths_of(std::span<const Candidate> headings, std::string_view text);

/// Gives a work that has no title the one of its title page or first line, and the author that a
/// byline there names. In doubt it gives nothing. The work's headings must be known.
void read_title_page(Document& document);

/// The line or block of the title page that has just those bare words, or nothing.
std::string line_of_title_page(const Document& document, std::string_view words);

/// The bytes of text under `blocks[i]`, up to `blocks[next]` or, past the last, to the end.
std::size_t text_between(std::span<const Candidate> blocks, std::size_t i, std::size_t next,
                         std::string_view text);

/// Whether `text` ends as a sentence or a clause does.
bool ends_like_prose(std::string_view text);

}  // namespace verbete
