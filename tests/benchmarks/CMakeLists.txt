# The C side of each binding's benchmark.
add_executable(cdbp_solve_time solve_time.c)
target_link_libraries(cdbp_solve_time PRIVATE cdbp::cdbp)

add_executable(cdbp_contender EXCLUDE_FROM_ALL table/contender.cpp)
target_link_libraries(cdbp_contender PRIVATE cdbp_objects cdbp_test_support)

cdbp_find_optional(benchmark "the benchmarks")
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
if(NOT benchmark_FOUND OR NOT sources)
  return()
endif()

add_executable(cdbp_benchmarks EXCLUDE_FROM_ALL ${sources})
target_link_libraries(cdbp_benchmarks PRIVATE cdbp_objects cdbp_test_support
                                              benchmark::benchmark_main)
set_target_properties(cdbp_benchmarks PROPERTIES UNITY_BUILD ${cdbp_joins_sources})
