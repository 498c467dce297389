#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace verbete {

/// Gumbo spends as long on a letter as on markup, and a book is mostly letters. So runs of plain
/// text wait here while it parses, and a short ticket stands in the place of each.
class ProseAside {
 public:
  /// Appends `text`, which lies between two tags and must outlive this, with tickets for its runs.
  void append_with_tickets(std::string_view text, std::string& html);

  /// Parsed text with its runs back in place.
  std::string redeem(std::string_view text);

 private:
  std::vector<std::string_view> runs_;
};

}  // namespace verbete
