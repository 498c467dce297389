#pragma once

#include <filesystem>

namespace verbete {

/// The cores that this process may run on, or as many as its control group's CPU quota pays for, if
/// those are fewer. At least 1. `root` is where /proc and /sys are.
unsigned available_cores(const std::filesystem::path& root = "/");

}  // namespace verbete
