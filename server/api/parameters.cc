#include "server/api/parameters.h"

#include <spdlog/fmt/fmt.h>
#include <boost/url/parse.hpp>

#include <charconv>
#include <optional>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/clean.h"
#include "corpus/markup/address.h"
#include "index/query/core/context.h"

namespace verbete {
namespace {

/// Boost.URL is strict, and curl and browsers are not.
std::string escape_raw_bytes(std::string_view target) {
  return percent_encode(target, "/?=&%+!$'()*,;:@");
}

boost::urls::url_view parse_url(std::string_view escaped) {
  const auto url = boost::urls::parse_origin_form(escaped);
  if (!url) throw QueryError("the URL is malformed; write a percent sign as %25");
  return *url;
}

std::string decode_part(boost::urls::pct_string_view part) {
  boost::urls::encoding_opts options;
  options.space_as_plus = true;
  std::string text = part.decode(options);
  if (!is_valid_utf8(text))
    throw QueryError("'" + excerpt(text) + "' is not UTF-8; send the query in UTF-8");
  return clean(std::move(text));
}

std::optional<std::uint64_t> parse_number(std::string_view text) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  return error == std::errc() && end == text.end() ? std::optional(number) : std::nullopt;
}

void validate(const Parameter& parameter, std::string_view value) {
  using Type = Parameter::Type;
  const std::string_view choices =
      parameter.type == Type::kBoolean ? "true false" : parameter.choices;
  if (parameter.type == Type::kText || is_one_of(value, choices)) return;
  std::string wanted = "one of " + join(split(choices, ' '), ", ");
  if (parameter.type == Type::kInteger) {
    const std::optional<std::uint64_t> number = parse_number(value);
    if (number && *number >= parameter.least && *number <= parameter.most) return;
    wanted = fmt::format("a whole number from {} to {}", parameter.least, parameter.most);
    if (!choices.empty()) wanted.append(", or ").append(choices);
  }
  throw QueryError(
      fmt::format("`{}` must be {}, not '{}'", parameter.name, wanted, excerpt(value)));
}

}  // namespace

Target split_target(std::string_view target) {
  const std::size_t mark = std::min(target.find('?'), target.size());
  std::string_view path = target.substr(0, mark);
  if (const std::size_t scheme_end = path.find("://");
      !path.starts_with('/') && scheme_end < mark) {
    const std::size_t host_end = path.find('/', scheme_end + 3);
    path = host_end < mark ? path.substr(host_end) : "/";
  }
  const bool is_plain = path.starts_with('/') && !contains(path, "%");
  return {is_plain ? std::string(path) : parse_url(escape_raw_bytes(path)).path(), path,
          target.substr(mark)};
}

Arguments::Arguments(std::span<const Parameter> parameters, std::string_view path,
                     std::string_view query, bool is_lenient)
    : parameters_(parameters) {
  const std::string escaped = "/" + escape_raw_bytes(query);
  const boost::urls::url_view url = parse_url(escaped);
  for (const auto& parameter : url.encoded_params()) {
    if (parameter.key.empty() && parameter.value.empty()) continue;
    std::string name = decode_part(parameter.key);
    if (is_lenient && (find_parameter(name) == nullptr || has(name))) continue;
    if (!name.starts_with('_')) given_.emplace_back(std::move(name), decode_part(parameter.value));
  }
  for (const auto& given : given_) {
    const Parameter* parameter = find_parameter(given.first);
    if (parameter == nullptr) {
      std::vector<std::string_view> names;
      for (const Parameter& known : parameters) names.push_back(known.name);
      throw QueryError(fmt::format("there is no parameter `{}`; {} takes {}", excerpt(given.first),
                                   path, names.empty() ? "none" : join(names, ", ")));
    }
    validate(*parameter, given.second);
    if (!parameter->repeatable && text(given.first).data() != given.second.data()) {
      throw QueryError("`" + given.first + "` is given twice; give it once");
    }
  }
  for (const Parameter& parameter : parameters) {
    if (parameter.required && !has(parameter.name)) {
      throw QueryError(fmt::format("`{0}` is missing; add {0}=... to the query. {1}",
                                   parameter.name, parameter.description));
    }
  }
}

const Parameter* Arguments::find_parameter(std::string_view name) const {
  for (const Parameter& parameter : parameters_) {
    if (parameter.name == name) return &parameter;
  }
  return nullptr;
}

bool Arguments::has(std::string_view name) const {
  return std::any_of(given_.begin(), given_.end(),
                     [&](const auto& given) { return given.first == name; });
}

std::string_view Arguments::text(std::string_view name) const {
  for (const auto& given : given_) {
    if (given.first == name) return given.second;
  }
  const Parameter* parameter = find_parameter(name);
  return parameter == nullptr ? "" : parameter->fallback;
}

std::uint64_t Arguments::number(std::string_view name) const {
  return parse_number(text(name)).value_or(0);
}

std::vector<std::string> Arguments::all(std::string_view name) const {
  std::vector<std::string> values;
  for (const auto& given : given_) {
    if (given.first == name) values.push_back(given.second);
  }
  return values;
}

}  // namespace verbete
