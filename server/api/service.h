#pragma once

#include <memory>
#include <mutex>

#include "server/api/route.h"

namespace verbete {

/// Turns requests into replies, and every failure into a problem. Thread-safe.
class Service {
 public:
  Service(std::shared_ptr<const Publication> publication, ServiceOptions options);

  /// Returns once the publication before this one is gone, so that a reload never makes a third.
  /// The replies that still stream from it get a few seconds, and are then cut: returns how many.
  std::size_t release_retired_publication();
  /// Requests under way finish on the publication that they began with.
  void replace_publication(std::shared_ptr<const Publication> publication);

  /// A Handler.
  std::optional<Response> handle(const Request& request, Lane lane) const;

 private:
  std::shared_ptr<const Publication> publication() const;
  std::optional<Response> answer(const Route& route, std::string_view query, const Request& request,
                                 Lane lane) const;
  std::optional<Response> answer_file(const std::string& path, const Request& request) const;

  ServiceOptions options_;
  mutable std::mutex mutex_;
  std::shared_ptr<const Publication> publication_;
  // Only the thread that reloads uses these.
  std::weak_ptr<const Publication> retired_;
  Clock::time_point retired_at_;
};

}  // namespace verbete
