#include "index/query/study/distribution.h"

#include <algorithm>
#include <map>

#include "corpus/base/ascii.h"
#include "index/query/core/filters.h"

namespace verbete {
namespace {

/// The scope's documents, cut into stretches that each belong to one group.
struct Partition {
  void begin(Position start, std::size_t group, Budget& budget) {
    if (!owners.empty() && owners.back() == group) return;
    budget.append(starts, start);
    budget.append(owners, static_cast<std::uint32_t>(group));
  }

  std::vector<Group> groups;
  std::vector<Position> starts;
  std::vector<std::uint32_t> owners;
  std::vector<TokenId> firsts;  ///< The first token of each stretch, and the end of the last.
};

Partition by_document(const SearchContext& context) {
  Partition partition;
  context.scope.for_each_document([&](DocumentId id) {
    partition.begin(context.index.document_origins[id], partition.groups.size(), context.budget);
    partition.groups.push_back({context.index.documents[id].id, context.index.documents[id].title});
  });
  return partition;
}

Partition by_field(const SearchContext& context, std::string_view name) {
  const std::vector<FieldValue>& values = require_field(context.index, name);
  const std::vector<std::uint32_t> numbers = value_numbers(values, context.index.documents.size());
  Partition partition;
  for (const FieldValue& value : values) partition.groups.push_back({value.value});
  partition.groups.emplace_back();
  context.scope.for_each_document([&](DocumentId id) {
    partition.begin(context.index.document_origins[id], numbers[id], context.budget);
  });
  return partition;
}

template <class GroupOf>
void cut_by_voice(const SearchContext& context, Partition& partition, GroupOf group_of) {
  context.scope.for_each_document([&](DocumentId id) {
    context.budget.spend(context.index.documents[id].text.size());
    for (const Mark& mark : context.voices(id).marks)
      partition.begin(context.index.document_origins[id] + mark.start, group_of(id, mark.voice),
                      context.budget);
  });
}

Partition by_role(const SearchContext& context) {
  Partition partition;
  for (const std::string_view name : split(kRoleNames, ' ')) partition.groups.push_back({name});
  cut_by_voice(context, partition,
               [](DocumentId, Voice voice) { return static_cast<std::size_t>(voice.role); });
  return partition;
}

Partition by_speaker(const SearchContext& context) {
  struct Speaker {
    std::string_view name;
    std::size_t group = 0;
  };
  std::map<std::string_view, Speaker> speakers;
  context.scope.for_each_document([&](DocumentId id) {
    const std::vector<std::string>& keys = context.names(id).speakers;
    for (std::size_t i = 0; i < keys.size(); ++i)
      speakers.try_emplace(keys[i], Speaker{context.index.documents[id].speakers[i]});
  });
  Partition partition;
  for (auto& [key, speaker] : speakers) {
    speaker.group = partition.groups.size();
    partition.groups.push_back({speaker.name});
  }
  partition.groups.emplace_back();
  cut_by_voice(context, partition, [&](DocumentId id, Voice voice) {
    return voice.speaker == Voice::kNobody
               ? speakers.size()
               : speakers[context.names(id).speakers[voice.speaker]].group;
  });
  return partition;
}

Partition by_division(const SearchContext& context, std::span<const DivisionId> chosen) {
  constexpr std::uint32_t kOutside = UINT32_MAX;
  Partition partition;
  context.scope.for_each_document([&](DocumentId id) {
    const Document& document = context.index.documents[id];
    Position end = context.index.document_origins[id];
    partition.begin(end, kOutside, context.budget);
    for (DivisionId division{id, 0}; division.section < document.sections.size();
         ++division.section) {
      const Section& section = document.sections[division.section];
      if (chosen.empty() ? section.level != 1
                         : !std::binary_search(chosen.begin(), chosen.end(), division))
        continue;
      const IdRange positions = division.positions(context.index);
      if (positions.begin < end) continue;
      end = positions.end;
      partition.begin(positions.begin, partition.groups.size(), context.budget);
      partition.begin(end, kOutside, context.budget);
      partition.groups.push_back({section.title, document.title, division});
    }
  });
  std::replace(partition.owners.begin(), partition.owners.end(), kOutside,
               static_cast<std::uint32_t>(partition.groups.size()));
  partition.groups.emplace_back();
  return partition;
}

bool is_by_part(const Index& index, std::string_view by) {
  return is_one_of(by, "speaker role division") && !index.fields.contains(by);
}

Partition partition_by(const SearchContext& context, std::string_view by,
                       std::span<const DivisionId> chosen) {
  Partition partition = by == "document"                 ? by_document(context)
                        : !is_by_part(context.index, by) ? by_field(context, by)
                        : by == "speaker"                ? by_speaker(context)
                        : by == "role"                   ? by_role(context)
                                                         : by_division(context, chosen);
  context.budget.hold(partition.groups.size() * sizeof(Group));
  for (const Position start : partition.starts)
    partition.firsts.push_back(context.index.word_starts.rank(start));
  partition.firsts.push_back(context.index.tokens.size());
  return partition;
}

/// Calls `visit` with each match and the number of its group.
template <class Visit>
void sort_into(const Partition& partition, Matches& matches, Visit visit) {
  // Matches and stretches ascend together. Most matches are words, and are placed by their tokens.
  std::size_t stretch = 0;
  matches.for_each([&](const Match& match) {
    while (stretch + 1 < partition.starts.size() &&
           (match.bytes.empty() ? partition.firsts[stretch + 1] <= match.words.begin
                                : partition.starts[stretch + 1] <= match.bytes.begin))
      ++stretch;
    visit(match, partition.owners[stretch]);
  });
}

}  // namespace

std::vector<Match> matches_in_group(const SearchContext& context, Matches& matches,
                                    std::string_view by, std::span<const DivisionId> chosen,
                                    std::string_view name) {
  const Partition partition = partition_by(context, by, chosen);
  const auto wanted =
      std::ranges::find_if(partition.groups,
                           [&](const Group& group) {
                             return group.division ? group.division->text(context.index) == name
                                                   : group.value.value_or("") == name;
                           }) -
      partition.groups.begin();
  std::vector<Match> kept;
  sort_into(partition, matches, [&](const Match& match, std::uint32_t group) {
    if (group == wanted) context.budget.append(kept, match);
  });
  return kept;
}

std::vector<Group> distribute(const SearchContext& context, Matches& matches, std::string_view by,
                              std::span<const DivisionId> chosen) {
  const bool by_part = is_by_part(context.index, by);
  Partition partition = partition_by(context, by, chosen);
  sort_into(partition, matches,
            [&](const Match&, std::uint32_t group) { ++partition.groups[group].count; });

  auto& [groups, starts, owners, firsts] = partition;
  std::vector<bool> is_in_scope(groups.size());
  for (std::size_t i = 0; i < starts.size(); ++i) {
    groups[owners[i]].words += context.scope.count_tokens({firsts[i], firsts[i + 1]});
    is_in_scope[owners[i]] = !by_part || groups[owners[i]].words + groups[owners[i]].count > 0;
  }
  std::vector<Group> kept;
  for (std::size_t i = 0; i < groups.size(); ++i) {
    if (is_in_scope[i]) kept.push_back(groups[i]);
  }
  return kept;
}

}  // namespace verbete
