cdbp_find_optional(GTest "the tests of the internals")
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
if(NOT GTest_FOUND OR NOT sources)
  return()
endif()

add_executable(cdbp_unit_tests ${sources})
target_link_libraries(cdbp_unit_tests PRIVATE cdbp_objects cdbp_test_support GTest::gtest_main)
if(TARGET GTest::gmock)
  target_link_libraries(cdbp_unit_tests PRIVATE GTest::gmock)
endif()
set_target_properties(cdbp_unit_tests PROPERTIES UNITY_BUILD ${cdbp_joins_sources})
# The time goes to the library and the oracles; optimising the assertions only slows the build.
target_compile_options(cdbp_unit_tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O1>)

include(GoogleTest)
gtest_discover_tests(cdbp_unit_tests TEST_PREFIX unit. NO_PRETTY_VALUES
                     DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
