// The weights by which /v1/find scores a paragraph. docs/finding.md says what each is worth.

#pragma once

#include <cstddef>

#include "index/query/find/bm25.h"

namespace verbete::weights {

// A word's weight is its inverse document frequency, and each of these is a share of that.

/// The word exactly as it was typed.
inline constexpr double kTyped = 0.4;
/// Any form of it, the typed one too.
inline constexpr double kAnyForm = 0.6;
/// A synonym, a number in other dress, or the same letters joined or split.
inline constexpr double kSubstitute = 0.8;
/// A longer word that the last one begins, if that is a word already.
inline constexpr double kCompletion = 0.2;
/// Having the word at all, so that a long paragraph with every word beats a short one with some.
inline constexpr double kPresence = 0.5;
/// A word in the title of the work or the division that a paragraph lies in.
inline constexpr double kTitle = 2.5;
/// A work's or a division's lead over those of its paragraphs that have no other word.
inline constexpr double kPlaceLead = 0.1;
/// Two words of the query that stand side by side in the text too, by the commoner's weight.
inline constexpr double kPair = 0.7;
/// This is added to that weight, since even two little words say something as a pair.
inline constexpr double kPairBase = 3;
/// A word beside any other of the query.
inline constexpr double kNearness = 0.2;
/// How fast that falls with each word between the two.
inline constexpr double kNearnessFall = 0.15;

// These are shares of other scores.

/// The score of the paragraph before, and of the one after.
inline constexpr double kNeighbour = 0.15;
/// The score of the whole work.
inline constexpr double kWork = 0.8;

inline constexpr Bm25::Constants kParagraphs{.saturation = 0.6, .length_weight = 0.4};
inline constexpr Bm25::Constants kWorks{.saturation = 3, .length_weight = 0.2};

// These are thresholds.

/// A word tells if it weighs at least this share of the query's rarest.
inline constexpr double kTelling = 0.2;
/// A title is named by words that make up this share of its weight.
inline constexpr double kNaming = 0.4;
/// A whole title is surely meant as one if it makes up this share of the query's weight.
inline constexpr double kSurelyATitle = 0.4;
/// So many of the best paragraphs are read for pairs and nearness. A phrase says something if it
/// occurs no more often than this.
inline constexpr std::size_t kShortlist = 50;

}  // namespace verbete::weights
