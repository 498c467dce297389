#include "index/query/find/word_forms.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <unordered_map>

#include "corpus/base/number_words.h"
#include "index/text/stemmer.h"

namespace verbete {
namespace {

constexpr std::array kSmallNumbers{2, 3, 4, 5, 6, 7, 8, 9, 10};
/// In its own language, a small number's name comes at least once in so many words.
constexpr std::uint64_t kWordsPerNumber = 50'000;

/// How many of a language's names for the small numbers the corpus uses.
int numbers_used(const Index& index, const std::string& language) {
  int used = 0;
  for (const std::vector<std::string>& names : spell_numbers(language, kSmallNumbers)) {
    const std::optional<TermId> term =
        names.empty() ? std::nullopt : index.trie.find(fold(names[0]));
    used += term && index.postings.count(*term) * kWordsPerNumber >= index.tokens.size();
  }
  return used;
}

/// A plain text seldom names its language, but nearly every book counts in it.
std::string guess_language(const Index& index, const std::string& usual) {
  constexpr int kClearLead = 2;
  std::pair best(numbers_used(index, usual) + kClearLead, usual);
  if (best.first >= std::ssize(kSmallNumbers)) return usual;
  for (const std::string& language : languages_with_stemmers()) {
    if (const int used = numbers_used(index, language); used > best.first) best = {used, language};
  }
  return best.second;
}

std::vector<std::string> languages_of(const Index& index, const WordClasses& classes) {
  std::vector<std::string> codes;
  for (const WordClasses::Language& language : classes.languages) codes.push_back(language.code);
  if (!index.fields.contains("language")) codes = {guess_language(index, codes[0])};
  return codes;
}

std::uint32_t hash_of_stem(const std::string& stem) {
  return static_cast<std::uint32_t>(std::hash<std::string>()(stem));
}

}  // namespace

WordForms::WordForms(const Index& index, const WordClasses& classes)
    : languages_(languages_of(index, classes)),
      next_(index.vocabulary.keys.size()),
      stems_(next_.size()) {
  std::iota(next_.begin(), next_.end(), 0);
  std::vector<Stemmer> stemmers(languages_.begin(), languages_.end());
  std::vector<std::size_t> language_of(index.documents.size());
  for (std::size_t i = 0; i < languages_.size(); ++i) {
    for (const IdRange range : classes.languages[i].documents)
      std::fill_n(language_of.begin() + range.begin, range.size(), i);
  }
  std::unordered_map<std::string, TermId> members;
  for (TermId term = 0; term < next_.size(); ++term) {
    // A word is stemmed in the language of the book in which its middle occurrence stands.
    const TokenId middle = index.postings.of(term)[index.postings.count(term) / 2];
    Stemmer& stemmer = stemmers[language_of[index.document_of(middle)]];
    const auto [first, is_new] =
        members.try_emplace(fold(stemmer.stem(index.vocabulary.commonest_spelling(term))), term);
    stems_[term] = hash_of_stem(first->first);
    if (is_new) families_.push_back(term);
    std::swap(next_[term], next_[first->second]);
  }
  std::ranges::sort(families_, {}, [&](TermId term) { return stems_[term]; });
  families_.shrink_to_fit();

  if (!classes.lemma_table.empty()) lemmas_ = &classes.lemmas.build(index);
  if (std::ranges::count(languages_, "pt") == 0) return;
  old_spellings_ = &classes.spellings.build(index);
  for (TermId term = 0; term < next_.size(); ++term) {
    if (!index.vocabulary.keys[term].ends_with('s')) continue;
    for (const std::string& singular : other_numbers(std::string(index.vocabulary.keys[term]))) {
      if (const std::optional<TermId> other = index.trie.find(singular)) join(term, *other);
    }
  }
}

/// Swapping two links makes one ring of two, but would cut a single ring in two.
void WordForms::join(TermId a, TermId b) {
  TermId member = next_[a];
  while (member != a && member != b) member = next_[member];
  if (member != b) std::swap(next_[a], next_[b]);
}

void WordForms::append_family(TermId member, std::vector<TermId>& terms) const {
  for (TermId each = next_[member]; terms.push_back(each), each != member;) each = next_[each];
}

void WordForms::append(const SearchContext& context, const std::string& key,
                       std::span<const std::uint32_t> stems, std::vector<TermId>& terms) const {
  const Index& index = context.index;
  const std::optional<TermId> term = index.trie.find(key);
  if (old_spellings_ != nullptr && (!term || old_spellings_->may_have_others(*term)))
    std::ranges::copy(old_spellings_->terms_like(index, key), std::back_inserter(terms));
  if (lemmas_ != nullptr) {
    const WordSet forms =
        lemmas_->words_like(context, term ? index.vocabulary.commonest_spelling(*term) : key);
    for (std::size_t n = 0; n < forms.term_count(); ++n) terms.push_back(forms.term(n));
    if (forms.term_count() > (term ? 1 : 0)) return;
  }
  if (term) return append_family(*term, terms);
  for (const std::uint32_t stem : stems) {
    for (const TermId member :
         items_with(families_, stem, [&](TermId each) { return stems_[each]; }))
      append_family(member, terms);
  }
  for (const std::string& other :
       old_spellings_ != nullptr ? other_numbers(key) : std::vector<std::string>()) {
    if (const std::optional<TermId> known = index.trie.find(other)) append_family(*known, terms);
  }
}

std::vector<std::uint32_t> WordForms::stems_of(const Index& index, const std::string& key) const {
  if (const std::optional<TermId> term = index.trie.find(key)) return {stems_[*term]};
  std::vector<std::uint32_t> stems;
  stems.reserve(languages_.size());
  for (const std::string& language : languages_)
    stems.push_back(hash_of_stem(fold(Stemmer(language).stem(key))));
  return stems;
}

}  // namespace verbete
