#include "index/query/core/parts.h"

#include <algorithm>
#include <charconv>
#include <set>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/match/edit_distance.h"

namespace verbete {
namespace {

/// Of the names that it is shown, keeps the one most like the name that was wanted.
class NearestName {
 public:
  explicit NearestName(std::string_view wanted) : wanted_(name_key(wanted).substr(0, kLongest)) {}

  void consider(std::string_view key, std::string_view name) {
    // A name that holds the wanted words is nearer than any that only resembles them.
    const std::size_t distance =
        contains(key, wanted_) ? key.size() : 1000 + distance_to(key.substr(0, kLongest));
    if (distance < distance_) std::tie(distance_, name_) = std::pair(distance, name);
  }

  std::string advice() const {
    return name_.empty() ? "the corpus has none" : "the nearest is '" + std::string(name_) + "'";
  }

 private:
  static constexpr std::size_t kLongest = 80;

  std::size_t distance_to(std::string_view key) const {
    const auto symbols = [](std::string_view text) {
      const auto* bytes = reinterpret_cast<const unsigned char*>(text.data());
      return std::vector<std::uint32_t>(bytes, bytes + text.size());
    };
    return edit_distance(symbols(wanted_), symbols(key), [](std::size_t) {});
  }

  std::string wanted_;
  std::size_t distance_ = SIZE_MAX;
  std::string_view name_;
};

std::optional<DivisionId> parse_division_id(const Index& index, std::string_view id) {
  const std::size_t hash = id.rfind('#');
  const std::optional<DocumentId> document =
      hash == std::string_view::npos ? std::nullopt : index.find_document(id.substr(0, hash));
  std::uint32_t number = 0;
  if (!document || std::from_chars(id.begin() + hash + 1, id.end(), number).ptr != id.end())
    return std::nullopt;
  return number - 1 < index.documents[*document].sections.size()
             ? std::optional(DivisionId{*document, number - 1})
             : std::nullopt;
}

/// Calls `visit(document, number, key)` for each name of that list in the corpus.
template <class Visit>
void for_each_name(const SearchContext& context, std::vector<std::string> Names::*list,
                   Visit visit) {
  const Index& index = context.index;
  for (DocumentId id = 0; id < index.documents.size(); ++id) {
    const std::vector<std::string>& keys = context.names(id).*list;
    context.budget.spend(kLookupSteps * (keys.size() + 1));
    for (std::uint32_t number = 0; number < keys.size(); ++number) visit(id, number, keys[number]);
  }
}

/// A bit for each role.
unsigned parse_roles(std::span<const std::string> names) {
  const std::vector<std::string_view> known = split(kRoleNames, ' ');
  unsigned roles = names.empty() ? ~0U : 0;
  for (const std::string& name : names) {
    const auto role = std::find(known.begin(), known.end(), name);
    if (role == known.end() && name != "text")
      throw QueryError("there is no role '" + excerpt(name) + "'; there are text, " +
                       join(known, ", "));
    roles |= name == "text" ? 1U << static_cast<int>(Role::kNarration) |
                                  1U << static_cast<int>(Role::kDialogue)
                            : 1U << (role - known.begin());
  }
  return roles;
}

/// The keys of `names`. Throws QueryError for one that finds no speech in the corpus.
std::set<std::string> keys_of_speakers(const SearchContext& context,
                                       std::span<const std::string> names) {
  const Index& index = context.index;
  std::set<std::string> keys;
  for (const std::string& name : names) {
    const std::string& wanted = *keys.insert(name_key(name)).first;
    bool is_known = false;
    for_each_name(context, &Names::speakers, [&](DocumentId, std::uint32_t, std::string_view key) {
      is_known = is_known || key == wanted;
    });
    for (DocumentId id = 0; id < index.documents.size() && !is_known; ++id) {
      for (const std::vector<std::string>& others : context.names(id).other_names)
        is_known = is_known || std::ranges::count(others, wanted) > 0;
    }
    if (is_known) continue;
    NearestName nearest(name);
    for_each_name(context, &Names::speakers,
                  [&](DocumentId id, std::uint32_t number, std::string_view key) {
                    nearest.consider(key, index.documents[id].speakers[number]);
                  });
    throw QueryError("there is no speaker '" + excerpt(name) + "'; " + nearest.advice(),
                     QueryError::Kind::kInvalid, "unknown-speaker");
  }
  return keys;
}

std::vector<IdRange> find_voiced(const SearchContext& context, const Parts& parts) {
  const Index& index = context.index;
  const unsigned roles = parse_roles(parts.roles);
  const std::set<std::string> speakers = keys_of_speakers(context, parts.speakers);
  const auto is_wanted = [&](const std::string& key) { return speakers.contains(key); };
  std::vector<IdRange> positions;
  context.scope.for_each_document([&](DocumentId id) {
    if (!speakers.empty() && index.documents[id].speakers.empty()) return;
    const Names* names = speakers.empty() ? nullptr : &context.names(id);
    const Position origin = index.document_origins[id];
    for (const auto& [start, end, voice] : context.voices(id).marks) {
      context.budget.spend(kSeekSteps);
      const bool is_theirs =
          names == nullptr ||
          (voice.speaker != Voice::kNobody && is_wanted(names->speakers[voice.speaker])) ||
          std::ranges::any_of(names->other_names[voice.other_names], is_wanted);
      if (is_theirs && (roles >> static_cast<int>(voice.role) & 1) != 0)
        append_range(positions, {origin + start, origin + end});
    }
  });
  context.budget.hold(Scope::kBytesPerRange * positions.size());
  return positions;
}

}  // namespace

IdRange DivisionId::positions(const Index& index) const {
  const Section& division = index.documents[document].sections[section];
  const Position origin = index.document_origins[document];
  return {origin + index.outside_words(document, division.start),
          origin + index.outside_words(document, division.end)};
}

std::vector<DivisionId> find_divisions(const SearchContext& context,
                                       std::span<const std::string> names) {
  const Index& index = context.index;
  std::vector<DivisionId> found;
  for (const std::string& name : names) {
    if (const std::optional<DivisionId> by_id = parse_division_id(index, name)) {
      found.push_back(*by_id);
      continue;
    }
    const std::size_t before = found.size();
    const std::string wanted = name_key(name);
    for_each_name(
        context, &Names::sections, [&](DocumentId id, std::uint32_t number, std::string_view key) {
          const Section& section = index.documents[id].sections[number];
          if (section.level > 0 && key == wanted && (!key.empty() || section.title == name))
            context.budget.append(found, {id, number});
        });
    if (found.size() > before) continue;
    NearestName nearest(name);
    for_each_name(context, &Names::sections,
                  [&](DocumentId id, std::uint32_t number, std::string_view key) {
                    const Section& section = index.documents[id].sections[number];
                    if (section.level > 0) nearest.consider(key, section.title);
                  });
    throw QueryError("there is no division '" + excerpt(name) + "'; " + nearest.advice(),
                     QueryError::Kind::kInvalid, "unknown-division");
  }
  std::sort(found.begin(), found.end());
  return found;
}

Scope select_parts(const SearchContext& context, const Parts& parts) {
  const Index& index = context.index;
  Scope scope = context.scope;
  if (!parts.divisions.empty()) {
    std::vector<IdRange> positions;
    for (const DivisionId division : find_divisions(context, parts.divisions))
      append_range(positions, division.positions(index));
    scope = scope.narrowed_to_positions(index, positions);
  }
  if (parts.roles.empty() && parts.speakers.empty()) return scope;
  return scope.narrowed_to_positions(index, find_voiced(context.in(scope), parts));
}

std::string_view name_of(Role role) {
  static const std::vector<std::string_view> names = split(kRoleNames, ' ');
  return names[static_cast<std::size_t>(role)];
}

}  // namespace verbete
