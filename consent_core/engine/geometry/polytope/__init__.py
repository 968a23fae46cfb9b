"""The rules' tests on a polytope. Who objects is exact, and every volume is a range."""
