// Sets a stretch of a work as HTML: headings, prose, verse, speeches, notes and numbers.
//
// Each paragraph or line holds its bytes just as the text has them, and says in `data-at` where
// they begin, so that the script can turn any point of the page into an offset. The numbers of
// pages and verses are attributes, which the style sheet shows.

#pragma once

#include <span>

#include "corpus/structure/stanzas.h"
#include "index/store/ids.h"
#include "server/pages/html.h"

namespace verbete {

/// Writes the text of `stretch`, with the part in `marked` marked. `settings` are those of the
/// document's paragraphs.
void typeset(const Document& document, std::span<const Setting> settings, Span stretch, Span marked,
             Html& html);

/// Writes the paragraphs of a title page, but for those that only repeat what the page's header
/// says.
void typeset_credits(const Document& document, Span stretch, Span marked, Html& html);

}  // namespace verbete
