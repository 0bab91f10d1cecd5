#!/usr/bin/env bash
# Gradescope runs this once, with a network, when it builds the autograder's image.
set -euo pipefail

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
if [ -f "$here/probemark.tgz" ]; then source=$here; else source=${AUTOGRADER_ROOT:-/autograder}/source; fi
cd "$source"
export PATH="$source/node/bin:$PATH"

# Grading needs `zlib.crc32`, which came with Node.js 20.15 and 22.2.
has_node() {
  command -v npm >/dev/null &&
    node -e 'process.exit(require("zlib").crc32 ? 0 : 1)' 2>/dev/null
}

# Into a folder of the autograder's own, so that Ubuntu's older Node.js can stay.
fetch_node() {
  local releases=https://nodejs.org/dist/latest-v22.x architecture checksum archive
  case $(uname -m) in
    x86_64) architecture=x64 ;;
    aarch64) architecture=arm64 ;;
    *) echo "setup.sh: install Node.js 24 or later for $(uname -m) first" >&2; exit 1 ;;
  esac
  if ! command -v curl >/dev/null; then
    apt-get update
    DEBIAN_FRONTEND=noninteractive apt-get install -y ca-certificates curl
  fi
  checksum=$(curl -fsSL --retry 3 "$releases/SHASUMS256.txt" | grep -e "-linux-$architecture\.tar\.gz$")
  archive=${checksum##* }
  curl -fsSL --retry 3 -o "$archive" "$releases/$archive"
  sha256sum --check <<<"$checksum"
  mkdir -p node
  tar -xzf "$archive" -C node --strip-components 1
  rm "$archive"
  hash -r
}

if ! has_node; then fetch_node; fi
npm install --ignore-scripts --no-audit --no-fund

# A broken install should fail now, in front of the staff, and not when a student submits.
node node_modules/probemark/dist/cli.js list
node -e 'require("esbuild").transformSync("")'
