# The tests and the static checks. docs/testing.md describes them.
UNIT_TESTS := $(patsubst tests/unit/%.c,$(BUILD)/tests/%,$(wildcard tests/unit/*_test.c))
TEST_SUPPORT := $(call objects,$(wildcard tests/support/*.c))
SANITIZERS := -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
SANITIZED := $(BUILD)/sanitized

.PHONY: test test-programs sanitized lint format-check tidy tidy-worker

test:
	@tools/install-packages build test
	@$(MAKE) $(IN_PARALLEL) all $(BUILD)/$(SONAME) $(BUILD)/tests/read_step test-programs sanitized
	tests/run --build $(BUILD)
	tests/run --build $(SANITIZED)

test-programs: $(BUILD)/plainpart $(UNIT_TESTS)

$(BUILD)/tests/%: $(BUILD)/objects/tests/unit/%.o $(TEST_SUPPORT) $(BUILD)/libplainpart.a
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.o,$^) $(filter %.a,$^) -lcmocka $(LIBS)

$(BUILD)/tests/read_step: $(call objects,tests/support/read_step.cpp)
	@mkdir -p $(@D)
	$(CXX) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(addprefix -lTK,XDESTEP XCAF LCAF) $(STEP_LIBS)

$(BUILD)/tests/findings_test: $(call objects,tests/fuzz/targets.c)

# The kernel worker is shared with the ordinary build: nearly all of it is Open CASCADE.
sanitized: all
	@$(MAKE) BUILD=$(SANITIZED) CFLAGS="-Og -g1 $(SANITIZERS)" test-programs
	@cd $(SANITIZED) && ln -sf ../plainpart-kernel* .

# `make fuzz-text`, `fuzz-ir` or `fuzz-vocabulary` leaves what it finds in $(FUZZED).
FUZZED := $(BUILD)/fuzz
FUZZ_SECONDS ?= 600
COVERAGE := -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp
fuzz-%: all
	@tools/install-packages fuzz
	@$(MAKE) $(IN_PARALLEL) BUILD=$(FUZZED) CC=clang CPPFLAGS=-D__SANITIZE_ADDRESS__ \
		CFLAGS="-O1 -g1 $(COVERAGE) $(SANITIZERS)" $(FUZZED)/fuzzer
	tests/fuzz/seed $(abspath $(BUILD))/plainpart $* $(FUZZED)/$*
	TARGET=$* $(FUZZED)/fuzzer -max_total_time=$(FUZZ_SECONDS) -max_len=1024 -timeout=60 \
		-rss_limit_mb=6000 -dict=$(FUZZED)/$*.dict -artifact_prefix=$(FUZZED)/$*- $(FUZZED)/$*

$(BUILD)/fuzzer: $(call objects,$(wildcard tests/fuzz/*.c)) $(BUILD)/libplainpart.a
	$(CC) $(CFLAGS) $(LDFLAGS) -fsanitize=fuzzer -o $@ $^ $(LIBS)

# `make lint FILES="a.c b.c"` checks only those.
CODE_FOLDERS := api base bench cli compiler grammar lexicon runtime samples tests
FILES ?= $(foreach pattern,*.cpp *.c *.h *.hpp,$(call find,$(CODE_FOLDERS),$(pattern)))
# With its default of 225,000 nodes a function, the analyser takes over ten times as long.
TIDY_NODES ?= 5000
TIDY_FLAGS := $(filter-out -M%,$(OUR_CPPFLAGS)) -Iapi -fno-caret-diagnostics \
	-Xclang -analyzer-config -Xclang max-nodes=$(TIDY_NODES)

lint: format-check tidy
format-check:
	@clang-format --dry-run -Werror $(FILES)
WORKER_FILES := $(filter runtime/%.cpp,$(FILES))
tidy: $(if $(WORKER_FILES),tidy-worker) \
	$(addprefix tidy/,$(filter-out $(WORKER_FILES),$(filter %.c %.cpp,$(FILES))))
# As one unit, since the time goes on Open CASCADE's headers. The analyser looks into the files
# that a unit of this name includes.
tidy-worker: | $(GENERATED)
	@printf '#include "%s" // NOLINT\n' $(WORKER_FILES) > $(BUILD)/generated/UnifiedSource.cpp
	@clang-tidy --quiet --config-file=.clang-tidy $(BUILD)/generated/UnifiedSource.cpp -- \
		$(TIDY_FLAGS) $(OUR_CXXFLAGS)
tidy/%.c: | $(GENERATED)
	@clang-tidy --quiet $*.c -- $(TIDY_FLAGS) -std=c11
tidy/%.cpp:
	@clang-tidy --quiet $*.cpp -- $(TIDY_FLAGS) $(OUR_CXXFLAGS)

# Every feature word with every adjective; `make test` builds only one of each kind.
.PHONY: test-words
test-words: all $(BUILD)/tests/words_test
	PLAINPART_BUILD=$(BUILD) PLAINPART_EVERY_WORD=1 $(BUILD)/tests/words_test
