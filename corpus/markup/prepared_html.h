// A page rewritten, in one pass over its tags, so that Gumbo parses it safely and quickly.
//
// Safely: Gumbo is quadratic in the depth of elements, and stops the process on some tangles of SVG
// and MathML. So an element with a hundred of its name open around it closes the last of them, and
// what no reader sees is left out.
//
// Quickly: Gumbo spends as long on a letter as on markup, and a book is mostly letters. So each
// long run of plain text waits here, and a ticket stands in its place: `<p>It was a dark and
// stormy...` becomes `<p>It ` and ticket 0. A folder of books in HTML starts twice as fast for it.

#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace verbete {

class PreparedHtml {
 public:
  /// `html` outlives this.
  explicit PreparedHtml(std::string_view html);

  /// What to parse. It is the same page to a reader, once its texts are redeemed.
  const std::string& markup() const { return markup_; }

  /// A text of the parsed page, with the runs back in the place of their tickets.
  std::string redeem(std::string_view text) const;

 private:
  void rewrite(std::string_view html, bool with_tickets);
  void append_with_tickets(std::string_view text);
  bool has_false_tickets() const;

  std::string markup_;
  std::vector<std::string_view> runs_;
};

}  // namespace verbete
