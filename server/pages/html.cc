#include "server/pages/html.h"

namespace verbete {

void Html::fill_blank(std::string_view& rest, std::string_view text) {
  const std::size_t blank = rest.find("{}");
  bytes_ += rest.substr(0, blank);
  rest.remove_prefix(blank + 2);
  std::size_t written = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const auto byte = static_cast<unsigned char>(text[at]);
    if (byte > '>') continue;
    // XML has no way to write most control characters.
    const bool is_control = byte < ' ' && byte != '\n' && byte != '\t';
    if (!is_control && byte != '<' && byte != '>' && byte != '&' && byte != '"') continue;
    bytes_ += text.substr(written, at - written);
    bytes_ += byte == '<'   ? "&lt;"
              : byte == '>' ? "&gt;"
              : byte == '&' ? "&amp;"
              : byte == '"' ? "&quot;"
                            : " ";
    written = at + 1;
  }
  bytes_ += text.substr(written);
}

void Html::fill_blank(std::string_view& rest, std::size_t number) {
  fill_blank(rest, std::to_string(number));
}

}  // namespace verbete
