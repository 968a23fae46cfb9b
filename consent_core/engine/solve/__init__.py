"""The solvers: strongest coalitions, ledgers, flows and the budget game.

Every voter holds m coins. A group S blocks c iff m·|S| > price·|L_S|, where L_S is all that some
member likes no more than c.
"""
