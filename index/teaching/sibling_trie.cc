// De la Briandais: a node points to its first child and to its next sibling. Two links a node,
// whatever the alphabet, and a step walks a list.

#include <utility>

#include "corpus/base/utf8.h"
#include "index/teaching/scratch_trie.h"

namespace verbete {
namespace {

class SiblingTrie final : public ScratchTrie {
 public:
  bool insert(std::string_view word) override {
    Node* node = &root_;
    for (const char32_t letter : to_characters(word)) {
      Link& link = *link_to(*node, letter);
      if (!link || link->letter != letter)
        link = std::make_unique<Node>(Node{letter, false, nullptr, std::move(link)});
      node = link.get();
    }
    return !std::exchange(node->is_key, true);
  }

  bool erase(std::string_view word) override { return erase_below(root_, to_characters(word)); }

  bool find(std::string_view word) const override {
    const Node* node = &root_;
    for (const char32_t letter : to_characters(word)) {
      node = link_to(*node, letter)->get();
      if (node == nullptr || node->letter != letter) return false;
    }
    return node->is_key;
  }

  std::string common_prefix() const override {
    std::string path;
    for (const Node* node = &root_; !node->is_key && node->child && !node->child->sibling;
         node = node->child.get())
      append_character(path, node->child->letter);
    return path;
  }

  std::optional<DrawnNode> draw() const override { return draw_node(root_, "", "child"); }

 private:
  struct Node;
  using Link = std::unique_ptr<Node>;
  struct Node {
    char32_t letter = 0;
    bool is_key = false;
    Link child;
    Link sibling;
  };

  /// The link that leads, or would lead, to that child. Siblings ascend.
  template <class Parent>
  static auto link_to(Parent& parent, char32_t letter) -> decltype(&parent.child) {
    auto* link = &parent.child;
    while (*link && (*link)->letter < letter) link = &(*link)->sibling;
    return link;
  }

  static bool erase_below(Node& node, std::u32string_view rest) {
    if (rest.empty()) return std::exchange(node.is_key, false);
    Link& link = *link_to(node, rest[0]);
    if (!link || link->letter != rest[0] || !erase_below(*link, rest.substr(1))) return false;
    if (!link->is_key && !link->child) link = std::move(link->sibling);
    return true;
  }

  static DrawnNode draw_node(const Node& node, std::string label, std::string_view link) {
    DrawnNode drawn{std::move(label), node.is_key, link};
    if (node.child)
      drawn.below.push_back(draw_node(*node.child, to_utf8({&node.child->letter, 1}), "child"));
    if (node.sibling)
      drawn.below.push_back(
          draw_node(*node.sibling, to_utf8({&node.sibling->letter, 1}), "sibling"));
    return drawn;
  }

  Node root_;
};

}  // namespace

std::unique_ptr<ScratchTrie> sibling_trie() { return std::make_unique<SiblingTrie>(); }

}  // namespace verbete
