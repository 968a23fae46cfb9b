"""The paper's axioms as checks on ballots, the search for counterexamples, and the table of both."""
