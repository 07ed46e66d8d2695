add_executable(cdbp_cli arguments.cpp batch.cpp census.cpp commands.cpp console.cpp count.cpp
                        destination.cpp file_names.cpp main.cpp model.cpp nearby.cpp options.cpp
                        problem.cpp split_lines.cpp stream.cpp summary.cpp terminal.cpp)
target_compile_features(cdbp_cli PRIVATE cxx_std_20)
target_link_libraries(cdbp_cli PRIVATE cdbp::cdbp CLI11::CLI11)
set_target_properties(cdbp_cli PROPERTIES
  OUTPUT_NAME cdbp
  RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
if(MINGW)
  target_link_options(cdbp_cli PRIVATE -municode)
endif()
set_target_properties(cdbp_cli PROPERTIES UNITY_BUILD ${cdbp_joins_sources}
                                          UNITY_BUILD_BATCH_SIZE 0)
configure_file(cdbp.1.in ${PROJECT_BINARY_DIR}/cdbp.1 @ONLY)
