#pragma once

#include "index/query/language/syntax.h"

namespace verbete {

/// Portuguese once wrote `buscal-o` for `buscá-lo`, which moves a letter from one word to the next.
/// Gives each verb with such a pronoun its other spelling as an alternative.
void add_old_pronouns(Operand& operand);

}  // namespace verbete
