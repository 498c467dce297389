find_package(benchmark REQUIRED)
find_package(spdlog REQUIRED)
pkg_check_modules(peers REQUIRED IMPORTED_TARGET sqlite3 libhs xapian-core libdivsufsort)

add_executable(verbete_bench)
add_rooms(verbete_bench .)
target_link_libraries(verbete_bench PRIVATE verbete_api verbete_test_support benchmark::benchmark PkgConfig::peers)
target_compile_definitions(verbete_bench PRIVATE VERBETE_LUCENE_SOURCE="${CMAKE_CURRENT_SOURCE_DIR}/Lucene.java")
