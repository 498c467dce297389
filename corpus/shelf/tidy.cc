#include "corpus/shelf/tidy.h"

#include "corpus/base/ascii.h"

namespace verbete {

bool is_about_the_folder(std::string_view name) {
  name = name.substr(name.rfind('/') + 1);
  const std::string_view stem = name.substr(0, name.find_first_of(".-"));
  // Those of the second list may be stories too, unless they are in capitals.
  return is_one_of(ascii_lower(stem),
                   "readme leiame leeme license licence licenses copying contributing changelog "
                   "code_of_conduct") ||
         is_one_of(name.substr(0, name.find('.')),
                   "AUTHORS CONTRIBUTORS CITATION NOTICE SECURITY TODO CHANGES INSTALL") ||
         is_one_of(name,
                   "requirements.txt robots.txt CMakeLists.txt package.json package-lock.json "
                   "composer.json tsconfig.json datapackage.json");
}

bool is_published_catalog(std::string_view name) {
  const std::string file = ascii_lower(name.substr(name.rfind('/') + 1));
  return is_one_of(file.substr(file.find_last_of("_-") + 1), "metadata.csv metadata.tsv");
}

std::vector<std::string> find_unpacked_epubs(const std::vector<std::string>& names) {
  constexpr std::string_view kContainer = "META-INF/container.xml";
  std::vector<std::string> folders;
  for (const std::string& name : names) {
    if (name == kContainer || name.ends_with("/" + std::string(kContainer)))
      folders.push_back(name.substr(0, name.size() - kContainer.size()));
  }
  return folders;
}

void Tidying::append(const Tidying& more) {
  for (const auto list : {&Tidying::clutter, &Tidying::copies, &Tidying::epubs, &Tidying::catalogs})
    (this->*list).insert((this->*list).end(), (more.*list).begin(), (more.*list).end());
}

std::string Tidying::describe() const {
  std::vector<std::string> deeds;
  const auto add = [&](const char* verb, const std::vector<std::string>& names, const char* how) {
    if (names.empty()) return;
    deeds.push_back(verb + names[0] +
                    (names.size() > 1 ? " and " + std::to_string(names.size() - 1) + " more" : "") +
                    how);
  };
  add("leave out ", copies, " as copies, whose words are counted again");
  add("leave out ", clutter, " as not books");
  add("read ", epubs, " as an unpacked EPUB");
  add("take ", catalogs, " as a catalog");
  return join(deeds, "; ");
}

}  // namespace verbete
