#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace verbete {

/// Gumbo spends as long on a letter as on markup, and a book is mostly letters. So runs of plain
/// text wait here while it parses, and a short ticket stands in the place of each.
class ProseAside {
 public:
  /// `html` outlives this.
  explicit ProseAside(std::string_view html);

  const std::string& with_tickets() const { return with_tickets_; }

  /// Parsed text with its runs back in place.
  std::string redeem(std::string_view text);

 private:
  void append_between_tags(std::string_view text);

  std::string ticket_;  // A run's number and a stop follow it.
  std::string with_tickets_;
  std::vector<std::string_view> runs_;
};

}  // namespace verbete
