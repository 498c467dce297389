#pragma once

#include <span>
#include <string>
#include <vector>

#include "index/store/ids_by_text.h"

namespace verbete {

/// Words and phrases that stand for one another: the owner's synonyms, and numbers in digits and
/// spelled out. Every phrase here is as name_key() gives it.
class Synonyms {
 public:
  /// `table` has a line for each group, with tabs between its members.
  Synonyms(std::string_view table, std::span<const std::string> languages);

  struct Found {
    std::size_t words = 0;                 ///< How many words the member has; 0 if there is none.
    std::vector<std::string_view> others;  ///< What it stands for.
    int number = 0;                        ///< Its value, if it is a number.
  };

  /// The longest member that `phrase` begins with.
  Found find(std::string_view phrase) const;

 private:
  struct Member {
    std::uint32_t first_other;  // Its others are the members from here up to `end_of_others`.
    std::uint32_t end_of_others;
    int number;
  };

  StringList phrases_;
  std::vector<Member> members_;
  IdsByText by_first_word_;
};

}  // namespace verbete
