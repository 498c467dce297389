#include "corpus/shelf/site.h"

#include <algorithm>
#include <array>
#include <map>
#include <string>

#include "corpus/base/ascii.h"
#include "corpus/markup/address.h"
#include "corpus/shelf/titles.h"

namespace verbete {
namespace {

std::string address_of_file(std::string_view site, std::string_view id) {
  const std::string_view name = id.substr(id.rfind('/') + 1);
  if (is_one_of(name, "index.html index.htm")) id.remove_suffix(name.size());
  return std::string(site) + percent_encode(id, "/");
}

/// If the file is `x.md`, `x.html.md` or the like, the page of the site that was made of it.
std::string page_made_of(std::string_view name, const std::set<std::string, std::less<>>& all) {
  const std::size_t dot = name.rfind('.');
  if (dot == std::string_view::npos || !is_one_of(name.substr(dot), ".md .markdown .txt"))
    return "";
  const std::string stem(name.substr(0, dot));
  for (const std::string& page :
       {stem + ".html", stem + ".htm", stem + "/index.html", stem.ends_with(".html") ? stem : "",
        stem.ends_with("/index") ? stem.substr(0, stem.rfind('/')) + ".html" : ""}) {
    if (all.contains(page)) return page;
  }
  return "";
}

/// The host of a web address, and its path, query and all.
std::pair<std::string, std::string> host_and_path(std::string_view address) {
  address.remove_prefix(address.find("//") + 2);
  const std::size_t slash = std::min(address.find('/'), address.size());
  return {ascii_lower(address.substr(0, slash)), std::string(address.substr(slash))};
}

/// A generator that is given no address writes that of its own preview server.
bool is_preview(const std::string& host) {
  const std::string name =
      host.substr(0, host.starts_with('[') ? host.find(']') + 1 : host.find(':'));
  return is_one_of(name, "localhost 0.0.0.0 [::1]") || name.ends_with(".localhost") ||
         name.starts_with("127.0.0.");
}

/// The same for the ways of writing the path of one page.
std::string page_key(std::string_view address) {
  std::string path = host_and_path(address).second;
  for (const std::string_view end : {"/index.html", "/index.htm", "/"})
    path.resize(path.size() - (path.ends_with(end) ? end.size() : 0));
  return path;
}

/// Of the documents that declare one address, the one that lies there stays. The others go if they
/// are that page again, and keep their own addresses if their template only misleads.
void settle_addresses(std::string_view site, Corpus& corpus) {
  std::vector<Document>& documents = corpus.documents;
  std::map<std::string, std::vector<Document*>> claims;
  for (Document& document : documents) {
    const std::string own = address_of_file(site, document.id);
    std::string& url = document.metadata["url"];
    url = url.empty() ? own : resolve_address(own, url).value_or(own);
    const std::string host = host_and_path(url).first;
    claims[(is_preview(host) ? host_and_path(site).first : host) + page_key(url)].push_back(
        &document);
    if (is_preview(host) && host != host_and_path(site).first) url = own;
  }
  for (const auto& [address, rivals] : claims) {
    const auto lies_there = std::ranges::find_if(rivals, [&, &key = address](const Document* each) {
      return key == host_and_path(site).first + page_key(address_of_file(site, each->id));
    });
    const Document* kept = lies_there == rivals.end() ? rivals[0] : *lies_there;
    for (Document* rival : rivals) {
      if (rival == kept) continue;
      rival->is_unlisted =
          rival->text == kept->text || (rival->field("title") == kept->field("title") &&
                                        rival->text.substr(0, 40) == kept->text.substr(0, 40));
      if (rival->is_unlisted)
        corpus.left_out.push_back(
            {rival->id, "it has the address and the text of " + kept->id + ", which stays"});
      rival->metadata["url"] = address_of_file(site, rival->id);
    }
  }
  std::erase_if(documents, [](const Document& document) { return document.is_unlisted; });
}

void warn_of_links_away(std::string_view site, const std::string& root, Corpus& corpus) {
  const auto leads_away = [&](const Document& page) {
    const std::string& url = page.metadata.at("url");
    return !(url.substr(url.find("//")) + '/').starts_with(site.substr(site.find("//")));
  };
  const auto first = std::ranges::find_if(corpus.documents, leads_away);
  if (first == corpus.documents.end()) return;
  corpus.notices.push_back(
      {Notice::Kind::kWarning, root,
       "the canonical link of " + first->id + " leads away from --site, to " +
           first->metadata.at("url") + ", and so do its results (" +
           std::to_string(std::ranges::count_if(corpus.documents, leads_away)) +
           " of the pages do); correct the generator's address, or --site"});
}

/// A title that most pages have is the site's name, so each of those goes by its first heading that
/// is its own.
void replace_shared_title(std::vector<Document>& pages, std::size_t most) {
  std::map<std::string, std::size_t> holders;  // How many pages have a title or a heading.
  for (const Document& page : pages) {
    std::set<std::string> names{std::string(page.field("title").value_or(""))};
    for (const Section& section : page.sections) names.insert(section.title);
    for (const std::string& name : names) ++holders[name];
  }
  const auto is_own = [&](const Section& section) { return holders[section.title] < most; };
  for (Document& page : pages) {
    if (page.format != "html" || !page.field("title") || holders[page.metadata["title"]] < most)
      continue;
    if (const auto own = std::ranges::find_if(page.sections, is_own); own != page.sections.end())
      page.metadata["title"] = own->title;
  }
}

}  // namespace

std::string role_on_site(std::string_view name, const std::set<std::string, std::less<>>& all) {
  const std::string file = ascii_lower(name.substr(name.rfind('/') + 1));
  if (const std::string page = page_made_of(name, all); !page.empty())
    return "the source of " + page + ", which stays";
  if (contains("/" + std::string(name), "/_sources/")) return "the source of a page";
  if (is_one_of(name,
                "search.html search/index.html genindex.html genindex/index.html py-modindex.html"))
    return "the site's own search or index";
  if (is_one_of(name, "403.html 404/index.html 500.html 50x.html") ||
      is_one_of(file, "404.html 404.htm"))
    return "an error page";
  const bool is_for_programs =
      (file.starts_with("llms") && file.ends_with(".txt")) || file.ends_with(".js.license.txt") ||
      (file.starts_with("sitemap") && !file.ends_with(".html")) ||
      is_one_of(file, "robots.txt humans.txt ads.txt app-ads.txt security.txt");
  return is_for_programs ? "a file for programs" : "";
}

void settle_site(std::string_view site, const std::string& root, Corpus& corpus) {
  settle_addresses(site, corpus);
  warn_of_links_away(site, root, corpus);
  std::vector<std::string*> titles;
  for (Document& document : corpus.documents) {
    if (document.format == "html" && document.field("title"))
      titles.push_back(&document.metadata["title"]);
  }
  const std::size_t most = std::max<std::size_t>(2, titles.size() / 2 + 1);
  replace_shared_title(corpus.documents, most);
  if (!drop_shared_end(titles, most, TitleEnd::kLast))
    drop_shared_end(titles, most, TitleEnd::kFirst);
}

}  // namespace verbete
