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

void add_old_pronouns(Term& term) {
  for (Clause& clause : term) {
    std::vector<Place>& places = clause.places;
    for (std::size_t i = 0; i < places.size(); ++i) {
      if (i + 1 < places.size() && places[i].alternatives.size() == 1 &&
          places[i + 1].alternatives.size() == 1) {
        const Alternative pair{places[i].alternatives[0][0], places[i + 1].alternatives[0][0]};
        if (respelled(pair)) {
          places[i].alternatives = {pair};
          places.erase(places.begin() + static_cast<std::ptrdiff_t>(i) + 1);
        }
      }
      for (const Alternative& alternative : std::vector(places[i].alternatives)) {
        if (std::optional<Alternative> other = respelled(alternative))
          places[i].alternatives.push_back(std::move(*other));
      }
    }
  }
}

}  // namespace verbete
