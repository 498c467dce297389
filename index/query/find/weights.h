// Every number of the model in score.h. docs/finding.md measures what the main ones are worth.

#pragma once

#include <cstddef>

#include "index/query/passages/bm25.h"

namespace verbete::weights {

// A word in the text.

inline constexpr Bm25::Constants kPassages{0.6, 0.6};
inline constexpr Bm25::Constants kWorks{3, 0.1};
/// What having a word at all adds to its BM25, so that more words beat one word many times.
inline constexpr float kPresence = 0.7F;
/// The share of a word's weight that only the form typed earns.
inline constexpr float kTyped = 0.5F;
/// A pair earns kPair times the sum of kPairBase and the weight of its commoner word.
inline constexpr float kPair = 0.6F;
inline constexpr float kPairBase = 2;
/// The share of a work's BM25 that each of its passages gets.
inline constexpr float kWork = 0.7F;
/// A word tells if it has this share of the weight of the query's rarest, and is not little.
inline constexpr float kTelling = 0.2F;
/// A little word has at most so many bytes, and is more than this share of all words.
inline constexpr std::size_t kLongestLittleWord = 3;
inline constexpr double kShareOfALittleWord = 1.0 / 150;
/// An ordinary word comes at least so often. As a surname alone, it only offers its shelf.
inline constexpr std::size_t kOrdinaryWord = 8;

// A word in a name. How well it meets a word of the name is its quality, which is 1 as typed.

inline constexpr float kNearlyAsTyped = 0.95F;  ///< A plural, a synonym or a corrected slip.
inline constexpr float kBegun = 0.85F;          ///< Its beginning, its initial or a contraction.
inline constexpr float kSlipInAName = 0.85F;    ///< One that happens to be a word.
inline constexpr float kOtherForm = 0.45F;
inline constexpr float kNumberOutOfPlace = 0.3F;
/// A number weighs this share of the rarest word, and no word of a name less than kLeastInAName.
inline constexpr float kNumber = 0.55F;
inline constexpr float kLeastInAName = 1.5F;

// How much of a name the query covers, from 0 to 1.

inline constexpr float kWithoutSubtitle = 0.95F;
inline constexpr float kSurname = 0.6F;
/// All of an author's name covers 1, all of a title and of any other shelf's name these.
inline constexpr float kTitle = 0.95F;
inline constexpr float kShelf = 0.9F;
/// Part of a name stands for the rest as its place outweighs the paragraphs elsewhere that have the
/// word. These two weights are in paragraphs.
inline constexpr float kWorkOnAShelf = 2;
inline constexpr float kPassageOfAPlace = 0.3F;
/// A shelf has so many works more on its side, and a title so many paragraphs more against it.
inline constexpr float kWorksToBeginWith = 3;
inline constexpr float kParagraphsToBeginWith = 6;
/// Part of a title stands for at most so much of the rest, so that a whole title comes first.
inline constexpr float kPartOfATitle = 0.8F;
/// Its rarest words stand for so much of the rest, whatever the place weighs.
inline constexpr float kRarePart = 0.4F;
/// From these covers on, a name counts for what is under it, is offered as a shelf, may open a
/// reference, and is plainly the one meant.
inline constexpr float kNamed = 0.2F;
inline constexpr float kOffered = 0.3F;
inline constexpr float kNamesAReference = 0.4F;
inline constexpr float kPlainlyNamed = 0.8F;

// What a name earns.

/// A word that surely names a place earns this multiple of its weight, which no text can reach.
inline constexpr float kName = 2.7F;
/// A name is surely meant if it is this share of the query's weight, or all of a quotation's.
inline constexpr float kSurelyAName = 0.6F;
/// Of a word's two kinds of evidence, the lesser keeps this share.
inline constexpr float kLesserEvidence = 0.02F;
/// A place's lead over its passages is at least this share of the weight that its names cover.
inline constexpr float kLeastLead = 0.1F;
/// These three are in weights of the rarest word: the full lead, the weight left over that cuts it
/// to about a third, and what a reference adds.
inline constexpr float kLead = 2;
inline constexpr float kLeadFall = 0.17F;
inline constexpr float kReference = 1;

/// A work's results after its first three keep this share of their scores.
inline constexpr float kCrowding = 0.85F;

}  // namespace verbete::weights
