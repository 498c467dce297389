#pragma once

#include <span>
#include <string>
#include <string_view>

namespace verbete {

/// Whether the path `name` is left out by `patterns`, each read as a line of a `.gitignore`.
bool is_excluded(std::string_view name, std::span<const std::string> patterns);

/// Whether a pattern that begins with `!` asks for the file by name.
bool is_asked_for(std::string_view name, std::span<const std::string> patterns);

}  // namespace verbete
