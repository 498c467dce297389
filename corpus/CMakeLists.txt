find_package(ICU REQUIRED COMPONENTS uc i18n)
find_package(LibXml2 REQUIRED)
pkg_check_modules(readers REQUIRED IMPORTED_TARGET uchardet gumbo libzip md4c md4c-html yaml-cpp tomlplusplus libxxhash)

add_library(verbete_corpus STATIC)
add_rooms(verbete_corpus base decode structure markup print formats tables shelf)
embed_folder(verbete_corpus sample_files sample)
target_include_directories(verbete_corpus PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(verbete_corpus PRIVATE ICU::uc ICU::i18n LibXml2::LibXml2 PkgConfig::readers
                      nlohmann_json::nlohmann_json Threads::Threads)

add_executable(write_number_table generate/write_number_table.cc base/number_words.cc base/letters.cc base/utf8.cc)
target_include_directories(write_number_table PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(write_number_table PRIVATE ICU::uc ICU::i18n)
add_custom_command(OUTPUT number_table.cc COMMAND write_number_table number_table.cc DEPENDS write_number_table)
target_sources(verbete_corpus PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/number_table.cc)
