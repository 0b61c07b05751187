# Short entry points.  CMake does the work; CMAKE_FLAGS is passed on to it.

BUILD ?= build
JOBS  ?= $(shell nproc)

.PHONY: all demo test lint clean
.NOTPARALLEL:

all:
	@scripts/install-packages build
	cmake -B $(BUILD) -G Ninja -DFTCUBIC_BUILD_TESTS=OFF $(CMAKE_FLAGS)
	cmake --build $(BUILD)

demo: all
	@scripts/install-packages demo
	@scripts/demo $(BUILD)

test:
	@scripts/install-packages build test
	cmake -B $(BUILD) -G Ninja -DFTCUBIC_BUILD_TESTS=ON $(CMAKE_FLAGS)
	cmake --build $(BUILD)
	ctest --test-dir $(BUILD) -j $(JOBS) --output-on-failure

lint:
	@scripts/install-packages lint
	scripts/lint $(BUILD)

clean:
	rm -rf $(BUILD)
