"""The data that everything else works on: profiles, scenes, messages and errors."""
