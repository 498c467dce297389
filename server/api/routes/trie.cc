#include <nlohmann/json.hpp>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/teaching/scratch_trie.h"
#include "server/api/bodies.h"
#include "server/api/json_writer.h"
#include "server/api/route.h"

namespace verbete {
namespace {

constexpr std::size_t kMostOperations = 500;
constexpr std::size_t kLongestTrieWord = 100;
constexpr std::size_t kMostInsertedCharacters = 2000;

struct TrieOperation {
  std::string op;
  std::string word;
};

std::vector<TrieOperation> read_operations(const nlohmann::json& body) {
  const auto list = body.find("operations");
  if (list == body.end() || !list->is_array())
    throw QueryError(
        R"(the body needs `operations`, a list such as [{"op": "insert", "word": "rato"}])");
  std::vector<TrieOperation> operations;
  std::size_t inserted = 0;
  for (const nlohmann::json& item : *list) {
    const std::string op = string_field(item, "op");
    if (!is_one_of(op, "insert erase find lcp"))
      throw QueryError("`op` must be insert, erase, find or lcp, not '" + excerpt(op) + "'");
    const std::string word = op == "lcp" ? "" : string_field(item, "word");
    if (op != "lcp" && word.empty())
      throw QueryError("operation " + std::to_string(operations.size() + 1) +
                       " has an empty `word`");
    inserted += op == "insert" ? count_characters(word) : 0;
    if (operations.size() == kMostOperations || count_characters(word) > kLongestTrieWord ||
        inserted > kMostInsertedCharacters)
      throw QueryError(
          "a scratch trie takes up to 500 operations, words of up to 100 characters, and 2,000 "
          "characters inserted in all",
          QueryError::Kind::kTooLarge);
    operations.push_back({op, word});
  }
  return operations;
}

void write_node(JsonWriter& json, const DrawnNode& node) {
  json.open('{')
      .field("label", node.label)
      .field("key", node.is_key)
      .field("link", node.link)
      .key("children")
      .open('[');
  for (const DrawnNode& below : node.below) write_node(json, below);
  json.close(']').close('}');
}

Response answer_trie(const Call& call) {
  const nlohmann::json body = body_object(call.request.body, "kind operations");
  const std::string kind = body.contains("kind") ? string_field(body, "kind") : "patricia";
  const std::unique_ptr<ScratchTrie> trie = make_scratch_trie(kind);
  if (!trie)
    throw QueryError("`kind` must be one of " + join(split(kTrieKinds, ' '), ", ") + ", not '" +
                     excerpt(kind) + "'");

  JsonWriter json;
  json.open('{').field("kind", kind).key("operations").open('[');
  std::size_t keys = 0;
  for (const auto& [op, word] : read_operations(body)) {
    json.open('{').field("op", op);
    if (op == "lcp") {
      keys == 0 ? json.field("result", nullptr) : json.field("result", trie->common_prefix());
    } else {
      const bool result = op == "insert"  ? trie->insert(word)
                          : op == "erase" ? trie->erase(word)
                                          : trie->find(word);
      if (result && op != "find") op == "insert" ? ++keys : --keys;
      json.field("word", word).field("result", result);
    }
    const std::optional<DrawnNode> root = trie->draw();
    const std::size_t nodes = root ? root->count() : 0;
    call.context.budget.spend(kLookupSteps * nodes);
    json.field("keys", keys).field("nodes", nodes).close('}');
  }
  json.close(']').key("tree");
  const std::optional<DrawnNode> root = trie->draw();
  root ? write_node(json, *root) : static_cast<void>(json.value(nullptr));
  return {.body = std::move(json.close('}')).finish()};
}

}  // namespace

Route trie_route() {
  return {.path = "/v1/trie",
          .methods = "POST",
          .summary = "A scratch trie, as words are inserted and erased",
          .body = R"({"kind?": "string", "operations": [{"op": "string", "word?": "string"}]})",
          .reply = R"({"kind": "string", "tree": ["TrieNode", "null"],
                       "operations": [{"op": "string", "word?": "string", "result": ["boolean", "string?"],
                                       "keys": "integer", "nodes": "integer"}]})",
          .shapes = R"("TrieNode": {"label": "string", "key": "boolean", "link": "string",
                                     "children": ["TrieNode"]})",
          .answer = answer_trie};
}

}  // namespace verbete
