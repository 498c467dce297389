find_package(ICU REQUIRED COMPONENTS uc)
find_package(LibXml2 REQUIRED)
pkg_check_modules(readers REQUIRED IMPORTED_TARGET uchardet gumbo libzip md4c-html yaml-cpp)

add_library(verbete_corpus STATIC)
add_rooms(verbete_corpus base decode structure markup formats shelf)
embed_folder(verbete_corpus sample_files sample)
target_include_directories(verbete_corpus PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(verbete_corpus PRIVATE ICU::uc LibXml2::LibXml2 PkgConfig::readers Threads::Threads)
