#include "index/query/language/conditions.h"

#include <algorithm>
#include <cassert>
#include <functional>
#include <tuple>

namespace verbete {
namespace {

/// Looking inside one unit costs about as much as reading this many postings.
constexpr std::uint64_t kPostingsPerUnit = 24;

UnitId unit_of(const SearchContext& context, TokenId token) {
  return context.within == Within::kParagraph ? context.index.paragraph_of(token)
                                              : context.bounds_of(token).begin;
}

class Satisfier {
 public:
  explicit Satisfier(std::span<const Nearness> operands)
      : matches(operands.size()), operands_(operands) {}

  /// The top AND seeks a common part only in the units that its rarer parts have left. A lower one
  /// may not, since an OR above it could still want the matches elsewhere.
  UnitSet find(const SearchContext& context, const Condition& condition, bool is_top = false) {
    if (condition.kind == Condition::Kind::kOperand)
      return set_of_units(
          context, matches[condition.operand] = list_units(context, operands_[condition.operand]));

    std::vector<std::tuple<bool, std::uint64_t, const Condition*>> parts;
    parts.reserve(condition.parts.size());
    for (const Condition& part : condition.parts)
      parts.emplace_back(part.negated, max_matches_of(part), &part);
    std::sort(parts.begin(), parts.end());

    UnitSet units = find(context, *std::get<2>(parts[0]));
    for (const auto& [negated, max_matches, part] : std::span(parts).subspan(1)) {
      if (condition.kind == Condition::Kind::kAny) {
        units.combine(find(context, *part), std::bit_or());
        continue;
      }
      const bool narrows = is_top && units.size() * kPostingsPerUnit < max_matches;
      const UnitSet others =
          narrows ? find(context.in(scope_of_units(context, units, context.scope.extent())), *part)
                  : find(context, *part);
      const std::uint64_t flip = negated ? ~std::uint64_t{0} : 0;
      units.combine(
          others, [flip](std::uint64_t own, std::uint64_t other) { return own & (other ^ flip); });
    }
    return units;
  }

  std::vector<std::vector<UnitId>> matches;

 private:
  std::uint64_t max_matches_of(const Condition& condition) const {
    if (condition.kind == Condition::Kind::kOperand)
      return operands_[condition.operand].max_matches();
    const bool is_any = condition.kind == Condition::Kind::kAny;
    std::uint64_t max_matches = is_any ? 0 : UINT64_MAX;
    for (const Condition& part : condition.parts) {
      if (!part.negated)
        max_matches = is_any ? max_matches + max_matches_of(part)
                             : std::min(max_matches, max_matches_of(part));
    }
    return max_matches;
  }

  std::span<const Nearness> operands_;
};

}  // namespace

std::vector<UnitId> list_units(const SearchContext& context, const Nearness& wanted) {
  std::vector<UnitId> units;  // Tokens at first.
  if (const std::optional<TermId> term = wanted.as_term()) {
    context.scope.for_each_run(context.index.postings.of(*term), 0,
                               [&](std::span<const TokenId> run) {
                                 context.budget.hold(run.size_bytes());
                                 units.insert(units.end(), run.begin(), run.end());
                                 return true;
                               });
  } else {
    wanted.for_each(context, context.scope.extent(),
                    [&](IdRange words) { context.budget.append(units, words.begin); });
    context.budget.spend(kSortSteps * units.size());
    if (!std::is_sorted(units.begin(), units.end())) std::sort(units.begin(), units.end());
  }
  context.budget.spend(units.size());
  if (context.within == Within::kParagraph) {
    for (UnitId& unit : units) unit = context.index.paragraph_of(unit);
  } else {
    for (UnitId& unit : units) unit = context.bounds_of(unit).begin;
  }
  return units;
}

UnitSet set_of_units(const SearchContext& context, std::span<const UnitId> units) {
  const std::size_t bound = context.within == Within::kParagraph
                                ? context.index.paragraph_starts.size()
                                : context.index.tokens.size();
  context.budget.spend(bound / 64);
  context.budget.hold(bound / 8);
  return {bound, units};
}

Scope scope_of_units(const SearchContext& context, const UnitSet& units, IdRange window) {
  std::vector<IdRange> tokens;
  const IdRange touched = window.empty() ? IdRange{}
                                         : IdRange{unit_of(context, window.begin),
                                                   unit_of(context, window.end - 1) + 1};
  units.for_each(touched, [&](UnitId unit) {
    append_range(tokens, context.within == Within::kParagraph ? context.index.paragraph_tokens(unit)
                                                              : context.bounds_of(unit));
  });
  context.budget.spend(kSeekSteps * tokens.size());
  return context.scope.narrowed_to_tokens(std::move(tokens));
}

Satisfying satisfy(const SearchContext& context, const Condition& condition,
                   std::span<const Nearness> operands) {
  assert(context.within != Within::kDocument);
  Satisfier satisfier(operands);
  UnitSet units = satisfier.find(context, condition, true);
  return {std::move(units), std::move(satisfier.matches)};
}

std::vector<std::size_t> wanted_operands(const Condition& condition) {
  if (condition.negated) return {};
  if (condition.kind == Condition::Kind::kOperand) return {condition.operand};
  std::vector<std::size_t> wanted;
  for (const Condition& part : condition.parts) {
    for (const std::size_t operand : wanted_operands(part)) wanted.push_back(operand);
  }
  return wanted;
}

}  // namespace verbete
