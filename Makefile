# `make` builds build/plainpart and its kernel worker. The README lists the other targets.
BUILD ?= build
CFLAGS ?= -O2 -g
CXXFLAGS ?= -O1
WARNINGS := -Wall -Wextra -Wshadow
OUR_CPPFLAGS := -I. -I$(BUILD)/generated -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -MMD -MP
OUR_CFLAGS := -std=c11 $(WARNINGS) -Wstrict-prototypes -Wmissing-prototypes -ffp-contract=off \
	-fPIC -fno-semantic-interposition
OUR_CXXFLAGS := -std=c++17 $(WARNINGS) -Wno-missing-field-initializers -ffp-contract=off -fPIC \
	-isystem /usr/include/opencascade
LIBS := -lyaml -lutf8proc -lz -lm -ldl -lpthread
KERNEL_LIBS := -Wl,--as-needed $(addprefix -lTK,Offset Fillet Bool BO Mesh ShHealing Prim TopAlgo \
	GeomAlgo BRep GeomBase G3d G2d Math ernel) -ldl -lpthread
STEP_LIBS := $(addprefix -lTK,STEP STEPBase XSBase) $(KERNEL_LIBS)

find = $(sort $(shell find $(1) -name '$(2)' 2>/dev/null))
objects = $(addprefix $(BUILD)/objects/,$(addsuffix .o,$(basename $(1))))

LIBRARY_SOURCES := $(filter-out lexicon/embed/%,$(call find,base lexicon grammar compiler runtime api,*.c))
GENERATED := $(patsubst %.y,$(BUILD)/generated/%.c,$(wildcard grammar/*.y)) \
	$(patsubst %.re,$(BUILD)/generated/%.c,$(wildcard grammar/*.re))
VOCABULARIES := $(call find,lexicon/vocabulary,*.yaml)
BUILT_IN := $(if $(wildcard lexicon/embed/*.c),$(BUILD)/generated/lexicon/built_in.c)
LIBRARY_OBJECTS := $(call objects,$(LIBRARY_SOURCES) $(GENERATED) $(BUILT_IN))
MANUAL := $(wildcard docs/*.md)
CLI_OBJECTS := $(call objects,$(call find,cli,*.c) $(BUILD)/generated/cli/pages.c)
KERNEL_OBJECTS := $(call objects,$(filter-out %/step_library.cpp,$(wildcard runtime/kernel/worker/*.cpp)) \
	runtime/moments.c base/geometry.c base/text.c base/arena.c)
# For the targets that install packages and only then build.
IN_PARALLEL = --no-print-directory $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell nproc))

.PHONY: all demo clean
.DELETE_ON_ERROR:
.SECONDARY:

all: $(BUILD)/libplainpart.a $(if $(CLI_OBJECTS),$(BUILD)/plainpart) \
	$(BUILD)/plainpart-kernel $(BUILD)/plainpart-kernel-step.so

# At a fixed address the built-in vocabulary needs no relocating, which saves a third of start-up.
# `make PIE=-pie` trades that for address randomisation.
PIE ?= -no-pie
$(BUILD)/plainpart: $(CLI_OBJECTS) $(BUILD)/libplainpart.a
	$(CC) $(CFLAGS) $(PIE) $(LDFLAGS) -o $@ $^ $(LIBS)

$(BUILD)/plainpart-kernel: $(KERNEL_OBJECTS)
	$(CXX) $(CFLAGS) $(LDFLAGS) -Wl,--build-id -o $@ $^ $(KERNEL_LIBS)

$(BUILD)/plainpart-kernel-step.so: $(call objects,runtime/kernel/worker/step_library.cpp)
	$(CXX) $(CFLAGS) $(LDFLAGS) -shared -o $@ $^ $(STEP_LIBS)

$(BUILD)/libplainpart.a: $(LIBRARY_OBJECTS)
	@rm -f $@
	$(AR) qcs $@ $^

$(BUILD)/objects/%.o: %.c | $(GENERATED)
	@mkdir -p $(@D)
	$(CC) $(OUR_CPPFLAGS) $(CPPFLAGS) $(OUR_CFLAGS) $(CFLAGS) -c -o $@ $<

$(BUILD)/objects/%.o: %.cpp
	@mkdir -p $(@D)
	$(CXX) $(OUR_CPPFLAGS) $(CPPFLAGS) $(OUR_CXXFLAGS) $(CXXFLAGS) -c -o $@ $<

$(BUILD)/generated/%.c: %.y
	@mkdir -p $(@D)
	bison -Wall -Werror --header=$(@:.c=.h) -o $@ $<

$(BUILD)/generated/%.c: %.re
	@mkdir -p $(@D)
	re2c -W --no-generation-date -o $@ $<

$(BUILD)/embed-vocabulary: $(call objects,$(wildcard lexicon/embed/*.c base/*.c) lexicon/document.c)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lyaml -lm

$(BUILD)/generated/lexicon/built_in.c: $(BUILD)/embed-vocabulary $(VOCABULARIES)
	@mkdir -p $(@D)
	$< $(VOCABULARIES) > $@

$(BUILD)/generated/cli/pages.c: tools/embed-pages $(MANUAL)
	@mkdir -p $(@D)
	$^ > $@

DEMO_FILES := $(addprefix $(BUILD)/demo/bracket.,step stl json svg png html deps.svg)
demo:
	@tools/install-packages build
	@$(MAKE) -s $(IN_PARALLEL) all
	@mkdir -p $(BUILD)/demo
	@cat samples/bracket.plain
	@$(BUILD)/plainpart samples/bracket.plain
	@$(BUILD)/plainpart -q samples/bracket.plain $(addprefix -o ,$(DEMO_FILES))
	@printf '%s\n' 'Its outputs are:' $(DEMO_FILES)

clean:
	rm -rf $(BUILD)

include bench/bench.mk packaging/packaging.mk runtime/view/views.mk tests/tests.mk
-include $(call find,$(BUILD)/objects,*.d)
