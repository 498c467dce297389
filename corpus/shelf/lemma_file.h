#pragma once

#include <string>
#include <string_view>

namespace verbete {

inline constexpr std::string_view kLemmaFileName = "lemmas.tsv";

/// A table of forms and lemmas, as any spreadsheet saves it, as clean lines of a form, a tab and a
/// lemma. `legacy_encoding` applies if it is not Unicode. Throws InputError if no line is a pair.
std::string parse_lemmas(std::string bytes, std::string_view legacy_encoding = {});

}  // namespace verbete
