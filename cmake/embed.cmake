# embed_folder(TARGET FUNCTION FOLDER) compiles the files of FOLDER into TARGET, as
# `std::span<const MemoryFile> verbete::FUNCTION()`. The build runs this same file as a script.

if(CMAKE_SCRIPT_MODE_FILE)
  file(GLOB_RECURSE names RELATIVE ${FOLDER} ${FOLDER}/*)
  foreach(name IN LISTS names)
    file(READ ${FOLDER}/${name} bytes HEX)
    string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
    string(APPEND entries "{\"${name}\", \"${bytes}\"sv},\n")
  endforeach()
  file(WRITE ${OUTPUT} "#include \"corpus/shelf/loader.h\"
using namespace std::string_view_literals;
namespace verbete {
std::span<const MemoryFile> ${FUNCTION}() {
static constexpr MemoryFile kFiles[] = {\n${entries}};
return kFiles;
}
}\n")
  return()
endif()

function(embed_folder target function folder)
  set(folder ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${function}.cc)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*)
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${folder} -DFUNCTION=${function} -DOUTPUT=${output}
            -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
    DEPENDS ${files} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
    VERBATIM)
  target_sources(${target} PRIVATE ${output})
endfunction()
