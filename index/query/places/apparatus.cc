#include "index/query/places/apparatus.h"

#include <algorithm>

#include "corpus/base/ascii.h"
#include "corpus/structure/captions.h"
#include "corpus/structure/marks.h"
#include "index/text/words.h"

namespace verbete {
namespace {

/// A title page has no more paragraphs than this, and none with more words.
constexpr std::size_t kTitlePageParagraphs = 12;
constexpr std::uint32_t kLongestCredit = 30;
/// A cast list stands within so many paragraphs of the start.
constexpr std::size_t kCastParagraphs = 100;

class ApparatusFinder {
 public:
  ApparatusFinder(const Index& index, DocumentId work)
      : index_(index),
        work_(work),
        document_(index.documents[work]),
        found_(document_.paragraphs.size()) {}

  std::vector<bool> find() && {
    mark_by_role();
    const std::vector<TermId> author = terms_of(document_.field("author").value_or(""));
    mark_title_page(terms_of(document_.title), author);
    // A byline may stand under each story of a collection, or at its foot.
    for (std::size_t i = 0; i < found_.size() && author.size() > 1; ++i) {
      const IdRange words = tokens_of(i);
      if (words.size() <= author.size() + 1 && count_among(words, author) >= author.size())
        found_[i] = true;
    }
    mark_cast();
    return std::move(found_);
  }

 private:
  IdRange tokens_of(std::size_t paragraph) const {
    return {index_.token_from(work_, document_.paragraph_start(paragraph)),
            index_.token_from(work_, document_.paragraph_start(paragraph + 1))};
  }

  std::size_t paragraph_from(ByteOffset offset) const {
    return std::ranges::lower_bound(document_.paragraphs, offset) - document_.paragraphs.begin();
  }

  /// A word that the corpus lacks is a term that no token has.
  std::vector<TermId> terms_of(std::string_view name) const {
    std::vector<TermId> terms;
    for (const std::string_view word : split_words(name))
      terms.push_back(index_.trie.find(fold(word)).value_or(UINT32_MAX));
    return terms;
  }

  std::size_t count_among(IdRange words, const std::vector<TermId>& terms) const {
    std::size_t count = 0;
    for (; !words.empty(); ++words.begin)
      count += std::ranges::count(terms, index_.term_at(words.begin)) > 0 ? 1 : 0;
    return count;
  }

  bool has_year(IdRange words) const {
    for (; !words.empty(); ++words.begin) {
      const std::string_view key = index_.vocabulary.keys[index_.term_at(words.begin)];
      if (key.size() == 4 && all_digits(key)) return true;
    }
    return false;
  }

  void mark_by_role() {
    for (const Mark& mark : document_.marks) {
      const Role role = mark.voice.role;
      if (role != Role::kHeading && role != Role::kContents && role != Role::kSpeaker) continue;
      const TokenId end = index_.token_from(work_, mark.end);
      for (std::size_t i = paragraph_from(mark.start); i < found_.size() && tokens_of(i).end <= end;
           ++i)
        found_[i] = true;
    }
  }

  /// A title page is short paragraphs before the first division, of which one is the title. It ends
  /// with the last that has the title, the author or a year.
  void mark_title_page(const std::vector<TermId>& title, const std::vector<TermId>& author) {
    const auto division =
        std::ranges::find_if(document_.sections, [](const Section& it) { return it.level > 0; });
    const std::size_t most = std::min(kTitlePageParagraphs, division == document_.sections.end()
                                                                ? found_.size()
                                                                : paragraph_from(division->start));
    std::size_t end = 0;
    for (std::size_t i = 0; i < most && tokens_of(i).size() <= kLongestCredit; ++i) {
      const IdRange words = tokens_of(i);
      const bool is_title =
          count_among(words, title) >= title.size() && words.size() == title.size();
      const bool is_credit =
          has_year(words) || (!author.empty() && count_among(words, author) >= author.size());
      // A poem that goes by its first line has that line again further down, if at all.
      if ((is_title && (end > 0 || i < 3)) || (is_credit && end > 0)) end = i + 1;
    }
    std::fill_n(found_.begin(), end, true);
  }

  /// In a play, the short paragraphs before the first speech that stand under no act or scene.
  void mark_cast() {
    const auto speech = std::ranges::find(document_.marks, Role::kSpeaker,
                                          [](const Mark& it) { return it.voice.role; });
    const std::size_t end = speech == document_.marks.end() ? 0 : paragraph_from(speech->start);
    for (std::size_t i = 0; i < end && end <= kCastParagraphs; ++i) {
      const Section* section = last_from(document_.sections, document_.paragraphs[i]);
      const bool is_in_front = section == nullptr || section->level == 0;
      if ((is_in_front && tokens_of(i).size() <= kLongestCredit &&
           mark_at(document_, document_.paragraphs[i]) == nullptr) ||
          (!is_in_front && heads_a_cast(section->title)))
        found_[i] = true;
    }
  }

  const Index& index_;
  DocumentId work_;
  const Document& document_;
  std::vector<bool> found_;
};

}  // namespace

std::vector<bool> find_apparatus(const Index& index, DocumentId work) {
  return ApparatusFinder(index, work).find();
}

}  // namespace verbete
