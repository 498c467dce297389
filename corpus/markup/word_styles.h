#pragma once

#include <map>
#include <string>

#include "corpus/markup/styles.h"
#include "corpus/markup/tree.h"

namespace verbete {

/// The styles and the lists of a Word file.
class WordStyles {
 public:
  /// These are the roots of `styles.xml` and `numbering.xml`, or nothing.
  WordStyles(Node styles, Node numbering);

  Look of_paragraph(Node paragraph);
  Look of_run(Node run, const Look& paragraph);
  /// Counts a paragraph, and gives its automatic number if it has one.
  std::string next_number(const Look& paragraph);

 private:
  /// Several lists may count together, and each may start the count again when it is first used.
  struct List {
    std::string counter;
    std::map<std::uint32_t, std::uint32_t> restarts;  // By depth.
  };

  void read_lists(Node numbering);

  Look defaults_;
  std::string usual_style_;
  Styles styles_;
  std::map<std::string, List> lists_;
  std::map<std::string, ListCounter> counters_;
};

}  // namespace verbete
