# Short entry points.  CMake does the work; CMAKE_FLAGS is passed on to it.

BUILD        ?= build
JOBS         ?= $(shell nproc)
FUZZ_SECONDS ?= 600

NEED      = @scripts/install-packages build
CONFIGURE = cmake -B $(BUILD) -G Ninja $(CMAKE_FLAGS)
COMPILE   = cmake --build $(BUILD) -j $(JOBS)
CTEST     = ctest -j $(JOBS) --output-on-failure --no-tests=error --test-dir
THREADED  = hardening-threads convert-read-threads tool-compare-jobs

# $(call variant,PRESET[,TARGET]) builds in build-PRESET.
variant = cmake --preset $(1) $(CMAKE_FLAGS) && \
          cmake --build build-$(1) -j $(JOBS) --target $(or $(2),all)

.PHONY: all demo test package tree bench lint test-older test-sanitize \
        test-threads test-browser test-upstream test-plain \
        test-unpatched test-cross coverage fuzz clean
.NOTPARALLEL:

all:
	$(NEED)
	$(CONFIGURE) -DFTCUBIC_BUILD_TESTS=OFF
	$(COMPILE)

demo: all
	$(NEED) demo
	@scripts/demo $(BUILD)

test:
	$(NEED) test
	$(CONFIGURE) -DFTCUBIC_BUILD_TESTS=ON
	$(COMPILE)
	$(CTEST) $(BUILD) -LE browser

test-browser:
	$(NEED) test browser
	$(CONFIGURE) -DFTCUBIC_BUILD_TESTS=ON
	$(COMPILE)
	$(CTEST) $(BUILD) -L browser

test-upstream:
	$(NEED) test upstream
	$(CONFIGURE) -DFTCUBIC_BUILD_TESTS=ON
	$(COMPILE) --target check-upstream

package: all
	$(NEED) package
	cd $(BUILD) && cpack

tree:
	$(NEED)
	cmake "-DTREE=$(TREE)" $(CMAKE_FLAGS) -P patches/cmake/WriteTree.cmake

bench:
	$(NEED) test bench
	$(CONFIGURE) -DFTCUBIC_BUILD_TESTS=ON -DFTCUBIC_BENCH_HARFBUZZ=ON
	$(COMPILE) --target benchmarks
	@tests/bench/run $(BUILD)

lint:
	$(NEED) test lint
	$(CONFIGURE) -DFTCUBIC_BUILD_TESTS=ON -DFTCUBIC_WERROR=ON
	$(COMPILE)
	scripts/lint $(BUILD)

test-older:
	$(NEED) test
	$(call variant,older)
	$(CTEST) build-older -LE browser

test-plain:
	$(NEED) test
	$(call variant,plain)
	$(CTEST) build-plain

test-unpatched:
	$(NEED) test
	$(call variant,unpatched,test-fixes)
	$(CTEST) build-unpatched -R '^unpatched-'

test-cross:
	$(NEED) test cross
	$(CONFIGURE) -DFTCUBIC_BUILD_TESTS=ON
	$(COMPILE) --target cross

test-sanitize:
	$(NEED) test sanitize
	$(call variant,sanitize)
	$(CTEST) build-sanitize -LE browser

test-threads:
	$(NEED) test sanitize
	$(call variant,threads,$(THREADED:%=test-%))
	$(CTEST) build-threads -R '(threads|jobs)$$'

# The tests left out cap file sizes or count symbols, which coverage upsets.
coverage:
	$(NEED) test coverage
	$(call variant,coverage)
	find build-coverage -name '*.gcda' -delete
	$(CTEST) build-coverage -E '^(tool-|convert-|clients|same_abi)'
	for part in driver boolean; do \
	  gcovr build-coverage/freetype --filter ftcubic/$$part/ \
	    --fail-under-line 95 || exit; \
	done

fuzz:
	$(NEED) test sanitize
	$(call variant,sanitize,fuzzers)
	tests/fuzz/run build-sanitize -max_total_time=$(FUZZ_SECONDS) $(FUZZ_FLAGS)

clean:
	rm -rf $(BUILD) build-older build-sanitize build-threads build-coverage \
	  build-plain build-unpatched
