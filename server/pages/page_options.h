#pragma once

#include <algorithm>
#include <string>
#include <vector>

namespace verbete {

/// What an owner may change of the page.
struct PageOptions {
  std::string title;
  std::string stylesheet;  ///< The CSS itself.
  std::vector<std::string> views;
  std::string home;  ///< The address of the owner's site.
  std::string url;   ///< Where visitors reach Verbete, with its last `/`; or empty.

  bool offers(std::string_view view) const {
    return views.empty() || std::ranges::count(views, view) > 0;
  }
};

inline constexpr std::string_view kViewNames =
    "search works vocabulary lexicon reuse compare algorithms";

/// The scheme, host and port of an address.
inline std::string origin_of(const std::string& address) {
  return address.substr(0, address.find('/', address.find("://") + 3));
}

}  // namespace verbete
