"""From the content and the subjects' offers to a published site. It names no subject. Internal.

Read `build.py` first. `content.py` loads the maintainer's folder, and `draft.py` lists the work.
`tasks.py` does each piece of it, with `render.py`, `prose.py` and `links.py`, in the processes of
`workers.py`. `output.py` alone writes or deletes. `serve.py` is the preview.
"""

from ..site.subject import Command

COMMANDS = (
    Command("build", "write the site", f"{__name__}.command:define_build"),
    Command("serve", "preview the site, rebuilding on change", f"{__name__}.command:define_serve"),
)
