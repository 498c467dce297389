#include "index/query/language/old_pronouns.h"

#include <optional>

#include "corpus/base/ascii.h"
#include "index/text/folding.h"

namespace verbete {
namespace {

std::optional<Alternative> respelled(Alternative words) {
  for (std::size_t i = 1; i < words.size(); ++i) {
    QueryWord& verb = words[i - 1];
    QueryWord& pronoun = words[i];
    if (!pronoun.after_hyphen || verb.kind != QueryWord::Kind::kWord ||
        pronoun.kind != QueryWord::Kind::kWord)
      continue;
    const std::string verb_key = fold(verb.text);
    const std::string pronoun_key = fold(pronoun.text);
    if (verb_key.size() > 2 && verb_key.ends_with('l') && is_one_of(pronoun_key, "o a os as")) {
      verb.text = verb_key.substr(0, verb_key.size() - 1);
      pronoun.text = "l" + pronoun_key;
    } else if (is_one_of(pronoun_key, "lo la los las")) {
      verb.text = verb_key + "l";
      pronoun.text = pronoun_key.substr(1);
    } else {
      continue;
    }
    pronoun.needs_hyphen = true;
    return words;
  }
  return std::nullopt;
}

}  // namespace

void add_old_pronouns(Operand& operand) {
  for (Clause& clause : operand) {
    std::vector<Slot>& slots = clause.slots;
    for (std::size_t i = 0; i < slots.size(); ++i) {
      if (i + 1 < slots.size() && slots[i].alternatives.size() == 1 &&
          slots[i + 1].alternatives.size() == 1) {
        const Alternative pair{slots[i].alternatives[0][0], slots[i + 1].alternatives[0][0]};
        if (respelled(pair)) {
          slots[i].alternatives = {pair};
          slots.erase(slots.begin() + static_cast<std::ptrdiff_t>(i) + 1);
        }
      }
      for (const Alternative& alternative : std::vector(slots[i].alternatives)) {
        if (std::optional<Alternative> other = respelled(alternative))
          slots[i].alternatives.push_back(std::move(*other));
      }
    }
  }
}

}  // namespace verbete
