if(NOT ellfit_sources)
  find_package(ellfit REQUIRED)
endif()

# A library of the user's that passes the module on, and is itself exported.
add_library(analysis INTERFACE)
target_link_libraries(analysis INTERFACE ellfit::fortran)
install(TARGETS analysis EXPORT analysis)
install(EXPORT analysis DESTINATION lib/cmake/analysis)

add_executable(fit_part ../../fortran/fit.f90)
target_link_libraries(fit_part PRIVATE analysis)
