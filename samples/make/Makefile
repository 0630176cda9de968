# Builds each part to STEP and STL, and again only when a file that it reads has changed.
PLAINPART ?= plainpart
PARTS := $(patsubst parts/%.plain,%,$(wildcard parts/*.plain))

all: $(PARTS:%=out/%.step) $(PARTS:%=out/%.stl)

out/%.step out/%.stl: parts/%.plain
	$(PLAINPART) $< --out-dir out --format step,stl -d out/$*.d

clean:
	rm -rf out

.PHONY: all clean
-include $(wildcard out/*.d)
