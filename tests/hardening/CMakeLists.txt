find_package(Threads REQUIRED)

foreach(name allocation extremes frugality limits threads)
  ftcubic_add_test(hardening-${name} SOURCES ${name}.c samples.c trial.c
    LIBRARIES library-support Threads::Threads)
endforeach()
