#pragma once

#include <string_view>

#include "corpus/decode/encoding.h"
#include "corpus/document.h"

namespace verbete {

/// Sets a field as a file gives it, unless it is already set or `value` is blank. A `year` is taken
/// out of any date, and a `language` becomes its code: "Portuguese" and "pt-BR" are both `pt`.
void offer_field(Metadata& metadata, std::string_view name, std::string_view value);

/// The single values of a field that may have several: those of `Ann Reed; Tom Holloway`.
std::vector<std::string_view> values_in(std::string_view field);

/// The same for people, whom an ampersand parts too, unless it joins single words: `Reed & Sons`.
std::vector<std::string_view> names_in(std::string_view field);

/// A value is shown in lists, logs and terminals, so it is one line with no control characters.
std::string as_field(std::string_view value);

/// Adds each of the `values` that the field lacks, after those that it has.
void add_values(Metadata& metadata, std::string_view name, std::string_view values);

/// Adds to the `tags`. Commas part them too, unless semicolons do.
void add_tags(Metadata& metadata, std::string tags);

/// The items of `['a', 'b']`, as Python writes a list, or of the same in JSON. Nothing if `text` is
/// no such list.
std::optional<std::vector<std::string>> items_of_list(std::string_view text);

/// `value` on one line, with the items of a list joined by "; ".
std::string as_values(std::string_view value);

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
