#include "index/query/study/hit_order.h"

namespace verbete {

HitOrder::HitOrder(const Query& query, std::string_view name, std::uint32_t length)
    : query_(query) {
  if (name == "position") return;
  if (name == "match") {
    words_ = length;
  } else if (name == "left" || name == "right") {
    words_ = kContextWords;
    step_ = name == "left" ? -1 : 1;
    start_ = name == "left" ? -1 : std::int64_t{length};
  } else {
    const std::vector<FieldValue>* values = nullptr;
    try {
      values = &require_field(query.index, name);
    } catch (const QueryError& error) {
      throw QueryError(std::string("`sort` is position, left, right, match or a field, and ") +
                       error.what());
    }
    document_ranks_.assign(query.index.documents.size(), UINT32_MAX);  // Those without it go last.
    for (std::uint32_t rank = 0; rank < values->size(); ++rank) {
      for (const IdRange range : (*values)[rank].documents) {
        std::fill_n(document_ranks_.begin() + range.begin, range.size(), rank);
      }
    }
  }
}

HitOrder::Item HitOrder::item(TokenId first) const {
  Item item{0, first, query_.index.document_of(first)};
  if (!document_ranks_.empty()) item.head = document_ranks_[item.document];
  if (words_ > 0) item.head = std::uint64_t{key(item, 0)} << 32 | (words_ > 1 ? key(item, 1) : 0);
  return item;
}

bool HitOrder::operator()(const Item& a, const Item& b) const {
  query_.deadline.spend(1);
  if (a.head != b.head) return a.head < b.head;
  query_.deadline.spend(words_);
  for (std::uint32_t n = 2; n < words_; ++n) {
    if (key(a, n) != key(b, n)) return key(a, n) < key(b, n);
  }
  return a.first < b.first;
}

std::uint32_t HitOrder::key(const Item& item, std::uint32_t n) const {
  const Index& index = query_.index;
  const auto token = static_cast<TokenId>(item.first + start_ + step_ * n);
  return index.tokens_of(item.document).contains(token)
             ? index.vocabulary.terms[index.tokens[token]] + 1
             : 0;
}

}  // namespace verbete
