// What --site knows of a folder that is a web site.

#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "corpus/shelf/corpus.h"

namespace verbete {

/// What the file is if it is not for readers, as `404.html` and `robots.txt` are not, nor the
/// source of a page among `all` the site's files. For any other file it is empty.
std::string role_on_site(std::string_view name, const std::set<std::string, std::less<>>& all);

/// Gives each document its address below `site`, keeps one document for each address, and takes the
/// site's name out of their titles. `root` is what a notice about the whole site calls it.
void settle_site(std::string_view site, const std::string& root, Corpus& corpus);

}  // namespace verbete
