#include "index/query/language/query.h"

#include "index/query/core/substring.h"
#include "index/query/core/word.h"
#include "index/query/language/conditions.h"
#include "index/query/language/language_query.h"

namespace verbete {
namespace {

class SubstringQuery final : public Query {
 public:
  explicit SubstringQuery(SubstringPlan plan) : plan_(std::move(plan)) {}

  MatchesPtr matches(const SearchContext& context) const override {
    return find_substring(context, plan_);
  }

 private:
  SubstringPlan plan_;
};

class WordsQuery final : public Query {
 public:
  explicit WordsQuery(std::vector<WordSet> phrase) : phrase_(std::move(phrase)) {}

  MatchesPtr matches(const SearchContext& context) const override {
    return find_phrase(context, phrase_);
  }

 private:
  std::vector<WordSet> phrase_;
};

}  // namespace

ParagraphCounts Query::count_by_paragraph(const SearchContext& context) const {
  const SearchContext by_paragraph = context.in(Within::kParagraph);
  const auto list = [](const Query& query, const SearchContext& where) {
    std::vector<ParagraphId> ids;
    query.matches(where)->for_each([&](const Match& match) {
      if (const auto id = paragraph_of(where, match)) where.budget.append(ids, *id);
    });
    return ids;
  };
  const std::vector<ParagraphId> own = list(*this, context);
  ParagraphCounts counted{set_of_units(by_paragraph, own)};
  for (const QueryPart& part : parts()) {
    const std::vector<ParagraphId> ids =
        part.query.get() == this ? own : list(*part.query, by_paragraph);
    counted.parts.push_back(
        {set_of_units(by_paragraph, ids).size(), counted.paragraphs.count_each(ids)});
  }
  return counted;
}

QueryPtr prepare(const SearchContext& context, std::string_view text, const QueryOptions& options) {
  switch (options.kind) {
    case QueryOptions::Kind::kWords:
      return std::make_shared<WordsQuery>(look_up_words(context, text));
    case QueryOptions::Kind::kSimple:
      return prepare_parsed(context, parse_query(text, Syntax::kSimple), options);
    case QueryOptions::Kind::kExtended:
      return prepare_parsed(context, parse_query(text, Syntax::kExtended), options);
    case QueryOptions::Kind::kSubstring:
      if (options.widen != QueryOptions::Widen::kNone)
        throw QueryError(
            "`match` widens words, and a substring has none; leave one of the two out");
      return std::make_shared<SubstringQuery>(plan_substring(context, text));
  }
  return nullptr;
}

}  // namespace verbete
