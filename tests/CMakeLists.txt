find_package(GTest REQUIRED)
find_package(Iconv REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc)
find_package(ZLIB REQUIRED)
include(GoogleTest)

add_executable(verbete_tests)
add_rooms(verbete_tests corpus corpus/* index index/* server server/*)
target_link_libraries(verbete_tests PRIVATE verbete_api verbete_test_support GTest::gmock_main Iconv::Iconv
                      ICU::uc ZLIB::ZLIB)
# The time goes into compiling the assertions, not into running them.
target_compile_options(verbete_tests PRIVATE -O0)
gtest_discover_tests(verbete_tests WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} DISCOVERY_MODE PRE_TEST)
