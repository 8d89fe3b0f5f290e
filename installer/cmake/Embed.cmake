# Compiles data files into a target, so that the programs need no files beside them. See core/base/embedded.h.

if(CMAKE_SCRIPT_MODE_FILE)
    string(REPLACE "|" ";" FILES "${FILES}")
    set(arrays "")
    set(rows "")
    set(index 0)
    foreach(name IN LISTS FILES)
        file(READ ${ROOT}/${name} bytes HEX)
        string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
        string(APPEND arrays "static const unsigned char file${index}[] = {${bytes}0};\n")
        string(APPEND rows "{\"${name}\", {reinterpret_cast<const char*>(file${index}), sizeof(file${index}) - 1}},\n")
        math(EXPR index "${index} + 1")
    endforeach()
    file(WRITE ${OUTPUT} "#include \"core/base/embedded.h\"\n${arrays}"
         "std::span<const tesoura::EmbeddedFile> tesoura::embeddedFiles()\n{\n"
         "static const EmbeddedFile files[] = {\n${rows}};\nreturn files;\n}\n")
    return()
endif()

function(tesoura_embed target)
    list(TRANSFORM ARGN PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE patterns)
    file(GLOB names CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${patterns})
    list(TRANSFORM names PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE paths)
    list(JOIN names "|" joined)
    set(output ${CMAKE_CURRENT_BINARY_DIR}/embedded_files.cpp)
    add_custom_command(OUTPUT ${output} DEPENDS ${paths} VERBATIM
        COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DFILES=${joined} -DOUTPUT=${output}
                -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE})
    target_sources(${target} PRIVATE ${output})
endfunction()
