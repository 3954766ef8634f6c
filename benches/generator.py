#!/usr/bin/env python3
"""Times the generator on large specs, beside flex, and on specs past its limits.

Usage: generator.py LEXGEN
"""
import os
import random
import statistics
import string
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SHAPES = ['"%s"'] * 3 + ['"%s"{WS}*"("', '^{WS}*"#%s"', '"%s"/{WS}', '"@%s"{WS}+{ID}']
COMMON_RULES = r"""<*>{ID} { return 1; }
<*>[0-9]+ { return 2; }
<*>\"([^"\\\n]|\\.)*\" { return 3; }
<*>.|\n ;
"""


def word(rng, shortest, longest):
    return "".join(rng.choices(string.ascii_lowercase, k=rng.randint(shortest, longest)))


def with_conditions(rules, conditions):
    """Keywords that are each active in a few conditions, and four rules that are active in all."""
    rng = random.Random(1)
    names = [f"C{number}" for number in range(conditions)]
    spec = f"ID [A-Za-z_][A-Za-z0-9_]*\nWS [ \\t\\r]\n%x {' '.join(names)}\n%%\n"
    for number in range(rules - COMMON_RULES.count("\n")):
        prefix = ",".join(rng.sample(names, rng.randint(1, 3)))
        spec += f"<{prefix}>{rng.choice(SHAPES) % word(rng, 3, 9)} {{ return {number}; }}\n"
    return spec + COMMON_RULES


def keywords(count):
    rng = random.Random(2)
    rules = "".join(f"{word(rng, 8, 15)} return {number};\n" for number in range(count))
    return f"%%\n{rules}[a-z]+ return 0;\n.|\\n ;\n"


def rule(pattern):
    return f"%%\n{pattern} return 1;\n"


DOUBLING = "D0 a\n" + "".join(f"D{n + 1} {{D{n}}}{{D{n}}}\n" for n in range(60))
ACCEPTED = {
    "1,000 rules in 150 conditions": with_conditions(1000, 150),
    "10,000 rules in 1,500 conditions": with_conditions(10000, 1500),
    "3,300 keywords": keywords(3300),
    "[ab]*a[ab]{14}": rule("[ab]*a[ab]{14}"),
}
REFUSED = {
    "[ab]*a[ab]{40}": rule("[ab]*a[ab]{40}"),
    "(a{1,1000}){1,900}": rule("(a{1,1000}){1,900}"),
    "((a{1000}){1000}){1000}": rule("((a{1000}){1000}){1000}"),
    "60 definitions that double": DOUBLING + rule("{D60}"),
    "100,000 nested parentheses": rule("(" * 100000 + "a" + ")" * 100000),
}


def run(command):
    """The exit status, the seconds and the peak megabytes of one run."""
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    return os.waitstatus_to_exitcode(status), time.perf_counter() - start, usage.ru_maxrss / 1024


def measure(name, commands, rounds):
    """Runs the commands in turn, and prints the median time of each."""
    runs = zip(*([run(command) for command in commands] for _ in range(rounds)))
    cells = []
    for command, (statuses, seconds, megabytes) in zip(commands, (zip(*own) for own in runs)):
        verdict = " (refused)" if any(statuses) else ""
        cells.append(f"{Path(command[0]).name} {statistics.median(seconds):.3f} s {max(megabytes):.0f} MB{verdict}")
    print(f"{name:34}", " | ".join(cells))


def main(lexgen):
    with tempfile.TemporaryDirectory() as folder:
        spec, text = Path(folder, "spec.l"), Path(folder, "input")
        for name, contents in ACCEPTED.items():
            spec.write_text(contents)
            measure(name, [[lexgen, "-t", spec], ["flex", "-t", spec]], rounds=9)
        for name, contents in REFUSED.items():
            spec.write_text(contents)
            measure(name, [[lexgen, "-t", spec]], rounds=1)

        spec.write_text(with_conditions(100, 3))
        rng = random.Random(3)
        lines = "".join(f'{word(rng, 3, 9)}({rng.randrange(999)}, "{word(rng, 3, 9)}");\n' for _ in range(999))
        for megabytes in (1, 10):
            with text.open("w") as out:
                out.writelines(lines for _ in range(megabytes * 10**6 // len(lines)))
            measure(f"scan --json of {megabytes} MB", [[lexgen, "scan", "--json", "--stay", "C0", spec, text]], rounds=3)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 2 else __doc__)
