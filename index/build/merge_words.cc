// The second phase: the threads' tables of words become one vocabulary, folded and in order.

#include <algorithm>
#include <atomic>
#include <numeric>

#include "corpus/base/parallel.h"
#include "corpus/base/utf8.h"
#include "index/build/phases.h"
#include "index/store/large_array.h"
#include "index/text/characters.h"
#include "index/text/search_text.h"
#include "index/text/words.h"

namespace verbete {
namespace {

constexpr std::size_t kWordsPerTask = 4096;
constexpr std::size_t kBuckets = 65536;

/// A word to be sorted, with its key's first bytes as a number so that few comparisons read more.
struct SortItem {
  std::uint64_t head;
  std::uint32_t word;
};

std::uint64_t head_of(std::string_view key) {
  std::uint64_t head = 0;
  for (std::size_t i = 0; i < 8; ++i) {
    head = head << 8 | (i < key.size() ? static_cast<unsigned char>(key[i]) : 0);
  }
  return head;
}

bool stands_as_its_key(std::string_view word, std::string_view key) {
  const auto first_kind = [](std::string_view text) {
    std::size_t at = 0;
    return character(next_character(text, at)).kind;
  };
  std::size_t at = 0;
  return !key.empty() && searchable(word) == key && next_word(key, at) == key &&
         first_kind(word) == first_kind(key);
}

class FoldedWords {
 public:
  FoldedWords(const StringList& words, unsigned threads)
      : parts_((words.size() + kWordsPerTask - 1) / kWordsPerTask),
        count_(words.size()),
        items_(2 * count_) {
    parallel_for(parts_.size(), threads, [&](std::size_t part, unsigned) {
      const std::size_t end = std::min<std::size_t>(words.size(), (part + 1) * kWordsPerTask);
      StringList keys;
      keys.reserve(end - part * kWordsPerTask,
                   words.start(end) - words.start(part * kWordsPerTask));
      std::string key;
      for (std::size_t i = part * kWordsPerTask; i < end; ++i) {
        key.clear();
        if (!append_simple_fold(words[i], {}, key)) {
          key = fold(words[i]);
          if (!stands_as_its_key(words[i], key)) regular_ = false;
        }
        keys.add(key);
        items_[i] = {head_of(key), static_cast<std::uint32_t>(i)};
      }
      parts_[part] = std::move(keys);
    });
  }

  std::string_view key(std::size_t word) const {
    return parts_[word / kWordsPerTask][word % kWordsPerTask];
  }
  bool regular() const { return regular_; }

  /// By key and then by spelling. Buckets of the first two bytes are sorted in parallel.
  std::span<const SortItem> sorted(const StringList& words, unsigned threads) {
    const std::span unsorted(items_.data(), count_);
    const std::span order(items_.data() + count_, count_);
    std::vector<std::uint32_t> ends(kBuckets + 1);
    for (const SortItem& item : unsorted) ++ends[(item.head >> 48) + 1];
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    for (const SortItem& item : unsorted) order[ends[item.head >> 48]++] = item;

    const auto before = [&](const SortItem& a, const SortItem& b) {
      if (a.head != b.head) return a.head < b.head;
      const int by_key = key(a.word).compare(key(b.word));
      return by_key != 0 ? by_key < 0 : words[a.word] < words[b.word];
    };
    parallel_for(256, threads, [&](std::size_t first_byte, unsigned) {
      for (std::size_t bucket = first_byte * 256; bucket < (first_byte + 1) * 256; ++bucket) {
        std::sort(order.begin() + (bucket == 0 ? 0 : ends[bucket - 1]),
                  order.begin() + ends[bucket], before);
      }
    });
    return order;
  }

 private:
  std::vector<StringList> parts_;
  std::size_t count_;
  LargeArray<SortItem> items_;  // As they come, and then sorted.
  std::atomic<bool> regular_ = true;
};

/// Sets `ids[i]` to the spelling that word `i` became. The counts are left at zero.
Vocabulary make_vocabulary(const StringList& words, unsigned threads,
                           std::vector<SpellingId>& ids) {
  FoldedWords folded(words, threads);
  Vocabulary vocabulary{.counts = std::vector<std::uint32_t>(words.size()),
                        .keys_match_search_text = folded.regular()};
  vocabulary.keys.reserve(words.size(), words.bytes().size());
  vocabulary.spellings.reserve(words.size(), words.bytes().size());
  vocabulary.first_spellings.reserve(words.size() + 1);
  vocabulary.terms.reserve(words.size());
  ids.resize(words.size());
  for (const SortItem& item : folded.sorted(words, threads)) {
    const std::string_view key = folded.key(item.word);
    ids[item.word] = vocabulary.spellings.size();
    if (vocabulary.keys.size() == 0 || key != vocabulary.keys[vocabulary.keys.size() - 1]) {
      vocabulary.keys.add(key);
      vocabulary.first_spellings.push_back(vocabulary.spellings.size());
    }
    vocabulary.spellings.add(words[item.word]);
    vocabulary.terms.push_back(vocabulary.keys.size() - 1);
  }
  vocabulary.first_spellings.push_back(words.size());
  return vocabulary;
}

}  // namespace

void merge_words(Index& index, ReadText& text, unsigned threads) {
  std::deque<ReadText::Reader>& readers = text.readers;
  WordTable& all = readers[0].tokenizer->table();
  for (std::size_t i = 1; i < readers.size(); ++i) {
    const StringList& words = readers[i].tokenizer->table().words();
    for (std::uint32_t n = 0; n < words.size(); ++n)
      readers[i].spellings.push_back(all.intern(words[n]));
    readers[i].tokenizer.reset();
  }
  index.vocabulary = make_vocabulary(all.words(), threads, readers[0].spellings);
  readers[0].tokenizer.reset();
  for (std::size_t i = 1; i < readers.size(); ++i) {
    for (SpellingId& spelling : readers[i].spellings) spelling = readers[0].spellings[spelling];
  }
}

}  // namespace verbete
