PREFIX ?= /usr/local
CARGO ?= cargo
CARGO_TARGET_DIR ?= target
export CARGO CARGO_TARGET_DIR

FIXEDGL = $(CARGO_TARGET_DIR)/release/fixedgl
PICTURE = $(CARGO_TARGET_DIR)/spheres.png

.PHONY: build demo test bench install uninstall dist

build:
	@scripts/need build
	$(CARGO) build --release --locked

demo: build
	@scripts/need run
ifeq ($(DISPLAY)$(WAYLAND_DISPLAY),)
	"$(FIXEDGL)" run --screenshot "$(PICTURE)" examples/c/spheres.c
	@echo "There is no display, so the picture is in $(PICTURE)"
else
	"$(FIXEDGL)" run examples/c/spheres.c
endif

test:
	@scripts/need build run test
	$(CARGO) test --locked

bench: build
	@scripts/need run bench
	bench/run $(SCENES)

# Under sudo there is often no Cargo: then what `make` built is installed.
install: $(if $(shell command -v $(CARGO)),build)
	scripts/install "$(PREFIX)" "$(DESTDIR)"

uninstall:
	scripts/install --remove "$(PREFIX)" "$(DESTDIR)"

dist: build
	scripts/dist
