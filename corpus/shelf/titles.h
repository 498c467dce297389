// Settles titles by what a file cannot know alone: its name, and the titles of the files beside it.
// A wrong title is worse than the file's name.

#pragma once

#include <string>
#include <vector>

#include "corpus/document.h"

namespace verbete {

/// Where a text has no title in its metadata, and its file's name stands on its title page, makes
/// that the title.
void take_title_from_name(Document& document);

/// Gives every document a title: that of its metadata, without an ending that nearly all share; or
/// that of its title page, unless many files of its folder have the same; or its file's name.
void settle_titles(std::vector<Document>& documents);

enum class TitleEnd { kFirst, kLast };

/// Drops the longest end, such as ` | My site`, that `fewest` of the titles have. Returns whether
/// there was one.
bool drop_shared_end(const std::vector<std::string*>& titles, std::size_t fewest, TitleEnd end);

}  // namespace verbete
