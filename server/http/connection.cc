// One connection's life: read a header, read its body, find the lane that answers it, write the
// reply, and again. Each step starts one asynchronous operation, whose handler keeps it alive.

#include "server/http/connection.h"

#include <spdlog/spdlog.h>
#include <boost/asio/post.hpp>
#include <boost/asio/write.hpp>

#include "corpus/base/utf8.h"
#include "server/http/gzip.h"
#include "server/http/headers.h"
#include "server/http/request_reader.h"

namespace verbete {
namespace {

namespace asio = boost::asio;

using ErrorCode = boost::system::error_code;

/// A reply up to this size is compressed on the I/O thread, and is not counted against the quota.
constexpr std::size_t kSmallReplyBytes = 32768;
constexpr std::size_t kQuickQueueFactor = 16;
/// How long a client may go on sending after a refusal, before it is cut off.
constexpr Seconds kLinger{3};
/// After this long, a connection with no whole request may be closed to make room or to stop.
constexpr Seconds kGrace{1};

constexpr std::string_view kTooManyUploads =
    "the server is holding too many uploads; try again shortly";

}  // namespace

class Connection : public std::enable_shared_from_this<Connection> {
 public:
  Connection(Socket socket, EventLoop& loop, Services& services)
      : socket_(std::move(socket)),
        loop_(loop),
        services_(services),
        options_(services.options),
        entry_(loop.connections.insert(loop.connections.end(), this)),
        upload_(services.uploads),
        reply_(services.replies) {}

  ~Connection() {
    loop_.connections.erase(entry_);
    --services_.connections;
  }

  void start(bool has_room) {
    ErrorCode ignored;
    socket_.set_option(asio::ip::tcp::no_delay(true), ignored);
    if (!has_room) {
      return refuse(problem(503, "the server has too many connections; try again shortly"));
    }
    await_request(options_.header_timeout);
  }

  void expire(Clock::time_point now) {
    const bool unused =
        loop_.stopping && state_ == State::kIdle && (served_ || now - since_ > kGrace);
    if (now < deadline_ && !unused) return;
    timed_out_ = state_ == State::kHeader || state_ == State::kBody;
    deadline_ = Clock::time_point::max();
    ErrorCode ignored;
    // Ending only the input wakes the pending read, and leaves the way open for a 408.
    timed_out_ ? socket_.shutdown(Socket::shutdown_receive, ignored) : socket_.close(ignored);
  }

  /// Since when it has waited for a request, if that is long enough for it to be closed.
  std::optional<Clock::time_point> idle_since(Clock::time_point now) const {
    const bool waiting =
        state_ == State::kIdle || state_ == State::kHeader || state_ == State::kDraining;
    return waiting && now - since_ >= kGrace && socket_.is_open() ? std::optional(since_)
                                                                  : std::nullopt;
  }

  void close() {
    ErrorCode ignored;
    socket_.close(ignored);
  }

 private:
  enum class State { kIdle, kHeader, kBody, kWorking, kWriting, kDraining };

  void enter(State state, Seconds limit) {
    state_ = state;
    since_ = Clock::now();
    deadline_ = since_ + std::chrono::duration_cast<Clock::duration>(limit);
  }

  void await_request(Seconds limit) {
    request_ = {};
    framing_ = {};
    reader_.restart();
    enter(State::kIdle, limit);
    // The list stays in order of waiting, so that eviction finds the longest first.
    loop_.connections.splice(loop_.connections.end(), loop_.connections, entry_);
    parse();
  }

  void read() {
    const std::span<char> room = reader_.room(state_ == State::kBody || state_ == State::kDraining);
    socket_.async_read_some(
        asio::buffer(room.data(), room.size()),
        [self = shared_from_this()](ErrorCode error, std::size_t bytes) {
          self->reader_.commit(bytes);
          if (std::exchange(self->timed_out_, false))
            return self->refuse(problem(408, "the request took too long to arrive"));
          if (!error) self->state_ == State::kDraining ? self->drain() : self->parse();
        });
  }

  void parse() {
    using Progress = RequestReader::Progress;
    const Progress progress = reader_.parse(request_);
    if (progress == Progress::kNothing) return read();
    if (state_ == State::kIdle) enter(State::kHeader, options_.header_timeout);
    framing_ = reader_.framing();
    if (progress == Progress::kRefused) return refuse(reader_.take_refusal());
    if (progress == Progress::kHeader) return await_body();
    if (!upload_.resize(progress == Progress::kWhole ? request_.body.size() : reader_.body_bytes()))
      return refuse(problem(503, kTooManyUploads));
    if (progress == Progress::kPartial) return read();
    request_.received = Clock::now();
    answer();
  }

  void await_body() {
    if (!reader_.has_body()) return parse();
    if (reader_.declared_body_bytes() + services_.uploads.used() > services_.uploads.limit())
      return refuse(problem(503, kTooManyUploads));
    enter(State::kBody, options_.body_timeout);
    if (!reader_.expects_continue()) return parse();
    static constexpr std::string_view kContinue = "HTTP/1.1 100 Continue\r\n\r\n";
    asio::async_write(socket_, asio::buffer(kContinue),
                      [self = shared_from_this()](ErrorCode error, std::size_t) {
                        if (!error) self->parse();
                      });
  }

  /// Replies and closes, since what else the client has sent cannot be trusted to be a request.
  void refuse(Response refusal) {
    framing_.keep_alive = false;
    request_.received = Clock::now();
    reader_.restart();
    response_ = std::move(refusal);
    send();
  }

  /// Runs the handler and compresses its reply. Returns whether it gave one.
  bool work(Lane lane) {
    try {
      std::optional<Response> response = services_.handler(request_, lane);
      if (!response) return false;
      if (request_.accepts_gzip && lane == Lane::kInline &&
          response->body.size() > kSmallReplyBytes)
        return false;
      if (request_.accepts_gzip) compress(*response);
      response_ = std::move(*response);
    } catch (const std::bad_alloc&) {
      response_ = problem(503, "the server is short of memory; try again shortly, or ask for less");
    } catch (const std::exception& error) {
      spdlog::error("{} failed: {}", excerpt(request_.target), printable(error.what()));
      response_ = problem(500, "the server failed; its log says why");
    }
    return true;
  }

  void answer() {
    if (auto preflight = answer_preflight(request_, options_)) {
      response_ = std::move(*preflight);
      return send();
    }
    work(Lane::kInline) ? send() : queue(Lane::kQuick);
  }

  void queue(Lane lane) {
    if (pool(lane).waiting() >=
        options_.max_queue * (lane == Lane::kQuick ? kQuickQueueFactor : 1)) {
      response_ = problem(503, "the server is busy with slow queries; try again shortly");
      return send();
    }
    run_in(
        lane, [this, lane] { return work(lane); },
        [this](bool answered) { answered ? send() : queue(Lane::kSlow); });
  }

  WorkerPool& pool(Lane lane) {
    return lane == Lane::kQuick ? *services_.quick_lane : *services_.slow_lane;
  }

  /// Runs `job` on a worker, and then `next` with its result here. Nothing else touches the
  /// connection meanwhile, and it is always this thread that lets go of it last.
  template <class Job, class Next>
  void run_in(Lane lane, Job job, Next next) {
    state_ = State::kWorking;
    deadline_ = Clock::time_point::max();
    pool(lane).submit([self = shared_from_this(), job, next]() mutable {
      const bool result = job();
      asio::io_context& context = self->loop_.context;
      asio::post(context, [self = std::move(self), next, result] { next(result); });
    });
  }

  void send() {
    request_.body = std::string();
    request_.body.shrink_to_fit();
    if (!response_.stream) upload_.resize(0);  // A stream may keep what it made of the body.
    const std::size_t held = response_.stream ? kStreamBytes : response_.body.capacity();
    if (held > kSmallReplyBytes && !reply_.resize(held)) {
      response_ =
          held > options_.max_reply_bytes && !response_.stream
              ? problem(413, "the reply would be larger than --max-replies allows; ask for less")
              : problem(503, "the server is sending too many large replies; try again shortly");
    }
    const bool open_ended = response_.stream && !response_.stream_length;
    framing_.chunked = open_ended && !framing_.http_1_0;
    framing_.keep_alive =
        framing_.keep_alive && !loop_.stopping && !(open_ended && framing_.http_1_0);
    write_head(request_, response_, framing_, options_, head_);
    if (request_.method == "HEAD") {
      response_.body.clear();
      response_.stream = nullptr;
      framing_.chunked = false;
    }
    write_piece(static_cast<bool>(response_.stream));
  }

  /// Sends `head_`, if it holds anything, and the response's body as it stands.
  void write_piece(bool more) {
    std::string& body = response_.body;
    sent_bytes_ += body.size();
    if (framing_.chunked && !body.empty()) {
      head_ += fmt::format("{:x}\r\n", body.size());
      body += "\r\n";
    }
    if (framing_.chunked && !more) body += "0\r\n\r\n";
    write_from(0, more);
  }

  void write_from(std::size_t written, bool more) {
    enter(State::kWriting, options_.write_timeout);
    const std::size_t of_head = std::min(written, head_.size());
    const std::array<asio::const_buffer, 2> rest{
        asio::buffer(head_) + of_head, asio::buffer(response_.body) + (written - of_head)};
    socket_.async_write_some(
        rest, [self = shared_from_this(), written, more](ErrorCode error, std::size_t bytes) {
          if (error) return self->record();
          if (written + bytes < self->head_.size() + self->response_.body.size())
            return self->write_from(written + bytes, more);
          self->head_.clear();
          more ? self->continue_stream() : self->finish();
        });
  }

  void continue_stream() {
    const auto produce = [this] {
      try {
        response_.body.clear();
        if (!response_.stream(response_.body)) response_.stream = nullptr;
        return true;
      } catch (const std::exception& error) {
        spdlog::warn("the reply to {} was cut short: {}", excerpt(request_.target),
                     printable(error.what()));
        return false;
      }
    };
    // Closing without the last chunk tells the client that it does not have everything.
    run_in(response_.stream_lane, produce,
           [this](bool ok) { ok ? write_piece(static_cast<bool>(response_.stream)) : record(); });
  }

  void record() {
    const double seconds = Seconds(Clock::now() - request_.received).count();
    loop_.metrics.record(response_.route, response_.status, seconds);
    if (services_.access_log) {
      ErrorCode ignored;
      services_.access_log->info("{} {} {} {} {} {:.3f} ms",
                                 socket_.remote_endpoint(ignored).address().to_string(),
                                 printable(request_.method), printable(request_.target),
                                 response_.status, sent_bytes_, seconds * 1000);
    }
    sent_bytes_ = 0;
  }

  void finish() {
    record();
    std::exchange(response_, {});
    upload_.resize(0);
    reply_.resize(0);
    served_ = true;
    if (framing_.keep_alive) return await_request(options_.idle_timeout);
    // Closing with input unread would reset the connection, and the client could lose the reply.
    ErrorCode ignored;
    socket_.shutdown(Socket::shutdown_send, ignored);
    enter(State::kDraining, loop_.stopping ? kGrace : kLinger);
    drain();
  }

  void drain() {
    reader_.discard_input();
    read();
  }

  /// What a stream is reckoned to hold besides what it counts itself: a window of matches, a piece
  /// of output and a compressor.
  static constexpr std::size_t kStreamBytes = std::size_t{1} << 20;

  Socket socket_;
  EventLoop& loop_;
  Services& services_;
  const HttpOptions& options_;
  std::list<Connection*>::iterator entry_;
  Quota::Share upload_;
  Quota::Share reply_;

  State state_ = State::kIdle;
  Clock::time_point since_ = Clock::now();
  Clock::time_point deadline_ = Clock::time_point::max();
  bool timed_out_ = false;
  bool served_ = false;

  RequestReader reader_{options_.max_body_bytes};
  Request request_;
  Response response_;
  Framing framing_;
  std::string head_;
  std::uint64_t sent_bytes_ = 0;
};

void EventLoop::expire() {
  const Clock::time_point now = Clock::now();
  for (Connection* connection : connections) connection->expire(now);
}

std::optional<Clock::time_point> EventLoop::longest_idle() const {
  const Clock::time_point now = Clock::now();
  for (const Connection* connection : connections) {
    if (const auto since = connection->idle_since(now)) return since;
  }
  return std::nullopt;
}

bool EventLoop::evict_idle() {
  const Clock::time_point now = Clock::now();
  const auto idle =
      std::find_if(connections.begin(), connections.end(),
                   [&](Connection* connection) { return connection->idle_since(now).has_value(); });
  if (idle != connections.end()) (*idle)->close();
  return idle != connections.end();
}

void serve_connection(Socket socket, EventLoop& loop, Services& services, bool has_room) {
  std::make_shared<Connection>(std::move(socket), loop, services)->start(has_room);
}

}  // namespace verbete
