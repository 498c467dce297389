find_package(ICU REQUIRED COMPONENTS uc i18n)
pkg_check_modules(highway REQUIRED IMPORTED_TARGET libhwy)
pkg_check_modules(re2 REQUIRED IMPORTED_TARGET re2)
find_library(STEMMER_LIBRARY stemmer REQUIRED)

# The matchers are a library of their own, which depends on nothing else here.
add_library(verbete_match STATIC)
add_rooms(verbete_match match)
target_include_directories(verbete_match PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(verbete_match PUBLIC PkgConfig::highway)

add_library(verbete_index STATIC)
add_rooms(verbete_index text store teaching build query/core query/language query/passages query/places query/find
          query/study library)
target_link_libraries(verbete_index PUBLIC verbete_corpus verbete_match PRIVATE ICU::uc ICU::i18n PkgConfig::re2 PkgConfig::xxhash
                      ${STEMMER_LIBRARY})
