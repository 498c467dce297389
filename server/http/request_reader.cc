#include "server/http/request_reader.h"

#include <spdlog/fmt/fmt.h>
#include <boost/beast/core/flat_buffer.hpp>
#include <boost/beast/http/parser.hpp>
#include <boost/beast/http/string_body.hpp>

#include "corpus/base/ascii.h"
#include "server/http/gzip.h"
#include "server/http/options.h"

namespace verbete {
namespace {

namespace http = boost::beast::http;

constexpr std::size_t kHeaderReadBytes = 4096;
constexpr std::size_t kBulkReadBytes = 65536;
constexpr const char* kQueryTooLong =
    "the query is over the limit of 8 KB; POST a long list to /v1/lexicon";

std::string_view view(boost::beast::string_view text) { return {text.data(), text.size()}; }

}  // namespace

struct RequestReader::Parser {
  std::string_view unparsed() const {
    return {static_cast<const char*>(input.data().data()), input.size()};
  }

  boost::beast::flat_buffer input{8 * kMaxHeaderBytes};
  std::optional<http::request_parser<http::string_body>> message;
};

RequestReader::RequestReader(std::size_t max_body_bytes)
    : parser_(std::make_unique<Parser>()), max_body_bytes_(max_body_bytes) {}

RequestReader::~RequestReader() = default;

void RequestReader::restart() {
  parser_->message.emplace();
  parser_->message->header_limit(kMaxHeaderBytes);
  parser_->message->body_limit(max_body_bytes_);
  header_bytes_ = 0;
  framing_ = {};
  expects_continue_ = false;
  if (parser_->input.size() == 0 && parser_->input.capacity() > kHeaderReadBytes)
    parser_->input.shrink_to_fit();
}

std::span<char> RequestReader::room(bool in_bulk) {
  const std::size_t bytes = in_bulk ? kBulkReadBytes : kHeaderReadBytes;
  return {static_cast<char*>(parser_->input.prepare(bytes).data()), bytes};
}

void RequestReader::commit(std::size_t bytes) { parser_->input.commit(bytes); }

void RequestReader::discard_input() { parser_->input.clear(); }

std::size_t RequestReader::body_bytes() const { return parser_->message->get().body().size(); }

std::uint64_t RequestReader::declared_body_bytes() const {
  return parser_->message->content_length().value_or(0);
}

bool RequestReader::has_body() const { return !parser_->message->is_done(); }

RequestReader::Progress RequestReader::parse(Request& request) {
  auto& message = *parser_->message;
  boost::beast::flat_buffer& input = parser_->input;
  if (!message.got_some()) {
    // Some clients end a body with a line end that they do not count.
    while (input.size() > 0 && is_ascii_space(parser_->unparsed()[0])) input.consume(1);
    if (input.size() == 0) return Progress::kNothing;
  }
  while (!message.is_done()) {
    const bool in_header = !message.is_header_done();
    boost::system::error_code error = http::error::need_more;
    const std::size_t taken = input.size() > 0 ? message.put(input.data(), error) : 0;
    input.consume(taken);
    // The parser's own limit forgets the fields that it has already taken.
    if (in_header) header_bytes_ += taken;
    if (header_bytes_ > kMaxHeaderBytes ||
        (error == http::error::need_more && input.size() > kMaxHeaderBytes))
      error = http::error::header_limit;
    if (error == http::error::need_more) return Progress::kPartial;
    if (!error && in_header) return read_header(request);
    if (!error) continue;

    if (in_header) {
      request.method =
          parser_->unparsed().starts_with("HEAD ") ? "HEAD" : view(message.get().method_string());
      request.origin = view(message.get()[http::field::origin]);
      if (error == http::error::header_limit) return refuse_header_size();
    }
    return error == http::error::body_limit
               ? refuse(413, fmt::format("the body is over the limit of {} bytes; send it in parts",
                                         max_body_bytes_))
               : refuse(400, "this is not a well-formed HTTP request (" + error.message() +
                                 "); write a space in the URL as + or %20");
  }
  request.body = std::move(message.get().body());
  return Progress::kWhole;
}

RequestReader::Progress RequestReader::read_header(Request& request) {
  const auto& header = parser_->message->get();
  request.method = view(header.method_string());
  request.target = view(header.target());
  framing_ = {.http_1_0 = header.version() == 10, .keep_alive = parser_->message->keep_alive()};
  bool other_coding = false;
  int hosts = 0;
  for (const auto& field : header) {
    const std::string_view value = view(field.value());
    if (field.name() == http::field::host) ++hosts;
    if (field.name() == http::field::content_type) request.content_type = value;
    if (field.name() == http::field::if_none_match)
      request.if_none_match.append(value).push_back(',');
    if (field.name() == http::field::origin) request.origin = value;
    if (field.name() == http::field::accept_encoding) request.accepts_gzip = accepts_gzip(value);
    if (field.name() == http::field::accept) request.accepts_html = contains(value, "text/html");
    if (field.name() == http::field::expect)
      expects_continue_ = !framing_.http_1_0 && ascii_lower(value) == "100-continue";
    if (field.name() == http::field::transfer_encoding)
      other_coding |= ascii_lower(value) != "chunked";
    if (field.name() == http::field::content_encoding)
      other_coding |= ascii_lower(value) != "identity";
  }
  const std::size_t mark = request.target.find('?');
  if (request.target.size() - (mark == std::string::npos ? 0 : mark + 1) > kMaxQueryBytes)
    return refuse(414, kQueryTooLong);
  const bool bad_host =
      view(header[http::field::host]).find_first_of(" \t/?#@") != std::string_view::npos;
  if (hosts > 1 || bad_host || (hosts == 0 && !framing_.http_1_0))
    return refuse(400, "an HTTP/1.1 request needs one Host header, with a host's name or address");
  return other_coding ? refuse(415, "send the body uncompressed, whole or chunked")
                      : Progress::kHeader;
}

RequestReader::Progress RequestReader::refuse_header_size() {
  const bool in_first_line =
      parser_->message->get().target().empty() && parser_->unparsed().find('\n') > kMaxQueryBytes;
  return in_first_line ? refuse(414, kQueryTooLong)
                       : refuse(431, "the header is over the limit of 32 KB");
}

RequestReader::Progress RequestReader::refuse(unsigned status, std::string_view detail) {
  refusal_ = problem(status, detail);
  return Progress::kRefused;
}

}  // namespace verbete
