"""What the commands share: help in both languages, the telling of errors, and output."""

import os
import re
import sys
from collections.abc import Callable, Iterable, Sequence
from functools import wraps
from pathlib import Path
from typing import Any

import click

from checker.errors import InputError, Place, Problem
from checker.messages import LANGUAGES, catalogue, say
from checker.report.output import write_whole
from checker.report.terminal import safe

UNUSABLE = 2
INTERRUPTED = 130
LANG_VARIABLE = "CUMPLE_LANG"


def _language(context: click.Context, arguments: Sequence[str]) -> str:
    """Needed before the arguments are parsed, as help and usage errors come first."""
    named = re.findall(r"(?:^|\0)--lang[=\0](\w+)", "\0".join(arguments))
    lang = named[-1] if named else context.meta.get(LANG_VARIABLE, os.environ.get(LANG_VARIABLE))
    return lang if lang in LANGUAGES else LANGUAGES[0]


def _translated(text: str, lang: str) -> str:
    """click's own phrases."""
    for key, entry in catalogue().items():
        text = text.replace(entry["en"], entry[lang]) if key.startswith("click_") else text
    return text


class Command(click.Command):
    """Takes its help from the catalogue: `help_NAME` for the command, and `option_NAME` for each option."""

    def describe(self, lang: str) -> None:
        self.help = say(f"help_{self.name}").render(lang)
        for option in [parameter for parameter in self.params if isinstance(parameter, click.Option)]:
            option.help = say(f"option_{option.name}").render(lang)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        lang = ctx.meta[LANG_VARIABLE] = _language(ctx, args)
        self.describe(lang)
        return super().parse_args(ctx, args)

    def get_help(self, ctx: click.Context) -> str:
        return _translated(super().get_help(ctx), ctx.meta[LANG_VARIABLE])


class Group(Command, click.Group):
    command_class = Command

    def describe(self, lang: str) -> None:
        super().describe(lang)
        for command in self.commands.values():
            assert isinstance(command, Command)
            command.describe(lang)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except click.UsageError as error:
            told, lang = error.ctx or ctx, ctx.meta[LANG_VARIABLE]
            click.echo(
                _translated(f"{told.get_usage()}\nError: {safe(error.format_message())}", lang), err=True
            )
            sys.exit(UNUSABLE)


def reported(command: Callable[..., int | None]) -> Callable[..., None]:
    """Exit with the command's status. Whatever stops it exits 2, so it is never mistaken for a verdict."""

    @wraps(command)
    def guarded(**arguments: Any) -> None:
        lang = click.get_current_context().meta[LANG_VARIABLE]
        try:
            status = command(**(arguments | {"lang": lang} if "lang" in arguments else arguments)) or 0
        except InputError as error:
            status = complain(error.problems, lang)
        except KeyboardInterrupt:
            status = INTERRUPTED
        except MemoryError:
            files = ", ".join(map(str, arguments.get("files", ())))
            status = complain([Problem(Place(files), say("out_of_memory"))], lang)
        except Exception as error:
            if os.environ.get("CUMPLE_DEBUG"):
                raise
            status = complain([Problem(Place(), say("internal_error", error=repr(error)))], lang)
        sys.exit(status)

    return guarded


def complain(problems: Iterable[Problem], lang: str) -> int:
    for problem in problems:
        click.echo(safe(problem.render(lang)), err=True)
    return UNUSABLE


def emit(
    content: bytes | str | Iterable[str], output: Path | None = None, inputs: Sequence[Path] = ()
) -> None:
    whole = content if isinstance(content, bytes | str) else "\n".join(content)
    if isinstance(whole, str):
        whole = whole.removesuffix("\n")
    if output:
        raw = whole if isinstance(whole, bytes) else f"{click.unstyle(whole)}\n".encode()
        complain(write_whole(output, raw, inputs), click.get_current_context().meta[LANG_VARIABLE])
        return
    try:
        click.echo(whole, nl=isinstance(whole, str), color=False if os.environ.get("NO_COLOR") else None)
    except BrokenPipeError:  # the reader has seen enough; the exit status still tells the verdict
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
