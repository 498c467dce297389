#include "index/library/library.h"

#include <xxhash.h>

#include <ranges>
#include <tuple>
#include <type_traits>

#include "corpus/base/parallel.h"

namespace verbete {
namespace {

/// Hashes numbers and texts, and whatever is made of them.
class Hasher {
 public:
  template <class Value>
  void add(const Value& value) {
    if constexpr (std::is_scalar_v<Value>) {
      numbers_.push_back(static_cast<std::uint64_t>(value));
    } else if constexpr (std::is_convertible_v<Value, std::string_view>) {
      add(XXH3_64bits(value.data(), value.size()));
    } else if constexpr (std::ranges::range<Value>) {
      add(value.size());
      for (const auto& item : value) add(item);
    } else if constexpr (requires { value.fields(); }) {
      add(value.fields());
    } else {
      std::apply([this](const auto&... members) { (this->add(members), ...); }, value);
    }
  }

  std::uint64_t hash() const {
    return XXH3_64bits(numbers_.data(), numbers_.size() * sizeof numbers_[0]);
  }

 private:
  std::vector<std::uint64_t> numbers_;
};

}  // namespace

Library::Library(Index built, WordLists word_lists)
    : lists(std::move(word_lists)), index(std::move(built)) {}

void Library::build_first_tables() const {
  addresses.build(index);
  overview.build(index);
}

void Library::build_tables(const std::function<bool()>& should_stop) const {
  const auto build = [&](const auto&... tables) {
    ((should_stop && should_stop() ? void() : void(tables.build(index))), ...);
  };
  const DerivedTables& derived = *index.tables;
  build(addresses, places, derived.paragraphs, find_tables, overview);
  // These need most memory while they are built, and the later ones use it again.
  for (const WordClasses::Language& each : classes.languages) build(each.stems);
  build(classes.spellings, classes.lemmas);
  build(derived.names, derived.grams, derived.gaps, derived.voices, derived.sentences);
}

std::uint64_t Library::fingerprint(unsigned threads) const {
  std::vector<std::uint64_t> documents(index.documents.size());
  parallel_for(documents.size(), threads, [&](std::size_t id, unsigned) {
    Hasher hasher;
    hasher.add(index.documents[id]);
    documents[id] = hasher.hash();
  });
  Hasher hasher;
  hasher.add(documents);
  hasher.add(std::tie(lists.language, lists.lemmas, lists.synonyms));
  return hasher.hash();
}

}  // namespace verbete
