"""Writes the large example: simulated voters in four districts, who like projects near them.

Links name the example, so its ballots must never change. This only records how they were made.
"""

from collections import Counter

import numpy as np

from consent_core.assets import ASSETS

_DISTRICTS = {
    "North": (720, 0.35, 0.75),
    "Centre": (840, 0.5, 0.5),
    "Harbour": (360, 0.85, 0.2),
    "West": (480, 0.2, 0.4),
}
_PROJECTS = {
    "Library": (0.45, 0.52),
    "Tram": (0.36, 0.5),
    "Pool": (0.55, 0.6),
    "Clinic": (0.56, 0.4),
    "Bypass": (0.28, 0.66),
    "Market": (0.66, 0.48),
    "Ferry": (0.72, 0.3),
    "Stadium": (0.3, 0.3),
    "Museum": (0.58, 0.76),
}


def main() -> None:
    """Draw the voters, and write their ballots."""
    random, names = np.random.default_rng(2026), np.array(list(_PROJECTS))
    sites, lines = np.array(list(_PROJECTS.values())), [f"options: {', '.join(names)}"]
    for district, (voters, *centre) in _DISTRICTS.items():
        homes = random.normal(centre, 0.13, (voters, 2))
        far = np.linalg.norm(homes[:, None] - sites, axis=2) + random.normal(0, 0.05, (voters, 9))
        ballots = Counter[str]()
        for row in far:
            order, cut = names[np.argsort(row)], int((row < row.min() + 0.2).sum())
            ballots[f"{' > '.join(order[:cut])} | {' > '.join(order[cut:])}".strip()] += 1
        lines += [f"{count} x {district}: {ballot}" for ballot, count in ballots.most_common()]
    (ASSETS / "examples" / "city-budget.ballots").write_text("\n".join([*lines, ""]), "utf-8")


if __name__ == "__main__":
    main()
