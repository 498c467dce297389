# add_rooms(TARGET FOLDER...) gives TARGET the sources of those folders. Each folder is compiled as
# one unit, which parses its headers once and more than halves the time of a build. So names that
# are local to a file must differ within a folder. -DVERBETE_UNITY=OFF compiles file by file.

option(VERBETE_UNITY "Compile each folder as one unit" ON)

function(add_rooms target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${VERBETE_UNITY} UNITY_BUILD_MODE GROUP)
  foreach(room IN LISTS ARGN)
    file(GLOB sources CONFIGURE_DEPENDS ${room}/*.cc)
    target_sources(${target} PRIVATE ${sources})
    foreach(source IN LISTS sources)
      # Highway has a file include itself once for each instruction set.
      file(STRINGS ${source} includes_itself REGEX "^#define HWY_TARGET_INCLUDE")
      if(NOT includes_itself)
        cmake_path(GET source PARENT_PATH folder)
        file(RELATIVE_PATH group ${PROJECT_SOURCE_DIR} ${folder})
        string(MAKE_C_IDENTIFIER ${group} group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
      endif()
    endforeach()
  endforeach()
endfunction()
