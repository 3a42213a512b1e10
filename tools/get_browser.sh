#!/bin/sh
# Get a Chromium for the browser tests, if there is none on PATH. Usage: get_browser.sh PYTHON
# A failure is left for the tests to report.

for name in chromium chromium-browser google-chrome; do
    command -v "$name" >/dev/null && exit 0
done

# Ubuntu's package of that name only points to a snap, so this is for Debian alone.
if [ "$(id -u)" = 0 ] && grep -qs '^ID=debian' /etc/os-release; then
    echo "Installing Debian's chromium for the browser tests"
    export DEBIAN_FRONTEND=noninteractive
    apt-get update -qq && apt-get install -y -qq chromium fonts-liberation >/dev/null && exit 0
fi

"$1" -m playwright install chromium || echo "No Chromium could be installed" >&2
