#pragma once

#include <string_view>
#include <vector>

#include "corpus/document.h"

namespace verbete {

// What --site knows of a folder that is a web site.

/// Whether the file is `404.html`, `robots.txt`, a feed or the like.
bool is_site_machinery(std::string_view name);

/// Gives each document its address below `site`, and takes the site's name out of their titles.
void settle_site(std::string_view site, std::vector<Document>& documents);

}  // namespace verbete
