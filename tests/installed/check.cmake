# Installs into a folder with a space in its name, does the main job from there, and builds the example program.

set(prefix "${BUILD}/tests/installed here")
file(REMOVE_RECURSE ${prefix})

function(run)
    execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${BUILD}/tests OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
    set(output "${output}" PARENT_SCOPE)
endfunction()

run(${CMAKE_COMMAND} --install ${BUILD} --prefix ${prefix})
run(${prefix}/bin/tesoura-cli memorial ${prefix}/share/tesoura/examples/pavilion.tesoura --lang pt_BR -o ${prefix}/m.html)
file(READ ${prefix}/m.html memorial)
if(NOT memorial MATCHES "Memória de cálculo")
    message(FATAL_ERROR "The installed program wrote no memorial in Portuguese")
endif()

run(${CMAKE_COMMAND} -S ${prefix}/share/doc/tesoura/example -B ${prefix}/example -DCMAKE_PREFIX_PATH=${prefix} -G ${GENERATOR})
run(${CMAKE_COMMAND} --build ${prefix}/example)
run(${prefix}/example/lightest-truss)
if(NOT output MATCHES "warren: [0-9.]+ kg, passes")
    message(FATAL_ERROR "The example printed: ${output}")
endif()
