#include "corpus/decode/metadata.h"

#include "corpus/base/ascii.h"
#include "corpus/base/language.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/clean.h"

namespace verbete {
namespace {

std::string year_in(std::string_view date) {
  if (all_digits(date) && date.size() <= 4) return std::string(date);
  for (std::size_t at = 0; at + 4 <= date.size(); ++at) {
    if (all_digits(date.substr(at, 4))) return std::string(date.substr(at, 4));
  }
  return {};
}

}  // namespace

void offer_field(Metadata& metadata, std::string_view name, std::string_view value) {
  if (!is_valid_utf8(value)) return;
  std::string text = single_line(clean(std::string(value)));
  if (name == "year") text = year_in(text);
  if (name == "language") text = language_code(text);
  if (!text.empty()) metadata.emplace(name, std::move(text));
}

void record_decoding(const Decoded& decoded, Document& document) {
  document.encoding = decoded.encoding;
  if (!decoded.warning.empty()) document.warnings.push_back(decoded.warning);
}

}  // namespace verbete
