#pragma once

#include <span>
#include <string>

#include "server/api/excerpts.h"

namespace verbete {

/// One numbered result for a terminal: its title and path, its file and line, and its excerpt,
/// wrapped and with the marked words between stars.
std::string result_as_text(std::uint64_t number, std::string_view kind, const Shown& shown,
                           std::span<const std::string_view> missing);

}  // namespace verbete
