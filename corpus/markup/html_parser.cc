#include "corpus/markup/html_parser.h"

#include <gumbo.h>
#include <libxml/tree.h>

#include <csetjmp>
#include <ctime>
#include <memory_resource>
#include <vector>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/limits.h"
#include "corpus/markup/prepared_html.h"

namespace verbete {
namespace {

double thread_seconds() {
  timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) / 1e9;
}

/// All of one parse's memory. Gumbo would free its tree by recursion, and has no way to be stopped
/// but through its allocator.
class GumboArena {
 public:
  explicit GumboArena(std::size_t html_bytes)
      : memory_(std::max<std::size_t>(4 * html_bytes, 65536)),
        bytes_left_(64 * kMebibyte + 250 * html_bytes),
        deadline_(thread_seconds() + 0.5 + 1e-6 * static_cast<double>(html_bytes) / 2) {}

  /// Null if a limit was passed.
  const GumboOutput* parse(std::string_view html) {
    GumboOptions options = kGumboDefaultOptions;
    options.allocator = [](void* self, std::size_t size) {
      return static_cast<GumboArena*>(self)->allocate(size);
    };
    options.deallocator = [](void* self, void* block) {
      static_cast<GumboArena*>(self)->release(block);
    };
    options.userdata = this;
    options.max_errors = 0;
    if (setjmp(escape_) != 0) return nullptr;
    return gumbo_parse_with_options(&options, html.data(), html.size());
  }

 private:
  void* allocate(std::size_t size) {
    if (last_is_free_ && size <= last_size_) {
      last_is_free_ = false;
      return last_;
    }
    if (size > bytes_left_ || (++allocations_ % 256 == 0 && thread_seconds() > deadline_))
      std::longjmp(escape_, 1);
    bytes_left_ -= size;
    last_is_free_ = false;
    last_size_ = size;
    return last_ = memory_.allocate(size, alignof(void*));
  }

  void release(void* block) { last_is_free_ = last_is_free_ || block == last_; }

  std::pmr::monotonic_buffer_resource memory_;
  std::size_t bytes_left_;
  double deadline_;
  std::size_t allocations_ = 0;
  void* last_ = nullptr;
  std::size_t last_size_ = 0;
  bool last_is_free_ = false;
  std::jmp_buf escape_{};
};

const xmlChar* xml_text(const char* text) { return reinterpret_cast<const xmlChar*>(text); }

xmlNode* copy_element(xmlDoc* document, const GumboElement& element) {
  std::string name = gumbo_normalized_tagname(element.tag);
  if (element.tag == GUMBO_TAG_UNKNOWN && element.original_tag.length > 2) {
    const std::string_view tag(element.original_tag.data + 1, element.original_tag.length - 2);
    name = ascii_lower(tag.substr(0, tag.find_first_of(" \t\r\n\f/")));
  }
  xmlNode* copy =
      xmlNewDocNode(document, nullptr, xml_text(name.empty() ? "span" : name.c_str()), nullptr);
  // Each costs a walk past the others.
  for (unsigned i = 0; i < std::min(element.attributes.length, 64U); ++i) {
    const auto* attribute = static_cast<const GumboAttribute*>(element.attributes.data[i]);
    xmlNewProp(copy, xml_text(attribute->name), xml_text(attribute->value));
  }
  return copy;
}

}  // namespace

xmlDoc* parse_html(std::string_view html) {
  const PreparedHtml page(html);
  GumboArena arena(html.size());
  const GumboOutput* output = arena.parse(page.markup());
  if (output == nullptr)
    throw InputError("its HTML is too tangled to read: thousands of elements are left open");

  struct Step {
    const GumboNode* node;
    xmlNode* parent;
    int depth;
  };
  xmlDoc* document = xmlNewDoc(nullptr);
  for (std::vector<Step> steps{{output->root, reinterpret_cast<xmlNode*>(document), 1}};
       !steps.empty();) {
    const auto [node, parent, depth] = steps.back();
    steps.pop_back();
    if (node->type == GUMBO_NODE_COMMENT) continue;
    if (node->type != GUMBO_NODE_ELEMENT && node->type != GUMBO_NODE_TEMPLATE) {
      xmlAddChild(parent,
                  xmlNewDocText(document, xml_text(page.redeem(node->v.text.text).c_str())));
      continue;
    }
    xmlNode* copy = xmlAddChild(parent, copy_element(document, node->v.element));
    const GumboVector& children = node->v.element.children;
    for (unsigned i = children.length; i-- > 0;)
      steps.push_back({static_cast<const GumboNode*>(children.data[i]),
                       depth < kMaxElementDepth ? copy : parent, depth + 1});
  }
  return document;
}

}  // namespace verbete
