"""sitegen build"""

import gc
import signal
from argparse import Namespace

from ..site.build import build
from ..site.options import checked_options
from .console import DONE, show, warn


def run(arguments: Namespace) -> int:
    options = checked_options(
        arguments.content, arguments.templates, arguments.base_url, arguments.max_l
    )
    # A build keeps what it makes: looking for garbage as often as usual wastes a seventh of it.
    gc.set_threshold(50_000)
    # A polite kill then tidies up as Ctrl-C does.
    previous = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        show(build(options, arguments.output, warn))
    finally:
        signal.signal(signal.SIGTERM, previous)
    return DONE
