#include "index/query/language/search.h"

#include <map>

#include "corpus/base/language.h"
#include "index/query/core/phrase.h"
#include "index/query/core/windowed_matches.h"

namespace verbete {
namespace {

std::map<std::string, std::vector<IdRange>> documents_by_language(const Index& index,
                                                                  const std::string& usual) {
  std::map<std::string_view, std::string> codes;
  std::map<std::string, std::vector<IdRange>> groups;
  for (DocumentId id = 0; id < index.documents.size(); ++id) {
    const Metadata& metadata = index.documents[id].metadata;
    const auto field = metadata.find("language");
    const auto [code, is_new] = codes.try_emplace(field == metadata.end() ? usual : field->second);
    if (is_new) code->second = language_code(code->first);
    append_range(groups[code->second], {id, id + 1});
  }
  return groups;
}

/// Calls `found` with where `phrase` begins, for each occurrence that does not overlap `words` and
/// is at most `within` words from them, ascending, until it returns true. Returns whether it did.
template <class Found>
bool find_near(const Query& query, Phrase phrase, IdRange words, std::int64_t within, Found found) {
  const IdRange document = query.index.tokens_of(query.index.document_of(words.begin));
  const auto size = static_cast<std::int64_t>(phrase.size());
  const auto try_between = [&](std::int64_t lowest, std::int64_t highest) {
    highest = std::min(highest, document.end - size);
    for (std::int64_t first = std::max<std::int64_t>(lowest, document.begin); first <= highest;
         ++first) {
      const auto token = static_cast<TokenId>(first);
      if (phrase_at(query.index, phrase, token) && found(token)) return true;
    }
    return false;
  };
  query.budget.spend(2 * within * size);
  return try_between(words.begin - within - size + 1, words.begin - size) ||
         try_between(words.end, words.end + within - 1);
}

void for_each_near(const Query& query, const std::vector<Clause>& clauses,
                   const Search::Reading& reading, IdRange window,
                   const std::function<void(TokenId)>& visit) {
  const auto& phrases = reading.phrases;
  const auto words_at = [&](std::size_t clause, TokenId first) {
    return IdRange{first, static_cast<TokenId>(first + phrases[clause].size())};
  };
  const auto first_neighbour = [&](std::size_t clause, TokenId first) {
    std::optional<TokenId> neighbour;
    find_near(query, phrases[clause], words_at(0, first), clauses[clause].within,
              [&](TokenId token) { return (neighbour = token).has_value(); });
    return neighbour;
  };
  const auto visit_if_all_near = [&](TokenId first, std::size_t known) {
    for (std::size_t clause = 1; clause < phrases.size(); ++clause) {
      if (clause != known && !first_neighbour(clause, first)) return;
    }
    visit(first);
  };

  const auto rarer = [](const auto& a, const auto& b) { return rarity(a) < rarity(b); };
  const std::size_t driver =
      std::min_element(phrases.begin(), phrases.end(), rarer) - phrases.begin();
  if (driver == 0)
    return for_each_phrase(query, phrases[0], window,
                           [&](TokenId first) { visit_if_all_near(first, 0); });

  // Going from a rarer clause, a match may be reached from several of its occurrences: it belongs
  // to the first. That one may lie outside the window, though never in another document.
  const Scope documents(query.index,
                        {query.scope.documents().begin(), query.scope.documents().end()});
  const auto reach =
      static_cast<TokenId>(clauses[driver].within + phrases[0].size() + phrases[driver].size());
  const IdRange around{window.begin - std::min(window.begin, reach), window.end + reach};
  for_each_phrase(query.in(documents), phrases[driver], around, [&](TokenId neighbour) {
    find_near(query, phrases[0], words_at(driver, neighbour), clauses[driver].within,
              [&](TokenId first) {
                if (window.contains(first) && query.scope.contains(first) &&
                    first_neighbour(driver, first) == neighbour)
                  visit_if_all_near(first, driver);
                return false;
              });
  });
}

class SearchMatches final : public WindowedMatches {
 public:
  SearchMatches(const Query& query, Search search) : query_(query), search_(std::move(search)) {
    std::uint64_t expected = UINT64_MAX;
    for (const std::vector<WordSet>& phrase : search_.readings()[0].phrases)
      expected = std::min(expected, rarity(phrase));
    start(query.scope.extent(), query.scope.share_of(expected));
  }

 private:
  void search(IdRange window, Found& found) override {
    search_.for_each_reading(query_, [&](const Query& narrowed, const Search::Reading& reading) {
      const auto size = static_cast<std::uint32_t>(reading.phrases[0].size());
      for_each_near(narrowed, search_.clauses(), reading, window,
                    [&](TokenId first) { found.add(place(first, size)); });
    });
  }

  Query query_;
  Search search_;
};

}  // namespace

Search::Search(const Query& query, std::string_view text, const SearchOptions& options)
    : clauses_(parse_query(text)) {
  const auto add_reading = [&](std::vector<IdRange> documents, Widening widening) {
    Reading& reading = readings_.emplace_back(Reading{std::move(documents), {}});
    for (const Clause& clause : clauses_) {
      std::vector<WordSet>& phrase = reading.phrases.emplace_back();
      for (const Place& place : clause.places)
        query.budget.hold(phrase.emplace_back(expand(query, place, widening)).bytes());
    }
  };
  if (options.match != SearchOptions::Match::kStem) {
    add_reading(
        {}, {.spellings =
                 options.match == SearchOptions::Match::kSpelling ? options.spellings : nullptr});
    return;
  }
  for (auto& [language, documents] : documents_by_language(query.index, options.language)) {
    Stemmer stemmer(language);
    add_reading(std::move(documents), {.stemmer = &stemmer});
  }
}

void Search::for_each_reading(
    const Query& query, const std::function<void(const Query&, const Reading&)>& visit) const {
  if (readings_.size() == 1) return visit(query, readings_[0]);
  for (const Reading& reading : readings_) {
    visit(query.in(query.scope.narrowed(query.index, reading.documents)), reading);
  }
}

MatchesPtr find_matches(const Query& query, Search search) {
  if (search.readings().size() == 1 && search.clauses().size() == 1)
    return find_phrase(query, search.readings()[0].phrases[0]);
  return std::make_unique<SearchMatches>(query, std::move(search));
}

}  // namespace verbete
