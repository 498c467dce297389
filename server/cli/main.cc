#include <spdlog/sinks/stdout_color_sinks.h>
#include <spdlog/spdlog.h>
#include <CLI/CLI.hpp>

#include "corpus/base/ascii.h"
#include "corpus/base/cores.h"
#include "corpus/base/language.h"
#include "corpus/decode/code_page.h"
#include "corpus/decode/encoding.h"
#include "corpus/markup/address.h"
#include "index/match/algorithms.h"
#include "index/text/stemmer.h"
#include "server/cli/commands.h"

namespace verbete {
namespace {

/// `--max-body` is also VERBETE_MAX_BODY. CLI11's own reading of variables, from its version 2.4,
/// drops a wrong value in silence.
void read_environment(CLI::App& command) {
  for (CLI::Option* option : command.get_options()) {
    if (option->get_lnames().empty() || option == command.get_help_ptr() || option->count() > 0)
      continue;
    std::string name = "VERBETE_";
    for (const char c : option->get_lnames()[0])
      name += c == '-' ? '_' : static_cast<char>(c - 'a' + 'A');
    const char* value = std::getenv(name.c_str());
    if (value == nullptr || *value == '\0') continue;
    // Kubernetes and Docker tell each container the address of a service called `verbete` so.
    if (name == "VERBETE_PORT" && contains(value, "://")) continue;
    try {
      option->add_result(std::string(value))->run_callback();
    } catch (const CLI::ParseError& error) {
      throw CLI::ValidationError(name, error.what());
    }
  }
}

template <class Value>
CLI::Option* add_setting(CLI::App& command, const std::string& name, Value& value,
                         const std::string& help) {
  return command.add_option(name, value, help)->capture_default_str();
}

void add_seconds(CLI::App& command, const std::string& name, Seconds& value,
                 const std::string& help) {
  command
      .add_option_function<double>(
          name, [&value](double seconds) { value = Seconds(seconds); }, help)
      ->check(CLI::Range(0.001, 86400.0).description(""))
      ->type_name("SECONDS")
      ->default_str(fmt::format("{}", value.count()));
}

void add_bytes(CLI::App& command, const std::string& name, std::size_t& value,
               const std::string& help) {
  add_setting(command, name, value, help)
      ->transform(CLI::AsSizeValue(false).description(""))
      ->check(CLI::Range(std::size_t{1}, std::size_t{1} << 40).description(""))
      ->type_name("BYTES")
      ->default_str(fmt::format("{}MiB", value >> 20));
}

/// An origin as browsers send it: in lower case, with nothing after the host and port.
std::string to_origin(const std::string& given) {
  std::string origin = ascii_lower(trim(given));
  if (origin.ends_with('/')) origin.pop_back();
  const std::size_t scheme_end = origin.find("://");
  const bool plain =
      std::all_of(origin.begin(), origin.end(), [](char c) { return c > ' ' && c < 0x7F; });
  if (origin == "*" || (plain && scheme_end != std::string::npos &&
                        origin.find('/', scheme_end + 3) == std::string::npos))
    return origin;
  throw CLI::ValidationError("'" + given +
                             "' is not an origin; write one like https://example.org, or *");
}

std::string to_language(const std::string& given) {
  std::string code = language_code(given);
  if (!Stemmer(code).is_known())
    throw CLI::ValidationError("there is no stemmer for '" + given + "'; try pt, en, es, fr or de");
  return code;
}

/// With the `/` that makes it a folder.
std::string to_site(const std::string& given) {
  const std::optional<std::string> site = resolve_address("", given);
  if (!site || site->find_first_of("?#") != std::string::npos ||
      origin_of(*site).find_first_of(";,'*") != std::string::npos ||
      origin_of(*site).ends_with('/'))
    throw CLI::ValidationError("'" + given +
                               "' is not a site's address; write one like https://example.org/");
  return site->ends_with('/') ? *site : *site + "/";
}

std::pair<std::string, std::string> to_column_choice(const std::string& given) {
  const std::string choice = to_clean_text(given);
  const std::size_t equals = choice.find('=');
  if (equals == 0 || equals == std::string::npos)
    throw CLI::ValidationError(
        "--column", "'" + given + "' is not USE=NAME; write one like title=Name or text=Body");
  return {ascii_lower(choice.substr(0, equals)), choice.substr(equals + 1)};
}

void add_encoding(const std::string& given, LoadOptions& options) {
  const std::size_t equals = given.rfind('=');
  const std::string name = given.substr(equals + 1);
  if (!canonical_encoding(name) && !given.empty())
    throw CLI::ValidationError("--encoding", "unknown encoding '" + name + "'; try windows-1252");
  if (equals == std::string::npos) {
    options.encoding = name;
  } else {
    options.encodings.emplace_back(to_clean_text(given.substr(0, equals)), name);
  }
}

void add_corpus_options(CLI::App& command, CorpusOptions& options) {
  command.footer("Each flag is also an environment variable: --threads is VERBETE_THREADS.");
  command.add_option("PATH", options.paths,
                     "Files or folders of books; none for the built-in sample");
  command
      .add_option_function<std::vector<std::string>>(
          "--encoding",
          [&options](const std::vector<std::string>& choices) {
            for (const std::string& choice : choices) add_encoding(choice, options.loading);
          },
          "Of text files, or of those that match, instead of detecting it; repeatable")
      ->allow_extra_args(false)
      ->type_name("[GLOB=]NAME");
  add_setting(command, "--cache", options.cache_folder,
              "Keeps what was read from PDFs between starts")
      ->type_name("FOLDER");
  add_setting(command, "--threads", options.loading.threads,
              "For loading, for sockets and for slow queries")
      ->check(CLI::Range(1, 1024).description(""));

  command.add_flag("--strict", options.strict, "Fail if any file cannot be read");
  command
      .add_option("--exclude", options.loading.excludes,
                  "Leave out what matches, as in .gitignore; repeatable")
      ->allow_extra_args(false)
      ->type_name("GLOB");
  command.add_flag("--tidy", options.loading.tidy,
                   "Leave out READMEs, licences and copies of a work");
  command.add_flag("--tables", options.loading.tables,
                   "Read CSV and JSON files as books, even beside other books");
  command
      .add_option_function<std::vector<std::string>>(
          "--column",
          [&options](const std::vector<std::string>& choices) {
            for (const std::string& choice : choices)
              options.loading.columns.insert(to_column_choice(choice));
          },
          "Which column of a table is the text, the title or another field; repeatable")
      ->allow_extra_args(false)
      ->type_name("USE=NAME");
  add_setting(command, "--site", options.loading.site,
              "The folder is a web site, served at this address")
      ->transform(to_site)
      ->type_name("URL");
  add_setting(command, "--language", options.language,
              "For stems and lemmas, where a book names none")
      ->transform(to_language);
  add_setting(command, "--lemmas", options.lemma_file, "Instead of the lemmas.tsv beside the books")
      ->type_name("FILE");
  add_setting(command, "--synonyms", options.synonym_file,
              "Instead of the synonyms.csv beside the books")
      ->type_name("FILE");
}

void add_serve_options(CLI::App& command, ServeOptions& options, std::string& log_level) {
  HttpOptions& http = options.http;
  add_setting(command, "--host", http.host, "The address to listen on");
  add_setting(command, "--port", http.port, "0 takes a free one")
      ->check(CLI::Range(0, 65535).description(""));
  add_corpus_options(command, options.corpus);
  add_setting(command, "--title", options.corpus.page.title, "The page's name")
      ->transform([](const std::string& title) { return to_clean_text(title); });
  add_setting(command, "--url", options.corpus.page.url,
              "Where visitors reach Verbete, for a sitemap and canonical links")
      ->transform(to_site)
      ->type_name("URL");
  add_setting(command, "--stylesheet", options.corpus.stylesheet_file,
              "CSS for the page, after its own")
      ->type_name("FILE");
  command
      .add_option("--views", options.corpus.page.views,
                  "Those that the page offers, of " + join(split(kViewNames, ' '), ", "))
      ->allow_extra_args(false)
      ->delimiter(',')
      ->check([](const std::string& view) {
        return is_one_of(view, kViewNames) ? ""
                                           : "there is no view '" + view + "'; there are " +
                                                 join(split(kViewNames, ' '), ", ");
      })
      ->type_name("LIST");
  command
      .add_option("--cors", http.cors_origins,
                  "A site whose pages may call this server, or *; repeatable")
      ->allow_extra_args(false)
      ->delimiter(',')
      ->transform(to_origin)
      ->type_name("ORIGIN");
  add_setting(command, "--log-level", log_level, "The least serious messages to show")
      ->check(
          CLI::IsMember({"trace", "debug", "info", "warn", "warning", "error", "critical", "off"})
              .description(""))
      ->type_name("LEVEL");

  command.add_flag("--access-log", http.access_log, "Log each request to standard error");

  const CLI::Validator positive = CLI::Range(1, 1'000'000).description("");
  add_bytes(command, "--max-body", http.max_body_bytes, "The largest request body");
  add_bytes(command, "--max-uploads", http.max_upload_bytes, "Held by all request bodies together");
  add_bytes(command, "--max-replies", http.max_reply_bytes,
            "Held by all large replies, sorts and exports together");
  add_setting(command, "--max-connections", http.max_connections, "Open at once")->check(positive);
  add_setting(command, "--max-queue", http.max_queue, "Slow requests that may wait")
      ->check(positive);
  add_seconds(command, "--deadline", options.deadline, "For answering a request");
  add_seconds(command, "--header-timeout", http.header_timeout, "For a request's header to arrive");
  add_seconds(command, "--body-timeout", http.body_timeout, "For its body to arrive");
  add_seconds(command, "--write-timeout", http.write_timeout,
              "For a client to take more of a reply");
  add_seconds(command, "--idle-timeout", http.idle_timeout, "Between requests on a connection");
}

void add_check_options(CLI::App& command, CorpusOptions& corpus, CheckOptions& options) {
  add_corpus_options(command, corpus);
  CLI::Option* outline = command.add_flag("--outline", options.outline,
                                          "Print each book's divisions and speakers, and why");
  add_setting(command, "--format", options.format, "csv prints a table to edit")
      ->check(CLI::IsMember({"text", "csv"}));
  command
      .add_option("--searches", options.logs,
                  "List the searches of an access log that fail; - for standard input; repeatable")
      ->allow_extra_args(false)
      ->excludes(outline)
      ->type_name("LOG");
}

void add_scan_options(CLI::App& command, ScanOptions& options) {
  std::vector<std::string> names{"aho-corasick"};
  for (const Algorithm& algorithm : algorithms()) names.emplace_back(algorithm.name);
  command.add_option("PATTERN_AND_FILES", options.arguments,
                     "The bytes to find, then files; - or none for standard input");
  command.add_flag("-c,--count", options.count, "Print only how many matches there are");
  command.add_flag("--first", options.first, "Stop at each file's first match");

  command
      .add_option("--algorithm", options.algorithm,
                  "By default bm, or kr for --patterns. One of " + join(names, ", "))
      ->check(CLI::IsMember(names).description(""));
  command
      .add_option("--patterns", options.patterns_file,
                  "Instead of PATTERN: a file with one on each line")
      ->type_name("FILE");
}

int run(int argc, char** argv) {
  CLI::App app("Verbete: exact search for a folder of books.", "verbete");
  app.set_version_flag("--version", "verbete " VERBETE_VERSION);
  app.require_subcommand(1);
  ServeOptions options{.corpus = {.loading = {.threads = available_cores()}}};
  ScanOptions scan_options;
  std::string log_level = "info";
  add_serve_options(*app.add_subcommand("serve", "Index books and answer over HTTP"), options,
                    log_level);
  CheckOptions check_options;
  add_check_options(*app.add_subcommand("check", "Show what would be loaded"), options.corpus,
                    check_options);
  add_corpus_options(*app.add_subcommand("lemmas", "Print a lemmas.tsv for the books"),
                     options.corpus);
  add_scan_options(
      *app.add_subcommand(
          "scan", "Print the byte offsets of a pattern in files or a stream, with no index"),
      scan_options);

  try {
    app.parse(argc, argv);
    if (!app.got_subcommand("scan")) read_environment(*app.get_subcommands().front());
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? kDone : kWrongUsage;
  }
  spdlog::set_level(spdlog::level::from_str(log_level));
  options.http.threads = options.corpus.loading.threads;
  options.http.max_body_bytes =
      std::min(options.http.max_body_bytes, options.http.max_upload_bytes);
  if (app.got_subcommand("scan")) return scan(scan_options);
  if (app.got_subcommand("lemmas")) return print_lemmas(options.corpus);
  if (const std::string& site = options.corpus.loading.site; !site.empty())
    options.http.cors_origins.push_back(to_origin(origin_of(site)));
  if (app.got_subcommand("serve")) return serve(options);
  return (check_options.logs.empty() ? check : check_searches)(options.corpus, check_options);
}

}  // namespace
}  // namespace verbete

int main(int argc, char** argv) {
  try {
    spdlog::set_default_logger(spdlog::stderr_color_mt("verbete"));
    spdlog::set_pattern("%Y-%m-%dT%H:%M:%S %^%l%$ %v");
    return verbete::run(argc, argv);
  } catch (const std::bad_alloc&) {
    std::fputs(
        "verbete: there is not enough memory; a corpus needs about seven times its size to load\n",
        stderr);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "verbete: %s\n", error.what());
  }
  return verbete::kFailed;
}
