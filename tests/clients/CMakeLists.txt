if(FTCUBIC_BUILD_TOOL)
  ftcubic_add_test(clients SOURCES test_clients.c LIBRARIES test-programs)
endif()
