#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

namespace verbete {

struct Reply {
  int status = 0;                              ///< 0 if the connection ended before a whole reply.
  std::map<std::string, std::string> headers;  ///< By lower-case name.
  std::string body;
};

/// One blocking loopback connection that sends exactly the bytes it is given. It shares no code
/// with the server, and gives up after half a minute of silence.
class Client {
 public:
  explicit Client(std::uint16_t port);
  ~Client();
  Client(const Client&) = delete;
  Client& operator=(const Client&) = delete;

  void send(std::string_view bytes) const;
  Reply receive(bool has_body = true);

  /// `headers` each end in CRLF.
  Reply get(const std::string& target, const std::string& headers = "");
  Reply post(const std::string& target, const std::string& body, const std::string& headers = "");

  /// Waits for the first bytes of a reply, and leaves them to be received.
  bool sees_reply() { return !input_.empty() || fill(); }
  /// Waits for the server to close, and says whether it sent nothing more first.
  bool sees_close();
  /// Makes the destructor send a reset.
  void reset_on_close() const;

 private:
  bool fill();
  bool take(std::size_t size, std::string& out);
  bool take_line(std::string& line);

  int socket_;
  std::string input_;
  bool closed_ = false;
};

}  // namespace verbete
