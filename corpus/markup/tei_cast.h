#pragma once

#include <map>
#include <string>
#include <vector>

#include "corpus/markup/tree.h"

namespace verbete {

/// Who speaks the speeches of one TEI document.
class TeiCast {
 public:
  struct Speaker {
    std::string name;
    std::vector<std::string> other_names;
  };

  explicit TeiCast(Node root);

  /// `who` names characters by their ids, and `label` is what stands above the speech. Either may
  /// be empty. One character speaks under its own name, and several under their label.
  Speaker speaker_of(std::string_view who, std::string label);

 private:
  std::map<std::string, std::string, std::less<>> names_;  // By id.
};

}  // namespace verbete
