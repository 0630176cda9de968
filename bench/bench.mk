# `make bench WORKS="plate holes"` runs only those. docs/performance.md describes them.
PEERS := $(patsubst bench/peers/%,$(BUILD)/bench/%,$(wildcard bench/peers/*.mjs))

.PHONY: bench
bench:
	@tools/install-packages build bench
	@$(MAKE) -s $(IN_PARALLEL) all $(PEERS) $(BUILD)/bench/package.json
	@bench/run --build $(BUILD) $(WORKS)

# Node looks for packages beside the script.
$(BUILD)/bench/%.mjs: bench/peers/%.mjs
	@mkdir -p $(@D)
	cp $< $@

$(BUILD)/bench/package.json: bench/peers/package.json
	@mkdir -p $(@D)
	cp $< $@
	cd $(@D) && npm install --no-audit --no-fund --no-package-lock

.PHONY: bench-move
bench-move: $(BUILD)/bench/move
	@$<

$(BUILD)/bench/move: $(call objects,bench/move.c) $(BUILD)/libplainpart.a
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBS)
