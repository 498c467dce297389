#pragma once

#include <nlohmann/json_fwd.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace verbete {

// Request bodies. All of these throw QueryError.

inline constexpr std::size_t kMaxPatterns = 200'000;
inline constexpr std::size_t kMaxPatternBytes = 65536;
inline constexpr int kMaxJsonDepth = 32;

/// As UTF-8, whatever encoding it was saved in. It is not cleaned.
std::string body_text(std::string_view body, std::string_view content_type);

/// A JSON object with no other fields than the space-separated `fields`.
nlohmann::json body_object(std::string_view body, std::string_view fields);

/// The string `name` of such an object, as it was sent.
std::string string_field(const nlohmann::json& object, const std::string& name);

/// `{"patterns": [...]}`, or text with a pattern on each line that is not blank. Not cleaned.
std::vector<std::string> body_patterns(std::string_view body, std::string_view content_type);

}  // namespace verbete
