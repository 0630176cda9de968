# The viewer's files, as string literals for runtime/export/html.c.
VIEWER_FILES := $(wildcard runtime/view/viewer/*.js runtime/view/viewer/*.html)
$(call objects,runtime/export/html.c) tidy/runtime/export/html.c: \
	$(VIEWER_FILES:%=$(BUILD)/generated/%.inc)

$(BUILD)/generated/%.inc: %
	@mkdir -p $(@D)
	sed 's/[\\"?]/\\&/g; s/.*/"&\\n"/' $< > $@

# The viewer in headless Chromium, and GLB files in the Khronos validator. Node looks for packages
# beside the script, so the tests run from the build folder.
VIEWER_TESTS := $(patsubst %,$(BUILD)/%,$(wildcard tests/viewer/*.mjs))

.PHONY: test-viewer dictionary
test-viewer:
	@tools/install-packages build viewer
	@$(MAKE) -s $(IN_PARALLEL) all $(VIEWER_TESTS) $(BUILD)/tests/viewer/package.json
	PLAINPART=$(abspath $(BUILD)/plainpart) node --test $(filter %_test.mjs,$(VIEWER_TESTS))

$(BUILD)/tests/viewer/%.mjs: tests/viewer/%.mjs
	@mkdir -p $(@D)
	cp $< $@

$(BUILD)/tests/viewer/package.json: tests/viewer/package.json
	@mkdir -p $(@D)
	cp $< $@
	cd $(@D) && npm install --no-audit --no-fund --no-package-lock

dictionary: all
	@tools/draw-dictionary $(BUILD)/plainpart docs/dictionary

# The README's picture is the one generated file that is committed.
.PHONY: picture
picture: all
	$(BUILD)/plainpart samples/bracket.plain --size 800x600 -o docs/bracket.png
