#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace verbete {

/// `reference` as a browser on the page at `base` would follow it, with what an address may not
/// hold escaped. Nothing unless the result is http or https.
std::optional<std::string> resolve_address(std::string_view base, std::string_view reference);

/// With every byte escaped but letters, digits, `-._~` and those of `kept`.
std::string percent_encode(std::string_view text, std::string_view kept = "");

bool is_web_address(std::string_view address);

}  // namespace verbete
