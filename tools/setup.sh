#!/bin/sh
# Installs what ./run needs. Usage: setup.sh ROOT base|test|bench|arm64|std
set -e
cache=$1/.cache
needs=$2
deno_version=2.9.6
mkdir -p "$cache/bin"

base_packages="libplplot17 plplot-driver-cairo plplot-driver-xwin fonts-dejavu-core"
test_packages="libplplot-dev libx11-dev gcc libc6-dev git xvfb xdotool x11-apps x11-utils poppler-utils librsvg2-bin python3-numpy python3-scipy python3-matplotlib"
# Headers to check native signatures against, and fonts and a viewer to check text with.
test_packages="$test_packages libxcb1-dev libpango1.0-dev libltdl-dev mingw-w64-common pkg-config"
test_packages="$test_packages fonts-liberation fonts-dejavu-extra ghostscript"
# A real notebook kernel to show plots in, and a decoder of animations.
test_packages="$test_packages python3-jupyter-client python3-pil"
arm64_packages="qemu-user-static xvfb xauth"
bench_packages="python3-matplotlib gnuplot-nox time"

apt_install() {
  command="apt-get update -qq && apt-get install -y -qq --no-install-recommends $*"
  if [ "$(id -u)" = 0 ]; then sudo=; else sudo=sudo; fi
  echo "Installing Debian packages: $*"
  $sudo env DEBIAN_FRONTEND=noninteractive sh -c "$command" >"$cache/apt.log" 2>&1 && return
  tail -n 5 "$cache/apt.log"
  echo "That failed. As root, run: apt-get install $*"
  exit 1
}

install_packages() {
  missing=
  for package; do
    dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' ||
      missing="$missing $package"
  done
  [ -z "$missing" ] || apt_install $missing
}

install_deno() {
  [ -x "$cache/bin/deno" ] && return
  case $(deno --version 2>/dev/null) in
    "deno 2.9."* | "deno 2."[1-9][0-9].* | "deno "[3-9].*)
      ln -sf "$(deno eval 'console.log(Deno.execPath())')" "$cache/bin/deno"
      return
      ;;
  esac
  if ! command -v npm >/dev/null; then
    command -v apt-get >/dev/null || { echo "Install Deno 2.9 or later: https://deno.com" && exit 1; }
    apt_install npm ca-certificates
  fi
  echo "Installing Deno $deno_version from npm into .cache/"
  npm install --silent --ignore-scripts --no-save --prefix "$cache/npm" "deno@$deno_version"
  # The binary itself, because the package's own entry point starts Node.js first.
  for binary in "$cache"/npm/node_modules/@deno/*/deno; do
    chmod +x "$binary"
    if "$binary" --version >/dev/null 2>&1; then ln -sf "..${binary#"$cache"}" "$cache/bin/deno"; fi
  done
  [ -x "$cache/bin/deno" ] || { echo "Install Deno 2.9 or later: https://deno.com" && exit 1; }
}

require_plplot_elsewhere() {
  "$cache/bin/deno" eval --no-config "(await import('file://$1/ffi/mod.ts')).pl.plgver()" \
    2>/dev/null && return
  echo "PLplot is missing. Install it with its cairo driver and a font, then run this again:"
  if command -v brew >/dev/null; then echo "  brew install plplot"
  elif command -v port >/dev/null; then echo "  sudo port install plplot"
  elif command -v dnf >/dev/null; then echo "  sudo dnf install plplot plplot-libs dejavu-sans-fonts"
  elif command -v zypper >/dev/null; then echo "  sudo zypper install plplot-driver-cairo dejavu-fonts"
  else echo "  from your system's packages, or from https://plplot.sourceforge.net"
  fi
  exit 1
}

if [ "$needs" = std ]; then
  answer=offline
  "$cache/bin/deno" eval --no-config '
    const reply = await fetch("https://jsr.io/@std/path/meta.json", { signal: AbortSignal.timeout(5000) });
    Deno.exit(reply.ok ? 0 : 1)' 2>/dev/null && answer=jsr
  [ $answer = jsr ] || echo "JSR cannot be reached: using the adapters in tools/offline/ for @std."
  echo $answer >"$cache/std"
  exit
fi

install_deno
command -v npm >/dev/null || test_packages="$test_packages npm" arm64_packages="$arm64_packages npm"
command -v chromium >/dev/null || test_packages="$test_packages chromium"
if command -v apt-get >/dev/null; then
  case $needs in
    base) install_packages $base_packages ;;
    test) install_packages $base_packages $test_packages ;;
    arm64) install_packages $base_packages $arm64_packages ;;
    bench) install_packages $base_packages $bench_packages ;;
  esac
else
  require_plplot_elsewhere "$1"
  [ "$needs" = base ] || echo "On Debian this task would install: $test_packages $bench_packages"
fi
touch "$cache/ready-base" "$cache/ready-$needs"
