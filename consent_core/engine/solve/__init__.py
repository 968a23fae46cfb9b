"""The solvers: strongest coalitions, ledgers, flows and the budget game.

Each voter holds m coins, where m is the number of options. A group S blocks option c iff m·|S| > price·|L_S|, where
L_S is the set of options that some member likes no more than c.
"""
