#include "server/pages/wording.h"

#include <nlohmann/json.hpp>

#include "server/pages/web_files.h"

namespace verbete {

Wording::Wording(std::string_view language) : language_(language) {
  const std::string_view script = find_web_file("strings/" + std::string(language) + ".js").value();
  const std::size_t start = script.find('{', script.find("export default"));
  const nlohmann::json flat =
      nlohmann::json::parse(script.substr(start, script.rfind('}') + 1 - start)).flatten();
  for (const auto& entry : flat.items()) {
    std::string key = entry.key().substr(1);
    std::ranges::replace(key, '/', '.');
    if (entry.value().is_string()) words_[key] = entry.value();
  }
}

const Wording& Wording::of(std::string_view language) {
  static const Wording kEnglish("en");
  static const Wording kPortuguese("pt");
  return language == "pt" ? kPortuguese : kEnglish;
}

std::string Wording::counted(const std::string& noun, std::uint64_t count) const {
  std::string digits = std::to_string(count);
  for (std::size_t at = digits.size(); at > 3;) digits.insert(at -= 3, (*this)["thousands"]);
  return digits + ' ' + (*this)["nouns." + noun + (count == 1 ? ".0" : ".1")];
}

void Wording::say(Html& html, const std::string& key) const {
  html.write(R"(<span lang="{}" data-say="{}">{}</span>)", language_, key, (*this)[key]);
}

void Wording::say_count(Html& html, const std::string& noun, std::uint64_t count) const {
  html.write(R"(<span lang="{}" data-say="nouns.{}" data-count="{}">{}</span>)", language_, noun,
             count, counted(noun, count));
}

}  // namespace verbete
