#pragma once

#include <string>
#include <vector>

namespace verbete {

/// A line as it stands on the page. Lengths are in any unit, from the top left.
struct PrintedLine {
  std::string text;
  double left = 0;
  double top = 0;
  double right = 0;
  double bottom = 0;

  double height() const { return bottom - top; }
};

/// In reading order.
using PrintedPage = std::vector<PrintedLine>;

/// Takes out running heads, running feet and page numbers. Returns each page's printed number,
/// which is empty where the book shows none.
std::vector<std::string> remove_running_heads(std::vector<PrintedPage>& pages);

/// Tells what the end of a line means, from the look of the whole book.
class LineEnds {
 public:
  enum class Kind { kWrap, kLine, kParagraph };

  explicit LineEnds(const std::vector<PrintedPage>& pages);

  /// `after` is the line after `next`, or `next` again.
  Kind between(const PrintedLine& line, const PrintedLine& next, const PrintedLine& after) const;

 private:
  double pitch_ = 0;  // From one line's top to the next's, in heights of a line.
  double width_ = 0;  // Of a full line.
};

}  // namespace verbete
