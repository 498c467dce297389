#include "corpus/markup/tei_cast.h"

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/markup/tei_header.h"

namespace verbete {

TeiCast::TeiCast(Node root) {
  for (const std::string_view kind : {"person", "personGrp", "castItem", "role"}) {
    root.for_each(kind, [&](Node character) {
      Node name = kind.starts_with("person") ? Node() : character;
      for (const std::string_view inner : {"name", "role", "persName"})
        name = character.child(inner) ? character.child(inner) : name;
      if (const std::string line = single_line(to_clean_text(name_in(name))); !line.empty())
        names_.emplace(character.attribute("id"), line);
    });
  }
}

TeiCast::Speaker TeiCast::speaker_of(std::string_view who, std::string label) {
  // What follows a bracket, or a comma and a small letter, is a direction.
  const std::size_t comma = std::min(label.find(", "), label.size());
  const bool has_remark = is_small_letter(character_at(label, comma + 2));
  const std::string written = single_line(label);
  label = single_line(
      label.substr(0, std::min(label.find_first_of("([", 1), has_remark ? comma : label.size())));
  const std::string pointers = single_line(who);
  if (pointers.empty()) return {label, std::vector(has_remark ? 1 : 0, written)};
  const std::vector<std::string_view> ids = split(pointers, ' ');
  Speaker speaker{.other_names = {label, has_remark ? written : ""}};
  std::vector<std::string> characters;
  for (const std::string_view pointer : ids) {
    const std::string id(pointer.substr(pointer.find('#') + 1));
    // A character that no list names goes by its first label.
    if (ids.size() == 1 && !label.empty()) names_.emplace(id, label);
    const auto known = names_.find(id);
    characters.push_back(known == names_.end() ? id : known->second);
    speaker.other_names.insert(speaker.other_names.end(), {id, characters.back()});
  }
  speaker.name = ids.size() > 1 && !label.empty() ? label : join(characters, ", ");
  std::erase(speaker.other_names, "");
  return speaker;
}

}  // namespace verbete
