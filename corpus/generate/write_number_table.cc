// Writes the source of number_table() during the build. Spelling the numbers of every language out
// takes ICU longer than Verbete takes to start.

#include <unicode/uloc.h>

#include <fstream>
#include <map>
#include <numeric>

#include "corpus/base/letters.h"
#include "corpus/base/number_words.h"
#include "corpus/base/numerals.h"

int main(int argc, char** argv) {
  using namespace verbete;
  if (argc != 2) return 2;
  std::vector<int> numbers(kLargestInTable);
  std::iota(numbers.begin(), numbers.end(), 1);
  // Where two languages give one word different values, the first has its way.
  std::vector<std::string> languages{"en", "pt", "es", "fr", "de", "it", "nl", "ru"};
  for (const char* const* code = uloc_getISOLanguages(); *code != nullptr; ++code)
    languages.emplace_back(*code);

  std::map<std::uint64_t, int> values;
  for (const std::string& language : languages) {
    const auto spellings = spell_numbers(language, numbers);
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      for (const std::string& words : spellings[i]) values.emplace(spelling_key(words), numbers[i]);
    }
  }
  std::ofstream out(argv[1]);
  out << "#include \"corpus/base/numerals.h\"\n"
         "std::span<const std::uint64_t> verbete::number_table() {\n"
         "static constexpr std::uint64_t kTable[] = {\n";
  for (const auto& [key, value] : values) out << key + value << "U,\n";
  out << "};\nreturn kTable;\n}\n" << std::flush;
  return out ? 0 : 1;
}
