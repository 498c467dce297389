#pragma once

#include <string_view>

#include "corpus/decode/encoding.h"
#include "corpus/document.h"

namespace verbete {

/// Sets a field as a file gives it, unless it is already set or `value` is blank. A `year` is taken
/// out of any date, and a `language` becomes its code: "Portuguese" and "pt-BR" are both `pt`.
void offer_field(Metadata& metadata, std::string_view name, std::string_view value);

/// The first year of four digits in `date`, or empty.
std::string year_in(std::string_view date);

/// Gathers a work's authors, translators and editors.
class People {
 public:
  /// `role` is a word or a MARC code. Those who only made the file, or drew in it, are left out.
  void add(std::string_view role, std::string_view name);
  /// Several of one role are joined by "; ".
  void offer_to(Metadata& metadata) const;

 private:
  std::map<std::string_view, std::vector<std::string>> names_;
};

/// Notes in `document` which encoding it had, and what was repaired.
void record_decoding(const Decoded& decoded, Document& document);

}  // namespace verbete
