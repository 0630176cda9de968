# The viewer's files, as string literals for runtime/export/html.c.
VIEWER_FILES := $(wildcard runtime/view/viewer/*.js runtime/view/viewer/*.html)
$(call objects,runtime/export/html.c) tidy/runtime/export/html.c: \
	$(VIEWER_FILES:%=$(BUILD)/generated/%.inc)

$(BUILD)/generated/%.inc: %
	@mkdir -p $(@D)
	sed 's/[\\"?]/\\&/g; s/.*/"&\\n"/' $< > $@
