#pragma once

#include <filesystem>
#include <string>

namespace verbete {

/// Throws InputError if the file cannot be read or has more than `limit` bytes.
std::string read_file(const std::filesystem::path& path, std::size_t limit);

}  // namespace verbete
