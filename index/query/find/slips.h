#pragma once

#include <string>
#include <vector>

#include "index/query/core/context.h"
#include "index/query/places/places.h"

namespace verbete {

/// Finds what a mistyped word was meant to be, among the keys of the text and of the names.
class Slips {
 public:
  /// `places` outlive this.
  Slips(const Index& index, const Places& places);

  /// The keys one edit from `key`, commonest first. A long word with none that `may_go_far` gets
  /// those two edits away that begin with the same letter. Two neighbours swapped are one edit. A
  /// number or a very short word has none.
  std::vector<std::string> find(const SearchContext& context, const std::string& key,
                                bool may_go_far) const;

 private:
  std::vector<std::string> one_edit_from(const Index& index, std::string_view typed) const;

  const Places& places_;
  std::u32string letters_;  // All that the keys are made of.
  std::vector<std::uint64_t>
      filter_;  // A Bloom filter of the keys, which spares the tries most edits.
};

}  // namespace verbete
