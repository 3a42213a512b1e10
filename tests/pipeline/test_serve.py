import re
import socket
import struct
import subprocess
import sys
import threading
from urllib.error import HTTPError
from urllib.request import urlopen

import pytest


def get(url):
    with urlopen(url) as response:
        return response.read().decode()


def hang_up_in_mid_request(port):
    with socket.create_connection(("127.0.0.1", int(port))) as connection:
        connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
        connection.sendall(b"GET / HT")


def test_serve_rebuilds_and_survives_a_broken_edit(project):
    def save(name, text):  # in one step, so that the server never sees half a file
        (project / "draft").write_text(text)
        (project / "draft").replace(project / name)

    command = [sys.executable, "-m", "sitegen", "serve", "--max-l", "1", "--subjects", "terms"]
    command += ["--content", project / "content", "--templates", project / "templates"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    with subprocess.Popen([*command, "--port", "0"], **pipes) as server:
        watchdog = threading.Timer(120, server.kill)
        watchdog.start()
        try:
            url, port = re.search(r"(http://127.0.0.1:(\d+)/)", server.stdout.readline()).groups()
            assert 'id="compact"' in get(f"{url}p2")
            with pytest.raises(HTTPError, match="404") as missing:
                get(f"{url}../pyproject.toml")
            assert b"Page not found" in missing.value.read()
            hang_up_in_mid_request(port)  # a traceback would be the next line read
            second = subprocess.run([*command, "--port", port], **pipes)
            assert (second.returncode, "cannot use port" in second.stdout) == (2, True)

            save("content/site.yaml", "title: [")
            assert "site.yaml:1" in server.stdout.readline()
            assert "last good site" in server.stdout.readline()
            assert "Test tables" in get(url)

            save("content/site.yaml", "title: Mended\ndescription: D\n")
            assert server.stdout.readline() == "Rebuilt\n"
            assert "Mended" in get(url)

            save("templates/static/site.css", "/* new */")
            assert server.stdout.readline() == "Rebuilt\n"
            assert get(f"{url}static/site.css") == "/* new */"
        finally:
            watchdog.cancel()
            server.kill()
