#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace verbete {

inline constexpr std::string_view kSynonymFileName = "synonyms.csv";

struct SynonymFile {
  std::string table;  ///< A clean line for each group, with tabs between its members.
  std::vector<std::string> warnings;  ///< One for each line that was left out, with its number.
};

/// Reads lines such as `Bentinho, Bento Santiago`, as any spreadsheet or editor saves them.
/// `legacy_encoding` applies if the file is not Unicode. Throws InputError for binary data.
SynonymFile parse_synonyms(std::string bytes, std::string_view legacy_encoding = {});

}  // namespace verbete
