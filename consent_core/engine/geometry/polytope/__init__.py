"""The rules' tests on a polytope. Who objects is decided exactly, and every volume comes with error bounds."""
