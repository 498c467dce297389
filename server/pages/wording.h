#pragma once

#include <map>
#include <string>
#include <string_view>

#include "server/pages/html.h"

namespace verbete {

/// The words of the interface in one language, from the file in server/web/strings/ that the script
/// uses too. A key is a path such as `reader.contents`.
class Wording {
 public:
  /// That of the books' language if it is offered, and otherwise English.
  static const Wording& of(std::string_view language);

  std::string_view language() const { return language_; }
  const std::string& operator[](const std::string& key) const { return words_.at(key); }
  /// A number with the singular or the plural of one of the `nouns`.
  std::string counted(const std::string& noun, std::uint64_t count) const;

  /// These write the words with their key, by which the script puts them in the visitor's language.
  void say(Html& html, const std::string& key) const;
  void say_count(Html& html, const std::string& noun, std::uint64_t count) const;

 private:
  explicit Wording(std::string_view language);

  std::string_view language_;
  std::map<std::string, std::string> words_;
};

}  // namespace verbete
