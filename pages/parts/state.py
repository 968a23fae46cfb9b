"""One visitor's state. It carries over from page to page, and no other visitor sees it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, TypeVar, cast

import streamlit as st

from consent_core.examples import FIRST, example_profile, examples
from consent_core.profile import Profile
from consent_core.reasons.overview import closest
from consent_core.rules import RULES, Decision, Rule, Verdict, judge
from consent_core.whatif.edits import marked

T = TypeVar("T")


@dataclass(frozen=True)
class Before:
    """What a hypothetical change replaced."""

    ballots: Profile
    rule: Rule
    values: dict[str, Fraction]
    words: str


@dataclass
class Desk:
    """The ballots, the rule and the chosen option."""

    ballots: Profile = field(default_factory=lambda: example_profile(FIRST))
    example: str = FIRST
    """The id of the example that the real ballots are, or ""."""
    rule: Rule = RULES["dvc"]
    values: dict[str, Fraction] = field(default_factory=dict)
    option: str = field(default_factory=lambda: examples()[FIRST].option)
    notation: bool = False
    presenting: bool = False
    names: bool = False
    tried: list[Before] = field(default_factory=list)
    places: dict[str, dict[str, str]] = field(default_factory=dict)
    """For each page, what else its link holds, such as a lesson's step."""
    page: str = ""
    on_show: bool = False
    """Whether the page that is being drawn is about the ballots."""
    own: bool = False
    """Whether the user brought or edited the ballots in use."""
    shelved: Profile | None = None
    trouble: str = ""
    """A message about the link that opened this visit."""

    @property
    def profile(self) -> Profile:
        """The ballots as they may be shown."""
        return self.ballots.with_names() if self.names else self.ballots

    @property
    def real_ballots(self) -> Profile:
        """The ballots without any hypothetical change."""
        return self.tried[0].ballots if self.tried else self.ballots

    def place(self, path: str) -> dict[str, str]:
        """What else a page's link holds. The page may change it."""
        return self.places.setdefault(path, {})

    def value(self, rule: Rule | None = None) -> Fraction:
        """A rule's parameter; the current rule's if none is named."""
        rule = rule or self.rule
        return self.values.get(rule.id, rule.default)

    def decision(self, rule: Rule | None = None) -> Decision:
        """The verdicts under a rule; the current one if none is named."""
        return judge(self.profile, rule or self.rule, self.value(rule))

    def verdict(self, decision: Decision) -> Verdict:
        """The chosen option's verdict. If none is chosen, a blocked one that came close."""
        if self.option not in decision.profile.options:
            best = min(decision.verdicts, key=lambda v: (v.consent, -v.approvals))
            self.option = (best if decision.consented else closest(decision)).name
        return decision[self.option]

    def load(self, profile: Profile, example: str = "", own: bool = False) -> None:
        """Put other ballots in use. If the user's ``own`` were in use, they go on the shelf."""
        if self.own and self.real_ballots != profile:
            self.shelved = self.real_ballots
        self.replace(profile, example)
        self.own = own

    def replace(self, profile: Profile, example: str = "") -> None:
        """Put an edited version of the ballots in use."""
        self.ballots, self.example, self.trouble, self.own = profile, example, "", not example
        self.tried.clear()

    def unshelve(self) -> None:
        """Go back to the user's own ballots."""
        profile, self.shelved = self.shelved, None
        if profile:
            self.load(profile, own=True)

    def load_example(self, key: str) -> None:
        """Put an example in use, with the rule and the option that its story is about."""
        self.load(example_profile(key), key)
        self.rule, self.option = RULES[examples()[key].rule], examples()[key].option
        self.values.pop(self.rule.id, None)

    def use_rule(self, rule: Rule, value: Fraction) -> None:
        """Put a rule in use, with its parameter."""
        self.rule, self.values[rule.id] = rule, value

    def try_ballots(self, ballots: Profile, words: str) -> None:
        """Try a change to the ballots."""
        self.tried.append(Before(self.ballots, self.rule, dict(self.values), words))
        self.ballots = marked(ballots, words)

    def try_rule(self, rule: Rule, value: Fraction) -> None:
        """Try another rule."""
        self.try_ballots(
            self.ballots, f"the rule is changed from {self.rule.title_at(self.value())}"
        )
        self.use_rule(rule, value)

    def undo(self) -> None:
        """Take back the latest hypothetical change."""
        if self.tried:
            before = self.tried.pop()
            self.ballots, self.rule, self.values = before.ballots, before.rule, before.values


def number_in(place: dict[str, str], key: str, low: int, high: int) -> int:
    """A number from a link; ``low`` if it is missing or out of range."""
    text = place.get(key, "")[:12]
    return int(text) if text.isdecimal() and low <= int(text) <= high else low


def kept(key: str, make: Callable[[], T]) -> T:
    """Something that lasts for the visit, reloads included, made on first use."""
    st.session_state.setdefault("kept", set()).add(key)
    if key not in st.session_state:
        st.session_state[key] = make()
    return cast(T, st.session_state[key])


def kept_values() -> dict[str, Any]:
    """All that :func:`kept` holds."""
    keys = {"kept", *st.session_state.get("kept", ())}
    return {key: st.session_state[key] for key in keys if key in st.session_state}


def desk() -> Desk:
    """This visitor's desk."""
    return kept("desk", Desk)


def bound(key: str, value: T, change: Callable[[T], object]) -> dict[str, Any]:
    """Arguments that make a widget show ``value`` and report changes. The value lives elsewhere."""
    # On another page the same key is a new widget, which must be told the value again. Telling it
    # on every run would wipe what is being typed.
    pages = kept("bound-on", dict[str, str])
    if (
        key not in st.session_state
        or st.session_state[key] != value
        or pages.get(key) != desk().page
    ):
        st.session_state[key], pages[key] = value, desk().page
    return {"key": key, "on_change": lambda: change(st.session_state[key])}


def remembered(key: str, default: object) -> dict[str, Any]:
    """Arguments for a widget whose content outlasts a visit to another tab or page."""
    typed = kept("remembered", dict[str, object])
    return bound(key, typed.get(key, default), lambda value: typed.update({key: value}))


def bound_to(owner: object, name: str, key: str = "") -> dict[str, Any]:
    """Arguments that tie a widget to an attribute."""
    return bound(key or name, getattr(owner, name), lambda value: setattr(owner, name, value))
