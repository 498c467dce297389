// What --site knows of a folder that is a web site.

#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "corpus/document.h"

namespace verbete {

/// Whether the file is `404.html`, `robots.txt`, or the source of a page among `all` the site's
/// files.
bool is_site_machinery(std::string_view name, const std::set<std::string, std::less<>>& all);

/// Gives each document its address below `site`, keeps one document for each address, and takes the
/// site's name out of their titles.
void settle_site(std::string_view site, std::vector<Document>& documents);

}  // namespace verbete
