// The index's own trie. A chain of nodes with one child each is a single node with a longer label,
// so n words need at most 2n nodes.

#include <utility>

#include "corpus/base/utf8.h"
#include "index/store/trie.h"
#include "index/teaching/scratch_trie.h"

namespace verbete {
namespace {

class PatriciaTrie final : public ScratchTrie {
 public:
  bool insert(std::string_view word) override { return trie_.insert(word, 0); }
  bool erase(std::string_view word) override { return trie_.erase(word); }
  bool find(std::string_view word) const override { return trie_.find(word).has_value(); }
  std::string common_prefix() const override { return trie_.common_prefix().value_or(""); }

  std::optional<DrawnNode> draw() const override {
    DrawnNode root;
    std::vector<std::pair<std::string, DrawnNode*>> ancestors{{"", &root}};
    trie_.walk("", [&](std::string_view path, std::optional<TermId> term) {
      if (path.empty()) return true;
      while (!path.starts_with(ancestors.back().first)) ancestors.pop_back();
      // Words may part in the middle of a character, whose bytes are then shown by number.
      ancestors.back().second->below.push_back(
          {printable(path.substr(ancestors.back().first.size())), term.has_value()});
      ancestors.emplace_back(path, &ancestors.back().second->below.back());
      return true;
    });
    return root;
  }

 private:
  Trie trie_;
};

}  // namespace

std::unique_ptr<ScratchTrie> patricia_trie() { return std::make_unique<PatriciaTrie>(); }

}  // namespace verbete
