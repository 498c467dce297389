#pragma once

#include <vector>

#include "corpus/document.h"

namespace verbete {

/// Where each sentence starts. The first is at 0, and every paragraph starts one.
std::vector<ByteOffset> find_sentences(const Document& document);

/// Whether a stop after `word` ends no sentence: it is an initial, or a title such as `Sr`.
bool is_abbreviation(std::string_view word);

/// Whether the stop, or other mark, at `at` is the last of its sentence's.
bool ends_sentence_at(std::string_view text, std::size_t at);

}  // namespace verbete
