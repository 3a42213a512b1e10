"""sitegen serve"""

from argparse import Namespace

from ..site.options import checked_options
from ..site.serve import serve
from .console import DONE, show, warn


def run(arguments: Namespace) -> int:
    options = checked_options(arguments.content, arguments.templates, "", arguments.max_l)
    serve(options, arguments.port, show, warn)
    return DONE
