"""Writes the man page from the program's own help, so that the two cannot differ.

Usage: make_manual.py PROGRAM OUTPUT
"""

import re
import subprocess
import sys
from pathlib import Path

ENDING = r""".SH ENVIRONMENT
RECTO_DATA names the data folder. Any setting may be given as RECTO_ and its name in capitals,
such as RECTO_BASE_URL. A flag wins over that, and that over recto.conf.
.SH FILES
.TP
.I recto.conf
In the data folder: a NAME = VALUE on each line.
.TP
.I /usr/share/doc/recto/
The manual; commands.md lists the settings.
.SH EXIT STATUS
0 on success, 1 if anything failed, 2 for wrong usage.
"""


def escape(text: str) -> str:
    return "\\&" + text.replace("\\", "\\e").replace("-", "\\-")


def ask(program: str, *arguments: str) -> str:
    return subprocess.run([program, *arguments], capture_output=True, text=True, check=True).stdout


def list_options(help_text: str) -> list[tuple[str, str]]:
    return re.findall(r"^  (-\S+(?: --\S+)?) {2,}(.*)$", help_text, re.M)


def describe(options: list[tuple[str, str]]) -> list[str]:
    return [f".TP\n.B {escape(flag)}\n{escape(meaning)}" for flag, meaning in options]


def write_manual(program: str) -> str:
    overview = ask(program, "--help")
    summaries = dict(re.findall(r"^  (\w+) {2,}(.*)$", overview, re.M))
    helps = {name: ask(program, name, "--help") for name in summaries}
    common = [option for option in list_options(helps["list"])
              if all(option in list_options(text) for text in helps.values())]
    parts = [f'.TH RECTO 1 "" "{ask(program, "--version").strip()}"',
             ".SH NAME\nrecto \\- serve digitised collections as IIIF and EDM",
             ".SH SYNOPSIS\n.B recto\n.I COMMAND\n.RI [ OPTION ...]",
             f".SH DESCRIPTION\n{escape(overview.splitlines()[2])}",
             ".SH OPTIONS\nEvery command takes these.", *describe(common), ".SH COMMANDS"]
    for name, text in helps.items():
        form = " ".join(re.sub(r"\[OPTION\S*\]", "", text.splitlines()[1]).split())
        example = text.split("Example:")[1].strip()
        parts += [f".SS {escape(form)}\n{escape(summaries[name])}.",
                  *describe([option for option in list_options(text) if option not in common]),
                  f".PP\nExample:\n.B {escape(example)}"]
    return "\n".join(parts) + "\n" + ENDING


if __name__ == "__main__":
    Path(sys.argv[2]).write_text(write_manual(str(Path(sys.argv[1]).resolve())))
