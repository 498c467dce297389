#pragma once

#include "corpus/markup/text_builder.h"
#include "corpus/markup/tree.h"

namespace verbete {

/// Adds what a reader of the page would read: no head, script, style or navigation.
void add_html(Node node, TextBuilder& builder);

}  // namespace verbete
