#!/bin/sh
# The wheel, installed in a new environment outside the checkout, must build the very site that
# the checkout builds, byte for byte. This is also where the live content must build.
# Usage: check_wheel.sh PYTHON
set -eu

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"$1" -m pip wheel --quiet --no-deps --wheel-dir "$work" .
"$1" -m venv "$work/venv"
"$work/venv/bin/python" -m pip install --quiet "$work"/sitegen-*.whl
(cd "$work" && venv/bin/python -m sitegen build && venv/bin/sitegen check Fe3+ 6S)
# The same dependencies, so that only the packaging can make a difference.
LC_ALL=C TZ=Asia/Tokyo "$work/venv/bin/python" -m sitegen build --output "$work/from-checkout"
diff -rq "$work/_site" "$work/from-checkout"
