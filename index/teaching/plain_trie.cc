// A node for each symbol of each word. With characters as symbols, a node may have very many
// children. With half-bytes it has at most 16, which fit an array, and paths are twice as long.

#include <map>
#include <utility>

#include "corpus/base/utf8.h"
#include "index/teaching/scratch_trie.h"

namespace verbete {
namespace {

struct ByCharacter {
  static std::u32string symbols(std::string_view word) { return to_characters(word); }
  static std::string label(char32_t symbol) { return to_utf8({&symbol, 1}); }
  static std::string text(std::u32string_view symbols) { return to_utf8(symbols); }
};

struct ByHalfByte {
  static std::u32string symbols(std::string_view word) {
    std::u32string halves;
    for (const char32_t byte : std::vector<unsigned char>(word.begin(), word.end()))
      halves += {byte / 16, byte % 16};
    return halves;
  }
  static std::string label(char32_t symbol) { return {"0123456789ABCDEF"[symbol]}; }
  static std::string text(std::u32string_view symbols) {
    std::string bytes;
    for (std::size_t i = 0; i + 1 < symbols.size(); i += 2)
      bytes += static_cast<char>(symbols[i] * 16 + symbols[i + 1]);
    while (!is_valid_utf8(bytes)) bytes.pop_back();
    return bytes;
  }
};

template <class Alphabet>
class PlainTrie final : public ScratchTrie {
 public:
  bool insert(std::string_view word) override {
    Node* node = &root_;
    for (const char32_t symbol : Alphabet::symbols(word)) {
      std::unique_ptr<Node>& child = node->children[symbol];
      if (!child) child = std::make_unique<Node>();
      node = child.get();
    }
    return !std::exchange(node->is_key, true);
  }

  bool erase(std::string_view word) override { return erase_below(root_, Alphabet::symbols(word)); }

  bool find(std::string_view word) const override {
    const Node* node = &root_;
    for (const char32_t symbol : Alphabet::symbols(word)) {
      if (!node->children.contains(symbol)) return false;
      node = node->children.at(symbol).get();
    }
    return node->is_key;
  }

  std::string common_prefix() const override {
    std::u32string path;
    for (const Node* node = &root_; !node->is_key && node->children.size() == 1;
         node = node->children.begin()->second.get())
      path += node->children.begin()->first;
    return Alphabet::text(path);
  }

  std::optional<DrawnNode> draw() const override { return draw_node(root_, ""); }

 private:
  struct Node {
    bool is_key = false;
    std::map<char32_t, std::unique_ptr<Node>> children;
  };

  static bool erase_below(Node& node, std::u32string_view rest) {
    if (rest.empty()) return std::exchange(node.is_key, false);
    const auto child = node.children.find(rest[0]);
    if (child == node.children.end() || !erase_below(*child->second, rest.substr(1))) return false;
    if (!child->second->is_key && child->second->children.empty()) node.children.erase(child);
    return true;
  }

  static DrawnNode draw_node(const Node& node, std::string label) {
    DrawnNode drawn{std::move(label), node.is_key};
    for (const auto& [symbol, child] : node.children)
      drawn.below.push_back(draw_node(*child, Alphabet::label(symbol)));
    return drawn;
  }

  Node root_;
};

}  // namespace

std::unique_ptr<ScratchTrie> plain_trie() { return std::make_unique<PlainTrie<ByCharacter>>(); }
std::unique_ptr<ScratchTrie> half_byte_trie() { return std::make_unique<PlainTrie<ByHalfByte>>(); }

}  // namespace verbete
