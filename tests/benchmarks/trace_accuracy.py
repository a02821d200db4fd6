"""Verdicts and means of simulated drop tests against the truth. Arguments: the first seed, and how many drops."""

import sys
from collections import Counter, defaultdict

from tests.random_drops import judged, trial

COLUMNS = ("drops", "sound", "passed", "failed", "unsound", "false pass", "fast", "mean in 10 %")


def sweep(seeds, **changes):
    tallies = defaultdict(Counter)
    for seed in seeds:
        case = trial(seed, **changes)
        verdict, mean, _ = judged(case)
        sound, fast = max(case.shares.values()) <= 1, case.logger["rate"] >= 1000
        close = fast and mean is not None and abs(mean / case.drop.mean_deceleration - 1) <= 0.1
        passed, failed = verdict == "pass", verdict == "fail"
        counts = (1, sound, sound and passed, sound and failed, not sound, passed and not sound, fast, close)
        for row in (case.buffer, f"{case.logger['rate']:6} Hz", "~ all"):
            tallies[row].update(dict(zip(COLUMNS, map(int, counts), strict=True)))
    print(" " * 16, *(f"{column:>12}" for column in COLUMNS))
    for row, tally in sorted(tallies.items()):
        print(f"{row.lstrip('~ '):16}", *(f"{tally[column]:12}" for column in COLUMNS))


def main(first=100_000, count=1000):
    print("'passed' and 'failed' count sound drops; 'fast' is 1 kHz or more. Records from rest:")
    sweep(range(first, first + count))
    some = range(first, first + count // 5)
    print("Records that begin 50 ms before the contact:")
    sweep(some, fall=0.05)
    passed = Counter(case.buffer for seed in some if judged(case := trial(seed, typed=1.1))[0] == "pass")
    print(f"Of {len(some)} drops that are stated 10 % faster than they were, these pass: {dict(passed)}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
