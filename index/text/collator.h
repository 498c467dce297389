#pragma once

#include <memory>
#include <string>
#include <string_view>

struct UCollator;

namespace verbete {

/// The alphabetical order of one language, from ICU. Case makes no difference.
class Collator {
 public:
  /// `tag` is a language tag, such as `sv` or `de-u-co-phonebk`.
  explicit Collator(const std::string& tag);

  bool is_known() const { return collator_ != nullptr; }

  /// Bytes that sort as `text` does.
  std::string sort_key(std::string_view text) const;

 private:
  std::shared_ptr<UCollator> collator_;
};

}  // namespace verbete
