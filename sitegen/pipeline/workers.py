"""A pool of processes that starts alike on every system, and leaves none behind."""

import atexit
import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from types import ModuleType
from typing import Any, Generic, TypeVar

from ..notation.sources import BuildError
from .threads import use_one_blas_thread

Tools = TypeVar("Tools")
Item = TypeVar("Item")
Result = TypeVar("Result")

# Sending an item costs as much as the smallest ones take, and a larger batch delays Ctrl-C.
_ITEMS_IN_A_BATCH = 4
_SECONDS_TO_STOP = 5  # the longest batch of a build takes about one
_OBJECTS_BETWEEN_COLLECTIONS = 200_000  # Python's own 700 wastes a seventh of a build

_tools_of_this_process: Any = None


class Workers(Generic[Tools]):
    """What does the work for `--jobs 1`: this process itself.

    `tools` is what every piece of work needs, such as the site's content and templates.
    """

    def __init__(self, tools: Tools) -> None:
        self.tools = tools

    def map(
        self, function: Callable[[Tools, Item], Result], items: Sequence[Item]
    ) -> Iterator[Result]:
        """The results in the order of the items. An error is raised in the place of its result."""
        return (function(self.tools, item) for item in items)


class _Pool(Workers[Tools]):
    """Several other processes, each with a copy of the tools. `map` starts the work at once."""

    def __init__(self, tools: Tools, jobs: int) -> None:
        super().__init__(tools)
        self._futures: list[Future[Any]] = []
        self._earlier_children = set(multiprocessing.active_children())
        self._jobs = jobs
        # Only "spawn" exists everywhere, and a forked copy of numpy's threads can hang.
        context = multiprocessing.get_context("spawn")
        self._executor = ProcessPoolExecutor(jobs, context, _start_worker, (tools,))

    def start(self) -> None:
        """Starts every process, by a trivial call each: the executor starts them only on need."""
        use_one_blas_thread()
        with _without_main_module(), _interrupts_held_back():
            self._futures += [self._executor.submit(os.getpid) for _ in range(self._jobs)]

    def map(
        self, function: Callable[[Tools, Item], Result], items: Sequence[Item]
    ) -> Iterator[Result]:
        futures = [
            self._executor.submit(_run_batch, function, items[start : start + _ITEMS_IN_A_BATCH])
            for start in range(0, len(items), _ITEMS_IN_A_BATCH)
        ]
        self._futures += futures
        return (result for future in futures for result in future.result())

    def stop(self) -> None:
        """Drops what has not begun, and returns once every process has ended."""
        running = [future for future in self._futures if not future.cancel()]
        try:
            wait(running, timeout=_SECONDS_TO_STOP)
        finally:  # also after a second Ctrl-C
            if not all(future.done() for future in running):
                for child in set(multiprocessing.active_children()) - self._earlier_children:
                    child.kill()
            self._executor.shutdown()


@contextmanager
def started_workers(tools: Tools, jobs: int) -> Iterator[Workers[Tools]]:
    """So many processes, which have all ended when the block is left. One job needs none."""
    _spare_the_garbage_collector()
    if jobs == 1:
        yield Workers(tools)
        return
    try:
        pool = _Pool(tools, jobs)
    except (OSError, NotImplementedError) as error:  # as where there is no shared memory
        raise BuildError(f"cannot start {jobs} processes: {error}; try --jobs 1") from None
    try:
        pool.start()
        yield pool
    except BrokenProcessPool:
        raise BuildError(
            "a worker process ended abruptly, perhaps for want of memory; try --jobs 1"
        ) from None
    finally:
        pool.stop()


def just_call(_: None, call: Callable[[], Result]) -> Result:
    """For `map`, where there are no tools and each item is a call."""
    return call()


@contextmanager
def _without_main_module() -> Iterator[None]:
    """A spawned process runs the main script again, and a script that builds would never end."""
    main, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
    try:
        yield
    finally:
        sys.modules["__main__"] = main


@contextmanager
def _interrupts_held_back() -> Iterator[None]:
    """A new process inherits this, so Ctrl-C cannot reach it before it has learnt to ignore it."""
    if not hasattr(signal, "pthread_sigmask"):  # Windows
        yield
        return
    previous = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, previous)


def _spare_the_garbage_collector() -> None:
    """Most objects are kept in caches, so it would find little, during the work or at the end."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)


def _start_worker(tools: object) -> None:
    global _tools_of_this_process
    _tools_of_this_process = tools
    _spare_the_garbage_collector()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides what an interrupt means
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A parent that is killed outright cannot tell its workers to stop."""
    parent = multiprocessing.parent_process()
    assert parent
    parent.join()
    os._exit(1)


def _run_batch(function: Callable[[Any, Item], Result], items: Sequence[Item]) -> list[Result]:
    return [function(_tools_of_this_process, item) for item in items]
