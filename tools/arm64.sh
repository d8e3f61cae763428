#!/bin/sh
# Runs tools/smoke.ts on arm64, under qemu. Debian's arm64 libraries and Deno are unpacked into
# .cache/arm64, so the system gains no second architecture.
set -e
root=$PWD/.cache/arm64
sysroot=$root/sysroot
deno=$root/node_modules/@deno/linux-arm64-glibc/deno

arm64_apt() {
  apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures::=arm64 -o Debug::NoLocking=1 \
    -o Dir::State="$root/apt" -o Dir::State::status="$root/apt/status" -o Dir::Cache="$root/apt" \
    -o APT::Sandbox::User="$(id -un)" "$@"
}

if [ ! -f "$root/ready" ]; then
  echo "Unpacking arm64 libraries and Deno into .cache/arm64"
  mkdir -p "$root/apt/lists/partial" "$root/apt/archives/partial" "$sysroot/usr/lib"
  ln -sfn usr/lib "$sysroot/lib"
  : >"$root/apt/status"
  arm64_apt update
  arm64_apt install -y --download-only --no-install-recommends \
    libplplot17 plplot-driver-cairo fonts-dejavu-core libgcc-s1 libxcb1
  for package in "$root"/apt/archives/*.deb; do
    dpkg-deb --fsys-tarfile "$package" | tar -x --keep-directory-symlink -C "$sysroot"
  done
  # --force, because the package is for another processor.
  npm install --silent --force --ignore-scripts --no-save --prefix "$root" \
    "@deno/linux-arm64-glibc@$(deno eval 'console.log(Deno.version.deno)')"
  chmod +x "$deno"
  touch "$root/ready"
fi

deno cache --quiet --config "$PLPLOT_CONFIG" tools/smoke.ts
exec xvfb-run --auto-servernum qemu-aarch64-static -L "$sysroot" \
  "$deno" run --quiet --allow-all --no-code-cache --config "$PLPLOT_CONFIG" tools/smoke.ts
