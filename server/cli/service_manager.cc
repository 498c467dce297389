// The protocol of sd_notify(3) is one datagram, and stable, so it needs no libsystemd.

#include "server/cli/service_manager.h"

#include <spdlog/spdlog.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <cstddef>
#include <cstdlib>

namespace verbete {

void notify_service_manager(std::string_view state) {
  const char* variable = std::getenv("NOTIFY_SOCKET");
  if (variable == nullptr || *variable == '\0') return;
  sockaddr_un address{.sun_family = AF_UNIX};
  const std::size_t size =
      std::string_view(variable).copy(address.sun_path, sizeof address.sun_path);
  if (address.sun_path[0] == '@') address.sun_path[0] = '\0';  // An abstract socket.
  const int sender = socket(AF_UNIX, SOCK_DGRAM, 0);
  if (sendto(sender, state.data(), state.size(), MSG_DONTWAIT,
             reinterpret_cast<const sockaddr*>(&address),
             offsetof(sockaddr_un, sun_path) + size) < 0) {
    spdlog::warn("cannot notify the service manager: {}", std::generic_category().message(errno));
  }
  close(sender);
}

}  // namespace verbete
