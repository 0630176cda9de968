# The shared library, installing, and the Debian package. docs/installing.md describes them.
PREFIX ?= /usr/local
VERSION := $(shell sed -n 's/.*PLAINPART_VERSION "\(.*\)"/\1/p' api/plainpart.h)
SONAME := libplainpart.so.0
ROOT = $(DESTDIR)$(PREFIX)

.PHONY: install uninstall deb

$(BUILD)/$(SONAME): $(call objects,api/plainpart.c) $(BUILD)/libplainpart.a api/exports.map
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -Wl,-soname,$(SONAME),--version-script,api/exports.map \
		-o $@ $(filter %.o %.a,$^) $(LIBS)

install: all $(BUILD)/$(SONAME)
	install -D -m 755 -t "$(ROOT)/bin" $(BUILD)/plainpart
	install -D -m 755 -t "$(ROOT)/libexec/plainpart" $(BUILD)/plainpart-kernel*
	install -D -m 644 -t "$(ROOT)/lib" $(BUILD)/$(SONAME)
	ln -sf $(SONAME) "$(ROOT)/lib/libplainpart.so"
	install -D -m 644 -t "$(ROOT)/include" api/plainpart.h
	sed 's/@VERSION@/$(VERSION)/' packaging/plainpart.pc.in | \
		install -D -m 644 /dev/stdin "$(ROOT)/lib/pkgconfig/plainpart.pc"
	$(BUILD)/plainpart help --man | install -D -m 644 /dev/stdin "$(ROOT)/share/man/man1/plainpart.1"
	install -D -m 644 packaging/completion.bash "$(ROOT)/share/bash-completion/completions/plainpart"
	install -D -m 644 -t "$(ROOT)/share/doc/plainpart" LICENSE $(wildcard README.md)
	cp -R docs samples "$(ROOT)/share/doc/plainpart"

uninstall:
	cd "$(ROOT)" && rm -rf libexec/plainpart share/doc/plainpart && rm -f bin/plainpart \
		lib/$(SONAME) lib/libplainpart.so lib/pkgconfig/plainpart.pc include/plainpart.h \
		share/man/man1/plainpart.1 share/bash-completion/completions/plainpart

deb: all $(BUILD)/$(SONAME)
	rm -rf $(BUILD)/deb
	umask 022 && $(MAKE) install DESTDIR=$(BUILD)/deb/debian/plainpart PREFIX=/usr
	packaging/make-deb $(BUILD) $(VERSION)
