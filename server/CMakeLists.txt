find_package(Boost 1.81 REQUIRED CONFIG COMPONENTS url)
find_package(CLI11 REQUIRED)
find_package(spdlog REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(isal REQUIRED IMPORTED_TARGET libisal)

add_library(verbete_http STATIC)
add_rooms(verbete_http http)
target_link_libraries(verbete_http PUBLIC verbete_corpus spdlog::spdlog
                      PRIVATE Boost::headers nlohmann_json::nlohmann_json PkgConfig::isal)

add_library(verbete_api STATIC)
add_rooms(verbete_api pages api api/routes)
embed_folder(verbete_api web_files web)
target_compile_definitions(verbete_api PUBLIC VERBETE_VERSION="${PROJECT_VERSION}")
target_link_libraries(verbete_api PUBLIC verbete_index verbete_http nlohmann_json::nlohmann_json
                      PRIVATE Boost::url PkgConfig::xxhash)

add_executable(verbete)
add_rooms(verbete cli)
target_link_libraries(verbete PRIVATE verbete_api CLI11::CLI11 ZLIB::ZLIB)
