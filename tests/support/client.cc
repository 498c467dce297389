#include "tests/support/client.h"

#include <arpa/inet.h>
#include <netinet/tcp.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <stdexcept>

#include "corpus/base/ascii.h"

namespace verbete {

Client::Client(std::uint16_t port) : socket_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
  const timeval patience{30, 0};
  const int on = 1;
  setsockopt(socket_, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
  setsockopt(socket_, SOL_SOCKET, SO_SNDTIMEO, &patience, sizeof patience);
  setsockopt(socket_, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
  const sockaddr_in address{AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}, {}};
  if (connect(socket_, reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0) {
    close(socket_);
    throw std::runtime_error("cannot connect");
  }
}

Client::~Client() { close(socket_); }

void Client::send(std::string_view bytes) const {
  for (ssize_t sent = 0; !bytes.empty() && sent >= 0;
       bytes.remove_prefix(std::max<ssize_t>(sent, 0))) {
    sent = ::send(socket_, bytes.data(), bytes.size(), MSG_NOSIGNAL);
  }
}

bool Client::fill() {
  std::array<char, 65536> piece;
  const ssize_t size = recv(socket_, piece.data(), piece.size(), 0);
  closed_ = size == 0 || (size < 0 && errno == ECONNRESET);
  if (size > 0) input_.append(piece.data(), size);
  return size > 0;
}

bool Client::take(std::size_t size, std::string& out) {
  while (input_.size() < size) {
    if (!fill()) return false;
  }
  out.append(input_, 0, size);
  input_.erase(0, size);
  return true;
}

bool Client::take_line(std::string& line) {
  while (!contains(input_, "\r\n")) {
    if (!fill()) return false;
  }
  line.clear();
  take(input_.find("\r\n") + 2, line);
  line.resize(line.size() - 2);
  return true;
}

Reply Client::receive(bool has_body) {
  std::string line;
  if (!take_line(line) || !line.starts_with("HTTP/1.")) return {};
  Reply reply{std::stoi(line.substr(9))};
  while (take_line(line) && !line.empty()) {
    reply.headers[ascii_lower(line.substr(0, line.find(':')))] =
        trim(line.substr(line.find(':') + 1));
  }
  if (!has_body || reply.status == 100 || reply.status == 204 || reply.status == 304) return reply;
  if (reply.headers.contains("content-length")) {
    return take(std::stoull(reply.headers["content-length"]), reply.body) ? reply : Reply();
  }
  if (!reply.headers.contains("transfer-encoding")) {
    while (fill()) continue;
    take(input_.size(), reply.body);
    return reply;
  }
  for (std::size_t size = 1; size > 0;) {
    if (!take_line(line)) return {};
    size = std::stoull(line, nullptr, 16);
    if (!take(size, reply.body) || !take_line(line)) return {};
  }
  return reply;
}

Reply Client::get(const std::string& target, const std::string& headers) {
  send("GET " + target + " HTTP/1.1\r\nHost: localhost\r\n" + headers + "\r\n");
  return receive();
}

Reply Client::post(const std::string& target, const std::string& body, const std::string& headers) {
  send("POST " + target + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: " +
       std::to_string(body.size()) + "\r\n" + headers + "\r\n" + body);
  return receive();
}

bool Client::sees_close() { return input_.empty() && !fill() && closed_; }

void Client::reset_on_close() const {
  const linger at_once{1, 0};
  setsockopt(socket_, SOL_SOCKET, SO_LINGER, &at_once, sizeof at_once);
}

}  // namespace verbete
