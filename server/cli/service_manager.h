#pragma once

#include <string_view>

namespace verbete {

/// Tells systemd of a state such as `READY=1`, if the process is a unit of Type=notify.
void notify_service_manager(std::string_view state);

}  // namespace verbete
