#include "corpus/markup/address.h"

#include <libxml/globals.h>
#include <libxml/uri.h>
#include <libxml/xmlmemory.h>

#include <memory>

#include "corpus/base/ascii.h"

namespace verbete {

std::optional<std::string> resolve_address(std::string_view base, std::string_view reference) {
  constexpr std::string_view kReserved = "%/?#:@!$&'()*+,;=";
  const std::string from = percent_encode(base, std::string(kReserved) + "[]");
  const std::string to = percent_encode(trim(reference), kReserved);
  if (is_web_address(to))
    return percent_encode(trim(reference),
                          std::string(kReserved) + (contains(to, "//%5B") ? "[]" : ""));
  const std::unique_ptr<xmlChar, xmlFreeFunc> built(
      xmlBuildURI(reinterpret_cast<const xmlChar*>(to.c_str()),
                  reinterpret_cast<const xmlChar*>(from.c_str())),
      xmlFree);
  const std::string address = built ? reinterpret_cast<const char*>(built.get()) : "";
  return is_web_address(address) ? std::optional(address) : std::nullopt;
}

std::string percent_encode(std::string_view text, std::string_view kept) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  std::string encoded;
  encoded.reserve(text.size());
  for (const char c : text) {
    if (is_ascii_letter(c) || is_ascii_digit(c) || c == '-' || c == '.' || c == '_' || c == '~' ||
        kept.find(c) != std::string_view::npos) {
      encoded += c;
    } else {
      const auto byte = static_cast<unsigned char>(c);
      encoded += {'%', kDigits[byte / 16], kDigits[byte % 16]};
    }
  }
  return encoded;
}

bool is_web_address(std::string_view address) {
  const std::string start = ascii_lower(address.substr(0, 8));
  return start.starts_with("http://") || start.starts_with("https://");
}

}  // namespace verbete
