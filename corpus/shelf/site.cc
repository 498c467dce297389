#include "corpus/shelf/site.h"

#include <array>
#include <map>
#include <string>

#include "corpus/base/ascii.h"
#include "corpus/markup/address.h"

namespace verbete {
namespace {

std::string address_of_file(std::string_view site, std::string_view id) {
  const std::string_view name = id.substr(id.rfind('/') + 1);
  if (is_one_of(name, "index.html index.htm")) id.remove_suffix(name.size());
  return std::string(site) + percent_encode(id, "/");
}

/// The ends of `title` that may be a site's name, each with what sets it off.
std::vector<std::string> detachable_ends(std::string_view title, bool at_start) {
  constexpr std::array<std::string_view, 10> kSeparators{" | ", " - ",  " – ", " — ", " · ",
                                                         " • ", " :: ", " » ", " « ", " / "};
  std::vector<std::string> ends;
  for (const std::string_view separator : kSeparators) {
    for (auto at = title.find(separator); at < title.size() && ends.size() < 8;
         at = title.find(separator, at + 1))
      ends.emplace_back(at_start ? title.substr(0, at + separator.size()) : title.substr(at));
  }
  return ends;
}

/// Drops the longest end that most of the titles have. Returns whether there was one.
bool drop_shared_end(const std::vector<std::string*>& titles, bool at_start) {
  std::map<std::string, std::size_t> counts;
  std::size_t most = 0;
  for (const std::string* title : titles) {
    for (const std::string& end : detachable_ends(*title, at_start))
      most = std::max(most, ++counts[end]);
  }
  if (most < 2 || 2 * most <= titles.size()) return false;
  std::string_view shared;
  for (const auto& [end, count] : counts) {
    if (count == most && end.size() > shared.size()) shared = end;
  }
  for (std::string* title : titles) {
    if (at_start ? title->starts_with(shared) : title->ends_with(shared))
      title->erase(at_start ? 0 : title->size() - shared.size(), shared.size());
  }
  return true;
}

}  // namespace

bool is_site_machinery(std::string_view name) {
  const std::string file = ascii_lower(name.substr(name.rfind('/') + 1));
  return name == "404/index.html" || file.ends_with(".js.license.txt") ||
         (file.starts_with("sitemap") && !file.ends_with(".html")) ||
         (file == ascii_lower(name) && is_one_of(file, "403.html 500.html 50x.html search.html")) ||
         is_one_of(file,
                   "404.html 404.htm robots.txt humans.txt ads.txt app-ads.txt security.txt "
                   "llms.txt llms-full.txt");
}

void settle_site(std::string_view site, std::vector<Document>& documents) {
  std::vector<std::string*> titles;
  for (Document& document : documents) {
    const std::string own = address_of_file(site, document.id);
    std::string& url = document.metadata["url"];
    url = url.empty() ? own : resolve_address(own, url).value_or(own);
    if (document.format == "html" && document.field("title"))
      titles.push_back(&document.metadata["title"]);
  }
  if (!drop_shared_end(titles, false)) drop_shared_end(titles, true);
}

}  // namespace verbete
