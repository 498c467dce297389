#include "index/query/language/search.h"

#include <algorithm>
#include <map>
#include "corpus/base/language.h"
#include "index/query/core/windowed_matches.h"
#include "index/query/language/old_pronouns.h"

namespace verbete {
namespace {

std::map<std::string, std::vector<IdRange>> documents_by_language(const Index& index,
                                                                  const std::string& usual) {
  const auto field = index.fields.find("language");
  std::vector<IdRange> unnamed{{0, static_cast<DocumentId>(index.documents.size())}};
  std::map<std::string, std::vector<IdRange>> groups;
  const auto add = [&](const std::string& language, Ranges documents) {
    std::vector<IdRange>& group = groups[language_code(language)];
    group.insert(group.end(), documents.begin(), documents.end());
    group = united(std::move(group));
  };
  if (field != index.fields.end()) {
    for (const FieldValue& value : field->second) {
      add(value.value, value.documents);
      unnamed = difference(unnamed, value.documents);
    }
  }
  if (!unnamed.empty() || groups.empty()) add(usual, unnamed);
  return groups;
}

class SearchMatches final : public WindowedMatches {
 public:
  SearchMatches(const Query& query, Search search)
      : query_(search.condition().kind == Condition::Kind::kTerm
                   ? query
                   : query.confined(Within::kParagraph)),
        search_(std::move(search)),
        wanted_(wanted_terms(search_.condition())) {
    std::uint64_t expected = 0;
    search_.for_each_reading(query_, [&](const Query& narrowed, const Search::Reading& reading) {
      const bool has_operators = search_.condition().kind != Condition::Kind::kTerm;
      const Scope& scope = scopes_.emplace_back(
          has_operators
              ? scope_of_units(narrowed, find_units(narrowed, search_.condition(), reading.terms))
              : narrowed.scope);
      query.budget.hold(scope.tokens().size_bytes());
      for (const std::size_t term : wanted_)
        expected +=
            std::min(scope.token_count(), narrowed.scope.share_of(reading.terms[term].rarity()));
    });
    start(query.scope.extent(), expected);
  }

 private:
  void search(IdRange window, Found& found) override {
    for (std::size_t i = 0; i < scopes_.size(); ++i) {
      const Query query = query_.in(scopes_[i]);
      const std::vector<Nearness>& terms = search_.readings()[i].terms;
      for (auto term = wanted_.begin(); term != wanted_.end(); ++term) {
        terms[*term].for_each(query, window, [&](IdRange words) {
          // Words that several terms find are one match.
          if (std::none_of(wanted_.begin(), term,
                           [&](std::size_t earlier) { return terms[earlier].has(query, words); }))
            found.add(place(words.begin, words.size()));
        });
      }
    }
  }

  Query query_;
  Search search_;
  std::vector<std::size_t> wanted_;
  std::vector<Scope> scopes_;  // Of each reading.
};

}  // namespace

Search::Search(const Query& query, std::string_view text, const SearchOptions& options) {
  using enum SearchOptions::Match;
  ParsedQuery parsed = parse_query(text, options.syntax);
  if (options.match == kSpelling)
    std::for_each(parsed.terms.begin(), parsed.terms.end(), add_old_pronouns);
  if (options.any_order) loosen_phrases(parsed);
  condition_ = std::move(parsed.condition);

  const auto add_reading = [&](std::vector<IdRange> documents,
                               std::function<WordSet(std::string_view)> widen) {
    const Widening widening{std::move(widen), options.swaps};
    Reading& reading = readings_.emplace_back(Reading{std::move(documents), {}});
    for (const Term& term : parsed.terms) reading.terms.emplace_back(query, term, widening);
  };
  if (options.match == kExact) add_reading({}, nullptr);
  if (options.match == kSpelling)
    add_reading({}, [&](std::string_view word) {
      return options.classes->spellings.words_like(query, word);
    });
  if (options.match == kLemma)
    add_reading(
        {}, [&](std::string_view word) { return options.classes->lemmas.words_like(query, word); });
  if (options.match != kStem) return;
  for (auto& group : documents_by_language(query.index, options.language)) {
    add_reading(std::move(group.second), [&](std::string_view word) {
      return options.classes->stems.words_like(query, word, group.first);
    });
  }
}

void Search::for_each_reading(
    const Query& query, const std::function<void(const Query&, const Reading&)>& visit) const {
  if (readings_.size() == 1) return visit(query, readings_[0]);
  for (const Reading& reading : readings_)
    visit(query.in(query.scope.narrowed(query.index, reading.documents)), reading);
}

MatchesPtr find_matches(const Query& query, Search search) {
  const std::vector<Nearness>& terms = search.readings()[0].terms;
  if (search.readings().size() == 1 && terms.size() == 1 && terms[0].as_phrase() != nullptr)
    return find_phrase(query, *terms[0].as_phrase());
  return std::make_unique<SearchMatches>(query, std::move(search));
}

}  // namespace verbete
