#pragma once

#include <span>
#include <string>
#include <vector>

namespace verbete {

/// For each of `numbers`, the ways that a language spells it out, from ICU: 2 is `dois`, `duas`,
/// `segundo` and `segunda`, with the plainest first. All are empty for a language without rules.
std::vector<std::vector<std::string>> spell_numbers(const std::string& language,
                                                    std::span<const int> numbers);

}  // namespace verbete
