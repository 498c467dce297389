// Bentley and Sedgewick: the children of a node form a binary search tree. A node has a lower link,
// a higher one, and one to the next letter. Its shape depends on the order of insertion, and it has
// no empty root.

#include <utility>

#include "corpus/base/utf8.h"
#include "index/teaching/scratch_trie.h"

namespace verbete {
namespace {

class TernaryTrie final : public ScratchTrie {
 public:
  bool insert(std::string_view word) override {
    Link* level = &root_;
    Node* node = nullptr;
    for (const char32_t letter : to_characters(word)) {
      Link& link = *link_to(level, letter);
      if (!link) link = std::make_unique<Node>(Node{letter});
      node = link.get();
      level = &node->next;
    }
    return !std::exchange(node->is_key, true);
  }

  bool erase(std::string_view word) override { return erase_from(root_, to_characters(word)); }

  bool find(std::string_view word) const override {
    const Node* node = nullptr;
    for (const char32_t letter : to_characters(word)) {
      node = link_to(node == nullptr ? &root_ : &node->next, letter)->get();
      if (node == nullptr) return false;
    }
    return node->is_key;
  }

  std::string common_prefix() const override {
    std::string path;
    for (const Node* node = root_.get(); node != nullptr && !node->lower && !node->higher;
         node = node->is_key ? nullptr : node->next.get())
      append_character(path, node->letter);
    return path;
  }

  std::optional<DrawnNode> draw() const override {
    return root_ ? std::optional(draw_node(*root_, "child")) : std::nullopt;
  }

 private:
  struct Node;
  using Link = std::unique_ptr<Node>;
  struct Node {
    char32_t letter;
    bool is_key = false;
    Link lower = nullptr;
    Link next = nullptr;
    Link higher = nullptr;
  };

  /// The link that leads, or would lead, to `letter` in the tree of one level.
  template <class AnyLink>
  static AnyLink* link_to(AnyLink* link, char32_t letter) {
    while (*link && (*link)->letter != letter)
      link = letter < (*link)->letter ? &(*link)->lower : &(*link)->higher;
    return link;
  }

  static bool erase_from(Link& level, std::u32string_view rest) {
    Link& link = *link_to(&level, rest[0]);
    if (!link || !(rest.size() == 1 ? std::exchange(link->is_key, false)
                                    : erase_from(link->next, rest.substr(1))))
      return false;
    if (link->is_key || link->next) return true;
    // The higher tree hangs from the greatest of the lower, which takes the node's place.
    *link_to(&link->lower, link->letter) = std::move(link->higher);
    link = std::move(link->lower);
    return true;
  }

  static DrawnNode draw_node(const Node& node, std::string_view link) {
    DrawnNode drawn{to_utf8({&node.letter, 1}), node.is_key, link};
    if (node.lower) drawn.below.push_back(draw_node(*node.lower, "lower"));
    if (node.next) drawn.below.push_back(draw_node(*node.next, "child"));
    if (node.higher) drawn.below.push_back(draw_node(*node.higher, "higher"));
    return drawn;
  }

  Link root_;
};

}  // namespace

std::unique_ptr<ScratchTrie> ternary_trie() { return std::make_unique<TernaryTrie>(); }

}  // namespace verbete
