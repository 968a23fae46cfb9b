"""Results: which options have consent, under which rule."""
