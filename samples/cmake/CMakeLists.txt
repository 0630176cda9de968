# Builds the parts of the Make sample, with Ninja or Make.
cmake_minimum_required(VERSION 3.20)
project(parts LANGUAGES NONE)
find_program(PLAINPART plainpart REQUIRED)

# add_part(SOURCE FORMAT...) builds SOURCE in each format, and again when a file that it reads changes.
function(add_part source)
    cmake_path(ABSOLUTE_PATH source NORMALIZE)
    cmake_path(GET source STEM name)
    set(stem ${CMAKE_CURRENT_BINARY_DIR}/${name})
    list(TRANSFORM ARGN PREPEND ${stem}. OUTPUT_VARIABLE outputs)
    list(TRANSFORM outputs PREPEND -o OUTPUT_VARIABLE options)
    add_custom_command(
        OUTPUT ${outputs}
        COMMAND ${PLAINPART} ${source} ${options} -d ${stem}.d
        DEPENDS ${source}
        DEPFILE ${stem}.d
        VERBATIM)
    add_custom_target(${name} ALL DEPENDS ${outputs})
endfunction()

add_part(../make/parts/spacer.plain step stl)
add_part(../make/parts/shim.plain step stl)
